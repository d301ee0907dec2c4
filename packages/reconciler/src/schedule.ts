// Decides when a root renders. An update only puts its root on a list. One microtask later, when the
// event that caused it has made all its updates, sync work is rendered and the rest gets a task.

import { internals, type Task } from '#core/internals';
import { flushPendingCommit, isCommitPaused } from './commit/commit.ts';
import { warn } from './dev/warn.ts';
import { Lane, mostUrgentLane, nextInGroup, type Lanes } from './lanes.ts';
import { performWork } from './perform.ts';
import { chooseLanes, expireStarvedLanes, isPrerender } from './root-lanes.ts';
import type { Root } from './root.ts';
import { runtime } from './runtime.ts';
import { now, Patience, queueMicrotask, scheduleTask } from './tasks.ts';

const MANY_ROOTS = 100;

export function isWorking(): boolean {
  return runtime.isRendering || runtime.isCommitting;
}

/** The lane for an update made right now. */
export function requestLane(root: Root): Lanes {
  if (runtime.isRendering) return mostUrgentLane(runtime.render!.lanes);
  if (internals.T) return requestTransitionLane();
  return runtime.priority || root.host.eventLane?.() || Lane.Default;
}

export function requestTransitionLane(): Lanes {
  runtime.eventTransitionLane ||= runtime.actionLane;
  if (runtime.eventTransitionLane === Lane.None) {
    runtime.lastTransitionLane = nextInGroup(runtime.lastTransitionLane, Lane.Transitions);
    runtime.eventTransitionLane = runtime.lastTransitionLane;
  }
  return runtime.eventTransitionLane;
}

/** Runs `scope` outside any transition, giving its updates this lane. */
export function withPriority<Result>(lane: Lanes, scope: () => Result): Result {
  const outerLane = runtime.priority;
  const outerTransition = internals.T;
  runtime.priority = lane;
  internals.T = null;
  try {
    return scope();
  } finally {
    runtime.priority = outerLane;
    internals.T = outerTransition;
  }
}

export function flushSync<Result>(scope?: () => Result): Result | undefined {
  try {
    return scope ? withPriority(Lane.Sync, scope) : undefined;
  } finally {
    if (__DEV__ && isWorking()) {
      warn(
        'flushSync was called from inside a lifecycle method. A render or commit is under way, ' +
          'so these updates wait for it to end. Call flushSync from an event handler or a microtask.',
      );
    }
    flushSyncWork();
  }
}

export function scheduleRoot(root: Root): void {
  runtime.scheduledRoots.add(root);
  runtime.changedRoots.add(root);
  if (root.pendingLanes & Lane.AnySync) runtime.mayHaveSyncWork = true;
  const { actQueue } = internals;
  if (actQueue) {
    if (runtime.isQueuedInAct) return;
    runtime.isQueuedInAct = true;
    actQueue.push(planAllRoots);
  } else {
    if (runtime.isMicrotaskQueued) return;
    runtime.isMicrotaskQueued = true;
  }
  // Safari can run a microtask in the middle of a commit, when an iframe is inserted.
  queueMicrotask(() => (isWorking() ? scheduleTask(Patience.None, planAllRoots) : planAllRoots()));
}

function planAllRoots(): void {
  runtime.isMicrotaskQueued = runtime.isQueuedInAct = false;
  let eagerLane: Lanes = Lane.None;
  const { scheduledRoots, changedRoots } = runtime;
  // Going through thousands of roots after the commit of each would take quadratic time.
  for (const root of scheduledRoots.size > MANY_ROOTS ? changedRoots : scheduledRoots) {
    if (runtime.eventTransitionLane && root.host.wantsEagerTransition?.()) {
      eagerLane = runtime.eventTransitionLane;
    }
    if (!planRoot(root)) scheduledRoots.delete(root);
  }
  changedRoots.clear();
  if (eagerLane) runtime.mayHaveSyncWork = true;
  if (!isCommitPaused()) flushSyncWork(eagerLane);
  runtime.eventTransitionLane = Lane.None;
}

