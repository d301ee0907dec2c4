// Reading a promise during a render: return its value if that is known, and otherwise suspend.

import { internals } from '#core/internals';
import { sharedState } from '#core/shared-state';
import { isSettled, isThenable, trackThenable } from '#core/thenable';
import type { LazyType, Thenable } from '#core/types';
import { componentName } from './component-stack.ts';
import { notify } from './dev/observer.ts';
import type { Render } from './work.ts';

const MOST_SUSPENSIONS = 100;

/** Thrown to stop a component. The promise is in `render.awaited`. */
export const SUSPENDED = /* @__PURE__ */ sharedState(
  'suspended',
  /* @__PURE__ */ new Error('Suspense Exception: this pauses a render, so rethrow it.'),
);

export function readThenable(render: Render, given: Thenable): unknown {
  if (render.thenablesOwner !== render.work) {
    render.thenablesOwner = render.work;
    render.thenables = [];
    render.thenableIndex = 0;
  }
  if (internals.actQueue) internals.didUsePromise = true;
  // When a component is replayed it may make a new promise. The first one is the one that settled.
  const thenable = (render.thenables[render.thenableIndex++] ??= given);
  if (thenable !== given) {
    if (__DEV__) notify('promiseReplaced', render.work!);
    given.then(ignore, ignore);
  }

  if (!thenable.status && render.root.suspensionsInARow > MOST_SUSPENSIONS) {
    throw new Error(
      `${componentName(render.work!.fiber)} suspends on a new promise in every render. Cache the promise.`,
    );
  }
  trackThenable(thenable);
  if (!isSettled(thenable)) suspend(render, thenable);
  if (thenable.status === 'rejected') throw thenable.reason;
  return thenable.value;
}

export function resolveLazy(render: Render, lazy: LazyType): unknown {
  try {
    return lazy._init(lazy._payload);
  } catch (thrown) {
    if (isThenable(thrown)) suspend(render, thrown);
    throw thrown;
  }
}

function suspend(render: Render, thenable: Thenable): never {
  render.awaited = thenable;
  throw SUSPENDED;
}

function ignore(): void {}
