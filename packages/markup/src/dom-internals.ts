// The object that `react-dom` exports to frameworks. Its one-letter field names are React's.
//
// `preload` and its family only tidy their arguments and call `d`. A renderer that wants the hints
// replaces `d` with an object that passes them on to the previous one, so that the client and the
// server can both listen in one program.

import { publicState } from '#core/shared-state';

/** Attributes for the tag, by prop name. Values are strings, or undefined. */
export type HintOptions = Record<string, string | undefined>;

export interface HintDispatcher {
  /** `prefetchDNS` */
  D(href: string): void;
  /** `preconnect` */
  C(href: string, crossOrigin?: string | null): void;
  /** `preload` */
  L(href: string, as: string, options?: HintOptions | null): void;
  /** `preloadModule` */
  m(href: string, options?: HintOptions | null): void;
  /** `preinit` for a script */
  X(src: string, options?: HintOptions | null): void;
  /** `preinit` for a stylesheet */
  S(href: string, precedence?: string | null, options?: HintOptions | null): void;
  /** `preinitModule` */
  M(src: string, options?: HintOptions | null): void;
}

function ignore(): void {}

export const domInternals = /* @__PURE__ */ publicState<{ d: HintDispatcher }>('dom-internals', {
  d: { D: ignore, C: ignore, L: ignore, m: ignore, X: ignore, S: ignore, M: ignore },
});
