// `defaultProps` on function components, `memo` and `forwardRef`, which React 19 ignores.

import type { Props } from '#core/types';

/** A component that renders again for its own state must see the same props object as before. */
const resolved = /* @__PURE__ */ new WeakMap<Props, { defaults: Props; props: Props }>();

export function withDefaultProps(type: unknown, props: Props): Props {
  const defaults = (type as { defaultProps?: Props }).defaultProps;
  if (!defaults) return props;
  const known = resolved.get(props);
  if (known?.defaults === defaults) return known.props;
  const complete = { ...props };
  for (const name in defaults) if (complete[name] === undefined) complete[name] = defaults[name];
  resolved.set(props, { defaults, props: complete });
  return complete;
}
