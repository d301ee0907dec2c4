// A transition is a scope: while `internals.T` is set, renderers give updates a low priority.

import { followAsyncTransition, warnIfOutsideTransition } from './dev/transition.ts';
import { internals } from './internals.ts';
import { reportGlobalError } from './report-error.ts';
import { isThenable } from './thenable.ts';
import type { Transition } from './types.ts';

/** Runs `scope` as a transition and tells the renderers what it returned. Errors pass through. */
export function runInTransition<Result>(scope: () => Result): Result {
  const outer = internals.T;
  // Nested transitions commit together, so they share one list of types.
  const transition: Transition = { types: outer && outer.types };
  internals.T = transition;
  try {
    const result = scope();
    internals.S?.(transition, result);
    if (__DEV__) followAsyncTransition(result);
    return result;
  } finally {
    if (outer) outer.types = transition.types;
    internals.T = outer;
  }
}

/** No component is responsible for this transition, so its errors are reported globally. */
export function startTransition(scope: () => unknown): void {
  try {
    const result = runInTransition(scope);
    if (isThenable(result)) result.then(() => {}, reportGlobalError);
  } catch (error) {
    reportGlobalError(error);
  }
}

export function addTransitionType(type: string): void {
  const transition = internals.T;
  if (transition) {
    const types = (transition.types ??= []);
    if (!types.includes(type)) types.push(type);
  } else {
    // After an `await` the scope is gone. A new one joins the action that is still running.
    if (__DEV__) warnIfOutsideTransition();
    startTransition(() => addTransitionType(type));
  }
}
