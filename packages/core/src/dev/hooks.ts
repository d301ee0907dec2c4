import { CONSUMER } from '../symbols.ts';
import type { Context } from '../types.ts';

export const MIXED_RUNTIMES =
  'Real React and ramie are mixed in this page. Point both `react` and `react-dom` at ramie, in ' +
  'dependencies too: use the `ramie/vite` or `ramie/esbuild` plugin, or install the stand-in package.';

/** React's renderer leaves a key of this form on each container. */
function isReactOnPage(): boolean {
  const elements = [...(globalThis.document?.querySelectorAll('*') ?? [])];
  return elements.some((element) =>
    Object.keys(element).some((key) => key.startsWith('__reactContainer$')),
  );
}

export function hookCallAdvice(): string {
  if (isReactOnPage()) return ' ' + MIXED_RUNTIMES;
  return (
    ' Call it at the top level of a function component or of another hook, not from an event ' +
    'handler, an effect or a class. If it is there already, check that `react` and `react-dom` ' +
    'both resolve to ramie.'
  );
}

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
