// The way from `setState` to a scheduled render.

import { internals } from '#core/internals';
import { componentName } from './component-stack.ts';
import { describeEffectLoop } from './dev/effect-checks.ts';
import { notify } from './dev/observer.ts';
import { Trait, type Fiber } from './fiber.ts';
import { Lane, type Lanes } from './lanes.ts';
import { cancelPendingCommit } from './perform.ts';
import { entangle, markSuspended, markUpdated } from './root-lanes.ts';
import { rootOf, type Root } from './root.ts';
import { runtime } from './runtime.ts';
import { requestLane, requestTransitionLane, scheduleRoot } from './schedule.ts';
import { enqueue, type Queue } from './update-queue.ts';
import { Outcome } from './work.ts';

const MOST_NESTED_COMMITS = 50;

export interface Update {
  readonly fiber: Fiber;
  /** Null if the fiber only has to render again. */
  readonly queue: Queue | null;
  readonly action: unknown;
  callback: (() => void) | null;
  lane: Lanes;
  /** An optimistic update is dropped when this lane renders. */
  revertLane: Lanes;
  /** It was made inside hidden content, and its lane has not finished since. */
  isHidden: boolean;
  /** The resulting state, if that was worked out in advance. The same state needs no render. */
  eager: { value: unknown; isSame: boolean } | null;
}

export function createUpdate(
  fiber: Fiber,
  queue: Queue | null,
  action?: unknown,
  callback?: (() => void) | null,
): Update {
  return {
    fiber,
    queue,
    action,
    callback: callback ?? null,
    lane: Lane.None,
    revertLane: Lane.None,
    isHidden: false,
    eager: null,
  };
}

/** Makes the fiber render again in this lane. */
export function forceRender(fiber: Fiber, lane: Lanes): void {
  dispatch(createUpdate(fiber, null), lane);
}

/** Schedules an update, in `lane` or else in the lane of whatever is happening now. */
export function dispatch(update: Update, lane?: Lanes): void {
  if (runtime.nestedCommits > MOST_NESTED_COMMITS) {
    runtime.nestedCommits = 0;
    throw new Error(
      `Maximum update depth exceeded. ${componentName(update.fiber)} is updated again after every commit.` +
        (__DEV__ ? describeEffectLoop() : ''),
    );
  }
  const root = rootOf(update.fiber, Trait.Deleted);
  if (root === null) {
    // It is dropped, but as in React it is still an update of this fiber and of this transition.
    update.fiber.traits |= Trait.JustUpdated;
    if (internals.T) requestTransitionLane();
    return;
  }
  update.lane = lane ?? requestLane(root);
  if (__DEV__) notify('updateScheduled', root, update);
  if (root.cancelWait) cancelPendingCommit(root);
  post(root, update);

  const { render } = runtime;
  if (render?.root === root && !runtime.isRendering) {
    render.updatedLanes |= update.lane;
    // That render cannot commit anyway, so it should not hold up this update.
    if (render.outcome === Outcome.SuspendedVisibly) {
      markSuspended(render, false, render.deferredLane);
    }
  }
  entangleTransitions(root, update);
}

/** Transitions that set the same state commit together, or a state in between would be seen. */
export function entangleTransitions(root: Root, { queue, lane }: Update): void {
  if (!queue || !(lane & Lane.AnyTransition)) return;
  queue.transitionLanes = (queue.transitionLanes & root.pendingLanes) | lane;
  entangle(root, queue.transitionLanes);
}

/** Hands the root an update that has its lane, and that does not come from the user. */
export function post(root: Root, update: Update): void {
  update.fiber.lanes |= update.lane;
  update.fiber.traits |= Trait.JustUpdated;
  root.inbox.push(update);
  markUpdated(root, update.lane);
  scheduleRoot(root);
}

/**
 * Moves updates from the root's inbox into their queues, and marks the way to their fibers. This
 * happens only between renders. If a paused render saw new updates in the fibers ahead of it but
 * not in those behind it, it would commit half of an event.
 */
export function deliverUpdates(root: Root): void {
  const { inbox } = root;
  if (inbox.length === 0) return;
  root.inbox = [];
  for (const update of inbox) {
    const { fiber, queue, lane } = update;
    if (queue) enqueue(queue, update);
    if (update.eager?.isSame) continue;
    update.isHidden = markPath(fiber, lane);
    if (update.isHidden) root.hiddenUpdates.push(update);
  }
}

/** Marks the way from the root to a fiber with an update. Returns whether it is in hidden content. */
export function markPath(fiber: Fiber, lane: Lanes): boolean {
  fiber.lanes |= lane;
  fiber.traits |= Trait.JustUpdated;
  let traitsAbove = 0;
  // All the way up: hidden content masks the lanes inside it, so a marked parent proves nothing.
  for (let child = fiber; child.parent !== null; child = child.parent) {
    markInParent(child, lane);
    traitsAbove |= child.parent.traits;
  }
  return (traitsAbove & Trait.Hidden) !== 0;
}

export function markInParent(fiber: Fiber, lanes: Lanes): void {
  const parent = fiber.parent!;
  parent.childLanes |= lanes;
  if (fiber.traits & Trait.Marked) return;
  fiber.traits |= Trait.Marked;
  if (parent.markedChildren === null) parent.markedChildren = [fiber];
  else parent.markedChildren.push(fiber);
}

/** Once its lane has finished, a hidden update belongs to what its content must catch up on. */
export function ageHiddenUpdates(root: Root): void {
  if (root.hiddenUpdates.length === 0) return;
  for (const update of root.hiddenUpdates)
    update.isHidden = (update.lane & root.pendingLanes) !== 0;
  root.hiddenUpdates = root.hiddenUpdates.filter((update) => update.isHidden);
}
