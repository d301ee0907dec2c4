// A commit cannot be abandoned half way, so none of the user's code may throw out of it.

import { componentName } from '../component-stack.ts';
import { notify } from '../dev/observer.ts';
import { catchCommitError } from '../errors.ts';
import type { Fiber } from '../fiber.ts';
import type { Snapshot } from '../update-queue.ts';

/** `what` names the code for development tools. */
export function guard(fiber: Fiber, what: string | false, run: (fiber: Fiber) => void): void {
  if (__DEV__) notify('callbackStarted', fiber, what as string);
  try {
    run(fiber);
  } catch (error) {
    catchCommitError(fiber, error);
  }
  if (__DEV__) notify('callbackEnded', fiber, what as string);
}

/** Calls the callbacks that were given along with the snapshot's updates. */
export function runCallbacks(fiber: Fiber, snapshot: Snapshot): void {
  const { callbacks } = snapshot;
  if (callbacks === null) return;
  snapshot.callbacks = null;
  guard(fiber, __DEV__ && 'update callback', () => {
    for (const callback of callbacks) {
      if (typeof callback !== 'function') {
        throw new Error(`Invalid argument passed as callback, in ${componentName(fiber)}.`);
      }
      callback.call(fiber.node);
    }
  });
}
