// What `ramie/legacy` switches on, for every renderer.

import { sharedState } from './shared-state.ts';
import type { Props } from './types.ts';

interface Legacy {
  /** Applies `defaultProps` to the props of a function component or of a wrapper around one. */
  resolveProps?: (type: unknown, props: Props) => Props;
}

export const legacy = /* @__PURE__ */ sharedState<Legacy>('legacy', {});
