// The render phase. It walks down the tree, beginning each fiber that needs it, and back up,
// completing them. All its state is in the Render record, so it can stop after any fiber and go on
// later, or never.

import { internals } from '#core/internals';
import { isSettled, isThenable } from '#core/thenable';
import { beginWork, completeWork } from './begin.ts';
import { leaveProvider } from './context.ts';
import { notify } from './dev/observer.ts';
import { features } from './features.ts';
import { Trait } from './fiber.ts';
import { cursor, stopHooks } from './hooks/cursor.ts';
import { dispatcher } from './hooks/dispatcher.ts';
import { Lane, type Lanes } from './lanes.ts';
import { isPrerender, withEntangled } from './root-lanes.ts';
import type { Root } from './root.ts';
import { runtime } from './runtime.ts';
import { shouldYield } from './tasks.ts';
import { SUSPENDED } from './thenables.ts';
import { leave, recover, unwind } from './unwind.ts';
import { deliverUpdates } from './updates.ts';
import { createWork, Flag, Outcome, type Render, type Work } from './work.ts';

export const enum Pace {
  /** Yields whenever its slice of time is up. */
  Sliced,
  /** Stops only if it turns out that it cannot commit, and so has no reason to block. */
  Blocking,
  ToTheEnd,
}

export function startRender(root: Root, lanes: Lanes, isRetry = false): Render {
  discardRender();
  deliverUpdates(root);
  const { fiber, host } = root;
  const render: Render = {
    root,
    host,
    lanes,
    work: createWork(fiber, fiber.props, 0, null, {
      hostScope: host.containerScope(root.container),
      lanes: withEntangled(root, lanes),
      visibility: 0,
      boundary: null,
      freshBoundary: null,
    }),
    changes: [],
    flags: 0,
    mutations: [],
    passives: [],
    outcome: Outcome.Fine,
    provisions: [],
    providers: new Map(),
    trails: null,
    awaited: null,
    thenables: [],
    thenablesOwner: null,
    thenableIndex: 0,
    isPrerender: isPrerender(root, lanes),
    didSkipSiblings: false,
    didListen: false,
    skippedLanes: Lane.None,
    updatedLanes: Lane.None,
    pingedLanes: Lane.None,
    deferredLane: Lane.None,
    retryLanes: Lane.None,
    isRetry,
    errors: [],
    recoveredErrors: [],
    instances: [],
    hydration: null,
  };
  render.hydration = root.createHydration?.(render) ?? null;
  runtime.render = render;
  if (__DEV__) notify('renderStarted', render);
  return render;
}

/** Throws the unfinished render away. Contexts are the only thing that it has to put back. */
export function discardRender(): void {
  const { render } = runtime;
  if (render === null) return;
  while (render.provisions.length > 0) leaveProvider(render);
  stopHooks();
  runtime.render = null;
  if (__DEV__) notify('renderDiscarded', render);
}

/** Works on the render for as long as the pace allows. Returns false if it stopped early. */
export function continueRender(render: Render, pace: Pace): boolean {
  const outerHooks = internals.H;
  internals.H = dispatcher;
  runtime.isRendering = true;
  features.showInstances?.(render, true);
  if (__DEV__) notify('renderResumed', render);
  try {
    return runUntilPause(render, pace);
  } finally {
    features.showInstances?.(render, false);
    internals.H = outerHooks;
    runtime.isRendering = false;
    if (__DEV__) notify('renderPaused', render);
    if (render.work === null) runtime.render = null;
  }
}

function runUntilPause(render: Render, pace: Pace): boolean {
  const mayYield = pace === Pace.Sliced && !internals.actQueue;
  const { awaited } = render;
  if (awaited !== null) {
    if (pace === Pace.Sliced && isSettled(awaited)) {
      // The same work begins again, with the hooks and promises that it had so far.
      leave(render, render.work!);
      render.changes.length = render.work!.checkpoint;
      render.awaited = null;
      render.thenableIndex = 0;
      // Unless it set its own state, after which it may want other promises.
      if (cursor.mustRepeat) render.thenablesOwner = null;
    } else {
      render.work = recover(render, render.work!, SUSPENDED, true);
    }
  }
  for (;;) {
    try {
      while (render.work !== null) {
        if (mayYield && shouldYield()) return false;
        render.work = performUnit(render, render.work);
      }
      return true;
    } catch (thrown) {
      cursor.work = null;
      internals.H = dispatcher;
      if (__DEV__)
        notify('workThrew', render.work!, thrown === SUSPENDED ? render.awaited : thrown);
      // The promise may be resolved already and only need a microtask to say so.
      if (thrown === SUSPENDED && pace === Pace.Sliced) return false;
      render.work = recover(render, render.work!, thrown, false);
      const didSuspend = thrown === SUSPENDED || isThenable(thrown);
      if (didSuspend && pace === Pace.Blocking && render.isPrerender) return false;
    }
  }
}

function begin(render: Render, work: Work): Work | null {
  return render.hydration ? render.hydration.begin(render, work) : beginWork(render, work);
}

/** Begins one fiber. If it has no children to visit, completes it, and the parents that it ends. */
function performUnit(render: Render, start: Work): Work | null {
  const { hydration, changes } = render;
  start.checkpoint = changes.length;
  if (__DEV__) notify('workStarted', start);
  const child =
    start.fiber.traits & Trait.Profiled
      ? features.beginTimed!(render, start, begin)
      : begin(render, start);
  if (__DEV__) notify('workBegun', start);
  if (child !== null) return child;

  for (let work: Work | null = start; work !== null; work = work.parent) {
    if (work.flags & Flag.Incomplete) return unwind(render, work, render.didSkipSiblings);
    render.work = work;
    if (hydration) hydration.complete(render, work);
    else completeWork(render, work);
    leave(render, work);

    if (work.lanes !== Lane.None) work.flags |= Flag.Pending;
    if (work.flags & Flag.New) {
      // Nothing else can see a new fiber yet, so it needs no staging.
      work.fiber.state = work.state;
      work.parent!.flags |= work.flags & Flag.Pending;
      if (work.flags & Flag.ForCommit) changes.push(work);
    } else {
      changes.push(work);
    }
    if (__DEV__) notify('workCompleted', work);
    if (work.next !== null) return work.next;
  }
  return null;
}
