import type { ActResult } from '../act.ts';
import { warnOnce } from './warn.ts';

export function warnOfOverlap(): void {
  console.error(
    'You seem to have overlapping act() calls. Await each one before starting the next.',
  );
}

/** `await` calls `then` from a microtask, so two microtasks later it is known not to be coming. */
export function warnIfNeverAwaited(result: ActResult, isCallbackAsync: boolean): ActResult {
  let isAwaited = false;
  const check = (): void => {
    if (isAwaited) return;
    warnOnce(
      'act not awaited',
      isCallbackAsync
        ? 'You called act(async () => ...) without await. Its work would run during whatever comes next.'
        : 'A component suspended inside an `act` scope that nobody awaits. ' +
            'Await it, so that the render can finish.',
    );
  };
  queueMicrotask(() => queueMicrotask(check));
  return {
    then(resolve, reject) {
      isAwaited = true;
      result.then(resolve, reject);
    },
  };
}
