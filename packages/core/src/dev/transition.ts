import { internals } from '../internals.ts';
import { isThenable } from '../thenable.ts';

function countAsyncTransitions(change: number): void {
  internals.asyncTransitions = (internals.asyncTransitions ?? 0) + change;
}

export function followAsyncTransition(result: unknown): void {
  if (!isThenable(result)) return;
  const finish = (): void => countAsyncTransitions(-1);
  countAsyncTransitions(1);
  result.then(finish, finish);
}

export function warnIfOutsideTransition(): void {
  if (!internals.asyncTransitions) {
    console.error(
      'addTransitionType can only be called inside a `startTransition()` callback. No transition ' +
        'is running, so the type describes no update.',
    );
  }
}
