// useState and useReducer. The record of either is a Snapshot (update-queue.ts).

import { checkSetterCall } from '../dev/update-checks.ts';
import { Trait } from '../fiber.ts';
import { Lane } from '../lanes.ts';
import { rootOf } from '../root.ts';
import { runtime } from '../runtime.ts';
import { requestLane } from '../schedule.ts';
import {
  applyUpdates,
  createSnapshot,
  enqueue,
  forgetTransitions,
  withValue,
} from '../update-queue.ts';
import type { Queue, Reducer, Snapshot } from '../update-queue.ts';
import { createUpdate, dispatch, type Update } from '../updates.ts';
import { Flag } from '../work.ts';
import { committedHook, cursor, hookOrderError, nextHook, saveHook } from './cursor.ts';

type UserReducer = (value: unknown, action: unknown) => unknown;

export function useState(initial: unknown): unknown {
  let hook = nextHook<Snapshot>();
  if (hook === undefined) {
    hook = mountState(typeof initial === 'function' ? callPure(initial as () => unknown) : initial);
    hook.queue.setter = dispatchState.bind(null, hook.queue);
  } else if (mayChange(hook)) {
    hook = updateState(hook, applyStateUpdate, hook.baseValue);
  }
  return [hook.value, hook.queue.setter];
}

export function useReducer(reducer: unknown, argument: unknown, initialize?: unknown): unknown {
  let hook = nextHook<Snapshot>();
  if (hook === undefined) {
    const makeInitial = initialize as ((argument: unknown) => unknown) | undefined;
    hook = mountState(makeInitial ? callPure(() => makeInitial(argument)) : argument);
    hook.queue.setter = dispatchAction.bind(null, hook.queue);
  } else if (mayChange(hook)) {
    hook = updateState(hook, adaptReducer(reducer as UserReducer), hook.baseValue);
  }
  return [hook.value, hook.queue.setter];
}

/** In most renders most state has no updates. A record of another kind of hook has no queue at all. */
function mayChange({ backlog, queue }: Snapshot): boolean {
  return (
    backlog !== null ||
    queue.pending !== null ||
    queue.transitionLanes !== Lane.None ||
    cursor.ownUpdates !== null
  );
}

/** Calls a function that should be pure. StrictMode calls it twice, to show if it is not. */
export function callPure<Result>(pure: () => Result): Result {
  const result = pure();
  if (__DEV__ && cursor.doublesCalls) pure();
  return result;
}

export function mountState(value: unknown): Snapshot {
  return saveHook(createSnapshot(cursor.work!.fiber, value));
}

/**
 * Applies the hook's updates. `startValue` is its base value, except for optimistic state. If the
 * component is called again, that is not repeated unless `reapplies` says so.
 */
export function updateState(
  hook: Snapshot,
  reduce: Reducer,
  startValue: unknown,
  reapplies?: boolean,
): Snapshot {
  const work = cursor.work!;
  const { queue } = hook;
  if (queue === undefined) throw hookOrderError('Should have a queue', work);
  let next = hook;
  if (reapplies || hook === committedHook()) {
    forgetTransitions(hook);
    next = applyUpdates(runtime.render!, work, hook, reduce, startValue);
  }
  if (cursor.ownUpdates !== null) {
    const updates = cursor.ownUpdates;
    cursor.ownUpdates = updates.filter((update) => update.queue !== queue);
    for (const update of updates) {
      if (update.queue === queue) next = withValue(next, reduce(next.value, update.action, update));
    }
  }
  if (next === hook) return hook;
  if (!Object.is(next.value, hook.value)) work.flags |= Flag.Changed;
  queue.lastValue = next.value;
  return saveHook(next);
}

export function adaptReducer(reducer: UserReducer): Reducer {
  return (value, action) => {
    if (__DEV__ && cursor.doublesCalls) reducer(value, action);
    return reducer(value, action);
  };
}

export function applyStateAction(value: unknown, action: unknown): unknown {
  return typeof action === 'function' ? action(value) : action;
}

function applyStateUpdate(value: unknown, action: unknown, update: Update): unknown {
  if (__DEV__ && cursor.doublesCalls) applyStateAction(value, action);
  return update.eager ? update.eager.value : applyStateAction(value, action);
}

function dispatchAction(queue: Queue, action: unknown): void {
  if (__DEV__) checkSetterCall(queue.fiber, arguments[2]);
  const update = createUpdate(queue.fiber, queue, action);
  if (!isOwnUpdate(update)) dispatch(update);
}

/**
 * With nothing else queued, the next state can be worked out at once, and if it is the same there is
 * nothing to render. React cannot be sure that nothing is queued right after a component updated,
 * and so calls it once more; `JustUpdated` makes us do the same.
 */
function dispatchState(queue: Queue, action: unknown): void {
  const { fiber } = queue;
  if (__DEV__) checkSetterCall(fiber, arguments[2]);
  const update = createUpdate(fiber, queue, action);
  if (isOwnUpdate(update)) return;
  if (!(fiber.traits & Trait.JustUpdated)) {
    try {
      const value = applyStateAction(queue.lastValue, action);
      update.eager = { value, isSame: Object.is(value, queue.lastValue) };
      if (update.eager.isSame) return enqueueQuietly(queue, update);
    } catch {
      // It will throw again in the render, where an error boundary can catch it.
    }
  }
  dispatch(update);
}

/** It changes nothing and asks for no render. But a render in another lane skips it like any other. */
function enqueueQuietly(queue: Queue, update: Update): void {
  const root = rootOf(queue.fiber, Trait.Deleted);
  if (root === null) return;
  update.lane = requestLane(root);
  if (runtime.render?.root === root) root.inbox.push(update);
  else if (!queue.pending?.some(({ lane }) => lane === update.lane)) enqueue(queue, update);
}

/** Takes an update that a component makes to itself while it renders. */
function isOwnUpdate(update: Update): boolean {
  if (cursor.work?.fiber !== update.fiber) return false;
  (cursor.ownUpdates ??= []).push(update);
  cursor.mustRepeat = true;
  return true;
}