/** Gives the root the task that its most urgent work needs. Returns whether it has any work. */
function planRoot(root: Root): boolean {
  expireStarvedLanes(root, now());
  const lanes = root.cancelWait ? Lane.None : chooseLanes(root);
  const isSync = isSyncWork(root, lanes);
  if (isSync) runtime.mayHaveSyncWork = true;
  const taskLane = isSync ? Lane.Sync : mostUrgentLane(lanes);
  // `act` must not leave work with a task from outside, which it could not wait for.
  const isOutsideAct = internals.actQueue && root.task?.deadline !== 0;
  if (taskLane !== root.taskLane || isSync || isOutsideAct) {
    if (root.task) root.task.run = null;
    root.taskLane = taskLane;
    root.task =
      taskLane && !isSync ? scheduleTask(patienceOf(taskLane), createRootTask(root)) : null;
  }
  return lanes !== Lane.None;
}

function isSyncWork(root: Root, lanes: Lanes): boolean {
  return (lanes & Lane.AnySync) !== Lane.None && !isPrerender(root, lanes);
}

function patienceOf(lane: Lanes): Patience {
  if (lane <= Lane.Continuous) return Patience.Input;
  return lane & Lane.NonIdle ? Patience.Normal : Patience.Idle;
}

/** After a commit the root's next work starts afresh, behind the commit's passive effects. */
export function forgetTask(root: Root): void {
  root.task = null;
  root.taskLane = Lane.None;
}

function createRootTask(root: Root): Task {
  return function continueRoot(isOverdue) {
    if (isCommitPaused()) return forgetTask(root);
    const { task } = root;
    if (flushPendingCommit() && root.task !== task) return null;
    const lanes = chooseLanes(root);
    if (lanes === Lane.None) return forgetTask(root);
    performWork(root, lanes, isOverdue);
    planRoot(root);
    return task && root.task === task ? continueRoot : null;
  };
}

/** Renders and commits all sync work, and what that causes. `eagerLane` is a transition to include. */
export function flushSyncWork(eagerLane: Lanes = Lane.None): void {
  if (isWorking() || runtime.isFlushingSyncWork || !runtime.mayHaveSyncWork) return;
  runtime.isFlushingSyncWork = true;
  try {
    let didWork;
    do {
      didWork = false;
      for (const root of runtime.scheduledRoots) {
        const lanes = eagerLane ? chooseEagerLanes(root, eagerLane) : chooseLanes(root);
        if (eagerLane ? lanes === Lane.None : !isSyncWork(root, lanes)) continue;
        didWork = true;
        // Effects of the last commit may add work, so after running them, choose again.
        if (!flushPendingCommit()) performWork(root, lanes, true);
      }
    } while (didWork);
    // A sync render that waits for another, or for a promise, is found again by the next flush.
    runtime.mayHaveSyncWork = runtime.render !== null;
    // Idle roots keep their place in line until the microtask, unless there are so many that
    // passing them would slow down every further `flushSync`.
    if (runtime.scheduledRoots.size <= MANY_ROOTS) return;
    for (const root of runtime.scheduledRoots) {
      if (root.pendingLanes === Lane.None && !root.task) runtime.scheduledRoots.delete(root);
    }
  } finally {
    runtime.isFlushingSyncWork = false;
  }
}

/** Every lane up to `eagerLane` that can make progress, as sync work. Hydration goes first. */
function chooseEagerLanes(root: Root, eagerLane: Lanes): Lanes {
  const blocked = root.suspendedLanes & ~root.pingedLanes;
  const lanes = root.pendingLanes & ~blocked & (eagerLane * 2 - 1);
  const hydration = lanes & ~Lane.Updates;
  return hydration ? hydration | Lane.SyncHydration : lanes && lanes | Lane.Sync;
}
