// Turns queued updates into state, for hooks, classes and roots alike.
//
// A render skips updates of other lanes, yet in the end all must apply in the order they were made.
// So from the first skipped update on, every update stays in a backlog, to be replayed later from
// the state before it. This is called rebasing. With A and C urgent, and B in a transition:
//
//   render      applies    value   base value   backlog
//   urgent      A, C       "AC"    "A"          B, C
//   transition  B, C       "ABC"   "ABC"

import { runCallbacks } from './commit/guard.ts';
import { Kind, Trait, type Fiber } from './fiber.ts';
import { includesAll, Lane, type Lanes } from './lanes.ts';
import { runtime } from './runtime.ts';
import { markInParent, type Update } from './updates.ts';
import { Visibility, type Render, type Work } from './work.ts';

/** The part of a piece of state that lasts from mount to unmount. */
export interface Queue {
  readonly fiber: Fiber;
  /** Updates that no render has seen. */
  pending: Update[] | null;
  /** The lanes of the transitions that have set it. */
  transitionLanes: Lanes;
  /** For hooks: the function that sets it, and the value of the last render. */
  setter: unknown;
  lastValue: unknown;
}

/** A piece of state as one render left it. */
export interface Snapshot<Value = unknown> {
  readonly queue: Queue;
  readonly value: Value;
  readonly baseValue: Value;
  backlog: Update[] | null;
  /** What to call once this snapshot is on screen. */
  callbacks: (() => void)[] | null;
}

export type Reducer<Value = unknown> = (value: Value, action: unknown, update: Update) => Value;

export function createSnapshot<Value>(fiber: Fiber, value: Value): Snapshot<Value> {
  const queue = { fiber, pending: null, transitionLanes: 0, setter: null, lastValue: value };
  return { queue, value, baseValue: value, backlog: null, callbacks: null };
}

export function replaceState(_: unknown, action: unknown): unknown {
  return action;
}

/** A snapshot with a value that was derived during the render rather than queued. */
export function withValue<Value>(snapshot: Snapshot<Value>, value: Value): Snapshot<Value> {
  return { ...snapshot, value, baseValue: snapshot.backlog ? snapshot.baseValue : value };
}

export function enqueue(queue: Queue, update: Update): void {
  if (queue.pending === null) queue.pending = [update];
  else queue.pending.push(update);
}

/** New updates are kept on the old snapshot, so that they are not lost if the render is thrown away. */
export function takePending(snapshot: Snapshot): void {
  const { queue } = snapshot;
  if (queue.pending === null) return;
  snapshot.backlog = snapshot.backlog?.concat(queue.pending) ?? queue.pending;
  queue.pending = null;
}

/** With nothing queued, a later transition has no earlier one to keep up with. */
export function forgetTransitions({ backlog, queue }: Snapshot): void {
  if (!backlog && !queue.pending) queue.transitionLanes = Lane.None;
}

/** Those that were put off while it was hidden run apart, so that their errors stop no newer ones. */
function inheritCallbacks(work: Work, snapshot: Snapshot): (() => void)[] {
  if (snapshot.callbacks === null) return [];
  const isRevealed =
    snapshot === work.previousState && !(work.scope.visibility & Visibility.Hidden);
  return isRevealed ? [runCallbacks.bind(null, work.fiber, snapshot)] : snapshot.callbacks.slice();
}

/** Returns the next snapshot, or the same one if nothing was queued. */
export function applyUpdates<Value>(
  render: Render,
  work: Work,
  snapshot: Snapshot<Value>,
  reduce: Reducer<Value>,
  startValue: Value,
): Snapshot<Value> {
  const { queue } = snapshot;
  takePending(snapshot);
  if (snapshot.backlog === null) return snapshot;

  const { lanes } = work.scope;
  let value = startValue;
  let baseValue = value;
  let backlog: Update[] | null = null;
  let callbacks = snapshot.callbacks;
  let skippedLanes: Lanes = Lane.None;
  let appliedLanes: Lanes = Lane.None;

  for (const update of snapshot.backlog) {
    const { lane, revertLane, callback } = update;
    if (backlog === null) baseValue = value;
    // Content that is being revealed catches up on the lanes it missed, but not on newer updates
    // that happen to have one of those lanes. What it set while it rendered hidden is never skipped.
    if (!includesAll(update.isHidden ? render.lanes : lanes, lane & ~Lane.Offscreen)) {
      (backlog ??= []).push({ ...update, isHidden: false });
      skippedLanes |= lane;
    } else if (revertLane & lanes) {
      appliedLanes |= revertLane;
    } else {
      if (revertLane || backlog) {
        // No lane, so that it is never skipped again. No callback, so that it is called once.
        (backlog ??= []).push({ ...update, lane: Lane.None, callback: null });
      }
      skippedLanes |= revertLane;
      appliedLanes |= lane;
      value = reduce(value, update.action, update);
      if (callback !== null) {
        if (callbacks === snapshot.callbacks) callbacks = inheritCallbacks(work, snapshot);
        callbacks!.push(callback);
      }
    }
  }

  if (skippedLanes && work.fiber.parent) {
    // Marked, so that the next render to pass takes the trait away even if this one is dropped.
    work.fiber.traits |= Trait.JustUpdated;
    markInParent(work.fiber, Lane.None);
  }
  work.lanes |= skippedLanes;
  render.skippedLanes |= skippedLanes;

  // What an async action sets is not shown until every running action has ended.
  const { kind } = work.fiber;
  const isWorthWaiting =
    !Object.is(value, snapshot.value) || kind === Kind.Class || kind === Kind.Root;
  if (appliedLanes & runtime.actionLane && isWorthWaiting) throw runtime.actionsDone;
  return { queue, value, baseValue: backlog ? baseValue : value, backlog, callbacks };
}
