// Development only: arguments that make `preload` and its family do nothing.

import { printWarning } from '#core/dev/warn';
import { isFilled } from '../elements.ts';

type Options = Record<string, unknown>;

function problemWithOptions(name: string, options: unknown, isGiven: boolean): string | null {
  if (name === 'prefetchDNS') {
    return isGiven ? 'It takes no options. To set `crossOrigin`, call preconnect().' : null;
  }
  const isOptional = name !== 'preload' && name !== 'preinit';
  if (isOptional && (options === undefined || (options === null && name !== 'preloadModule'))) {
    return null;
  }
  if (typeof options !== 'object' || (options === null && !isOptional)) {
    return `Its options must be an object${isOptional ? '' : ' with an `as` field'}.`;
  }
  const { as, crossOrigin } = (options ?? {}) as Options;
  const hasAs = options !== null && 'as' in options;
  switch (name) {
    case 'preconnect':
      return typeof crossOrigin === 'string'
        ? null
        : 'Make `crossOrigin` a string, or pass no options.';
    case 'preload':
      return isFilled(as) ? null : '`as` must name a kind of resource, such as "font" or "image".';
    case 'preloadModule':
      return hasAs && typeof as !== 'string' ? '`as` must be a string.' : null;
    case 'preinit':
      return as === 'style' || as === 'script' ? null : '`as` must be "style" or "script".';
    default:
      return hasAs && as !== 'script' ? '`as` can only be "script".' : null;
  }
}

export function checkHint(name: string, href: unknown, options: unknown, isGiven = false): void {
  const problem = isFilled(href)
    ? problemWithOptions(name, options, isGiven)
    : 'Its first argument must be a URL, as a string that is not empty.';
  if (problem) printWarning(`ReactDOM.${name}(): ${problem}`);
}
