// A transition whose scope returns a promise is an async action. Nothing can tell which action an
// update after an `await` belongs to, so all that overlap share one lane and finish together.

import { internals } from '#core/internals';
import { runInTransition } from '#core/transition';
import { isThenable } from '#core/thenable';
import type { Thenable } from '#core/types';
import { Lane } from './lanes.ts';
import { runtime } from './runtime.ts';
import { requestTransitionLane } from './schedule.ts';
import type { Queue } from './update-queue.ts';
import { createUpdate, dispatch } from './updates.ts';

/** A thenable that calls its listeners at once when settled, a microtask sooner than a promise. */
export interface Signal extends Thenable {
  settle(status: 'fulfilled' | 'rejected', outcome?: unknown): void;
}

export function createSignal(): Signal {
  const listeners: ((value: unknown) => unknown)[] = [];
  const signal: Signal = {
    status: 'pending',
    then: (listener) => listeners.push(listener),
    settle(status, outcome) {
      signal.status = status;
      signal.value = signal.reason = outcome;
      for (const listener of listeners.splice(0)) listener(outcome);
    },
  };
  return signal;
}

export function followAsyncActions(): void {
  const otherRenderer = internals.S;
  let running = 0;

  function endAction(): void {
    if (--running > 0) return;
    const done = runtime.actionsDone as Signal;
    runtime.actionLane = Lane.None;
    runtime.actionsDone = null;
    done.settle('fulfilled');
  }

  internals.S = (transition, result) => {
    if (isThenable(result)) {
      if (running++ === 0) {
        runtime.actionLane = requestTransitionLane();
        runtime.actionsDone = createSignal();
      }
      result.then(endAction, endAction);
    }
    otherRenderer?.(transition, result);
  };
}

/** Shows `action` at once, until the current transition commits. */
export function dispatchOptimistic(queue: Queue, action: unknown): void {
  const update = createUpdate(queue.fiber, queue, action);
  update.revertLane = requestTransitionLane();
  dispatch(update, Lane.Sync);
}

/**
 * Runs `scope` as a transition, during which the queue's state is `pending`. Afterwards it is `idle`,
 * or a thenable for that, so that reading it waits for an async scope and throws what the scope threw.
 */
export function runTracked(
  queue: Queue,
  pending: unknown,
  idle: unknown,
  scope: () => unknown,
): void {
  const outerPriority = runtime.priority;
  const outcome = createSignal();
  let state: unknown = outcome;
  runtime.priority = outerPriority === Lane.Sync ? Lane.Sync : Lane.Continuous;
  try {
    const result = runInTransition(() => {
      dispatchOptimistic(queue, pending);
      return scope();
    });
    if (isThenable(result)) {
      result.then(
        () => outcome.settle('fulfilled', idle),
        (error) => outcome.settle('rejected', error),
      );
    } else {
      state = idle;
    }
  } catch (error) {
    outcome.settle('rejected', error);
  }
  runtime.priority = outerPriority;
  dispatch(createUpdate(queue.fiber, queue, state), requestTransitionLane());
}
