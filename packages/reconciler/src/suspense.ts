// A Suspense boundary has one or two children: its content, and while that waits, its fallback.
//
// It always tries the content first. If anything in there suspends, the render rolls back to the
// boundary, which then hides the content as it was last committed, state and all, and adds the
// fallback. When the promise settles, the boundary gets an update and tries again.

import { FRAGMENT } from '#core/symbols';
import type { Thenable } from '#core/types';
import { describeContent } from './activity.ts';
import { bailOut } from './bail-out.ts';
import { describeChild } from './child-types.ts';
import { reconcileChildren } from './children.ts';
import { subscribeToAll } from './context.ts';
import { notify } from './dev/observer.ts';
import type { Behaviour } from './features.ts';
import { Kind, Trait, type Fiber } from './fiber.ts';
import { includesAll, Lane, nextInGroup, type Lanes } from './lanes.ts';
import { markSuspended } from './root-lanes.ts';
import { rootOf, type Root } from './root.ts';
import { runtime } from './runtime.ts';
import { scheduleRoot } from './schedule.ts';
import { now } from './tasks.ts';
import { createUpdate, post } from './updates.ts';
import { discardRender } from './work-loop.ts';
import { Flag, Outcome, Visibility, type Render, type Work } from './work.ts';

/** Fallbacks give way at most this often, so that a page does not load in a flicker of steps. */
const REVEAL_INTERVAL = 300;

/** Thrown for something that the commit can wait for, but no promise: see `suspendOnResource`. */
const RESOURCE: Thenable = { then() {} };

/** The promises that each boundary will retry on. */
const awaitedBy = /* @__PURE__ */ new WeakMap<Work, Set<Thenable>>();

export const suspense: Behaviour = {
  begin(render, work, isIdle) {
    const { fiber, props, scope } = work;
    if (work.flags & Flag.DidCapture) {
      // The content keeps the updates that this render was not going to do anyway.
      const deferredLane = work.flags & Flag.DidDefer ? render.deferredLane : Lane.None;
      const content = describeContent(props.children, true, {
        remainingLanes: (fiber.childLanes & ~scope.lanes) | deferredLane,
      });
      subscribeToAll(render, work);
      // As in React, the attempt to remove the fallback leaves the commit with a passive step.
      if (showsFallback(fiber)) work.flags |= Flag.Passive;
      const fallback = describeChild(FRAGMENT, { children: props.fallback });
      return reconcileChildren(render, work, [content, fallback]);
    }

    const content = fiber.child;
    const isWaiting = showsFallback(fiber);
    becomeBoundary(
      work,
      content === null || isWaiting || !!(scope.visibility & Visibility.WasHidden),
    );
    const triesAgain = isWaiting && (content!.lanes | content!.childLanes) & scope.lanes;
    if (isIdle && !triesAgain) return bailOut(render, work);
    work.subscriptions = null;
    return reconcileChildren(render, work, describeContent(props.children, false));
  },
  complete: completeBoundary,
  mutate: listenForRetry,
};

export function showsFallback(boundary: Fiber): boolean {
  return boundary.child !== null && (boundary.child.traits & Trait.Hidden) !== 0;
}

/** Makes this work the one that catches suspensions below it. */
export function becomeBoundary(work: Work, isFresh: boolean): void {
  const freshBoundary = work.scope.freshBoundary ?? (isFresh ? work : null);
  work.scope = { ...work.scope, boundary: work, freshBoundary };
}

/** Flags the boundary that will show its fallback. The caller then unwinds to it. */
export function catchSuspension(render: Render, source: Work, thenable: Thenable): void {
  const { boundary, freshBoundary } = source.scope;
  if (freshBoundary === null) {
    suspendVisibly(render, source);
  } else if (boundary!.flags & Flag.New && boundary!.fiber.kind !== Kind.Offscreen) {
    render.outcome ||= Outcome.Suspended;
  }
  if (boundary === null) {
    if (!render.isPrerender || render.lanes & Lane.Blocking) render.root.suspensionsInARow++;
  } else if (thenable === RESOURCE) {
    boundary.flags |= Flag.ShouldCapture | Flag.RetrySoon;
    return;
  } else {
    boundary.flags |= Flag.ShouldCapture | Flag.Mutate;
    awaitedBy.set(boundary, (awaitedBy.get(boundary) ?? new Set()).add(thenable));
  }
  listenForPing(render, thenable);
}

