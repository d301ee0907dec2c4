import { CONSUMER } from '../symbols.ts';
import type { Context } from '../types.ts';

export const HOOK_CALL_ADVICE =
  ' Call it at the top level of a function component or of another hook, not from an event ' +
  'handler, an effect or a class. If it is there already, check that `react` and `react-dom` ' +
  'both resolve to ramie.';

export function checkEffectCallback(hook: string, setUp: unknown): void {
  if (setUp == null) {
    console.warn('React Hook %s requires an effect callback. It was given %s.', hook, setUp);
  }
}

export function checkContext(context: Context): void {
  if (context?.$$typeof === CONSUMER) {
    console.error(
      'Calling useContext(Context.Consumer) is not supported. Pass the context itself.',
    );
  }
}