/** What is on screen would be lost. A transition will wait instead of committing. */
export function suspendVisibly(render: Render, source: Work): void {
  render.outcome = Outcome.SuspendedVisibly;
  const willWait = includesAll(Lane.AnyTransition, render.lanes) || source.scope.boundary === null;
  if (willWait && !render.didSkipSiblings) render.isPrerender = true;
  // Other updates may remove the cause, so let them go first.
  if ((render.skippedLanes | render.updatedLanes) & Lane.NonIdle) {
    markSuspended(render, false, render.deferredLane);
  }
}

/** For an element that is still loading: holds up the commit if it may, or else shows a fallback. */
export function suspendOnResource(render: Render, work: Work): void {
  const { boundary, freshBoundary } = work.scope;
  const { lanes } = render;
  const mayHoldCommit = includesAll(Lane.AnyTransition, lanes)
    ? freshBoundary === null
    : (includesAll(Lane.Retries, lanes) || lanes & Lane.Offscreen) && boundary === freshBoundary;
  if (boundary !== null && !mayHoldCommit) throw RESOURCE;
  work.flags |= Flag.BlocksCommit;
}

/** A "ping" wakes lanes that were parked without a commit, so that no boundary is listening yet. */
function listenForPing(render: Render, thenable: Thenable): void {
  const { root, lanes } = render;
  const listened = root.listened.get(thenable) ?? new Set();
  if (listened.has(lanes)) return;
  root.listened.set(thenable, listened.add(lanes));
  render.didListen = true;
  // Bound rather than a closure, which would let a pending promise hold on to the whole render.
  const listener = ping.bind(null, root, thenable, lanes);
  thenable.then(listener, listener);
}

function ping(root: Root, thenable: Thenable, lanes: Lanes): void {
  if (__DEV__) notify('pinged', root);
  root.listened.delete(thenable);
  root.pingedLanes |= root.suspendedLanes & lanes;
  root.warmLanes &= ~lanes;
  const { render } = runtime;
  if (render?.root === root && includesAll(render.lanes, lanes)) {
    const wouldWait =
      render.outcome === Outcome.SuspendedVisibly ||
      (render.outcome === Outcome.Suspended &&
        includesAll(Lane.Retries, render.lanes) &&
        timeUntilNextReveal() > 0);
    if (wouldWait && !runtime.isRendering) discardRender();
    else render.pingedLanes |= lanes;
    if (render.retryLanes === render.lanes) render.retryLanes = Lane.None;
  }
  scheduleRoot(root);
}

export function completeBoundary(render: Render, work: Work): void {
  if (!(work.flags & Flag.RetrySoon)) return;
  const lane = work.fiber.kind === Kind.Offscreen ? Lane.Offscreen : claimRetryLane();
  work.lanes |= lane;
  render.retryLanes |= lane;
}

/** A boundary's `node` is the set of promises that it is already listening to. */
export function listenForRetry(work: Work): void {
  const { fiber } = work;
  const listened = (fiber.node ??= new WeakSet()) as WeakSet<Thenable>;
  for (const thenable of awaitedBy.get(work) ?? []) {
    if (listened.has(thenable)) continue;
    listened.add(thenable);
    const listener = retry.bind(null, fiber, thenable);
    thenable.then(listener, listener);
  }
}

function retry(boundary: Fiber, thenable: Thenable): void {
  (boundary.node as WeakSet<Thenable> | null)?.delete(thenable);
  retryBoundary(boundary);
}

/** A boundary with server HTML keeps, as its `state`, the lane in which it wants to hydrate. */
export function retryBoundary(boundary: Fiber): void {
  const update = createUpdate(boundary, null);
  const hydrationLane = boundary.kind === Kind.Offscreen ? null : (boundary.state as Lanes | null);
  update.lane = hydrationLane || claimRetryLane();
  const root = rootOf(boundary);
  if (root) post(root, update);
}

function claimRetryLane(): Lanes {
  runtime.lastRetryLane = nextInGroup(runtime.lastRetryLane, Lane.Retries);
  return runtime.lastRetryLane;
}

export function timeUntilNextReveal(): number {
  return runtime.lastFallbackTime + REVEAL_INTERVAL - now();
}
