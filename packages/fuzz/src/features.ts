// What generated programs may contain. Function components, state, elements, conditions and default
// updates are always there.

/** Each layer adds to those before it, so that differences can be attacked from the simplest up. */
export const LAYERS = {
  basic: ['effects', 'refs', 'lists', 'memo', 'context', 'reducers', 'classes', 'portals'],
  sync: ['events', 'flushSync', 'stores', 'derived', 'cascades', 'roots', 'fields'],
  errors: ['boundaries', 'renderFaults', 'commitFaults'],
  suspending: ['transitions', 'deferred', 'suspense', 'thrown', 'lazy', 'rejections'],
  concurrent: ['activity', 'actions', 'forms', 'slices', 'time'],
  all: ['reentry', 'flaky', 'ids', 'hydration'],
} as const;

export type Feature = (typeof LAYERS)[keyof typeof LAYERS][number];

export const FEATURES: readonly Feature[] = Object.values(LAYERS).flat();

function expand(name: string): readonly Feature[] {
  const layer = Object.keys(LAYERS).indexOf(name);
  if (layer >= 0)
    return Object.values(LAYERS)
      .slice(0, layer + 1)
      .flat();
  const feature = FEATURES.find((known) => known === name);
  if (feature) return [feature];
  const known = [...Object.keys(LAYERS), ...FEATURES].join(', ');
  throw new Error(`There is no feature or layer called "${name}". Choose from: ${known}.`);
}

/** Reads a list such as `errors,suspense,no-classes`, from left to right. */
export function parseFeatures(list: string): Feature[] {
  const features = new Set<Feature>();
  for (const name of list.split(',').filter(Boolean)) {
    if (name.startsWith('no-'))
      for (const feature of expand(name.slice(3))) features.delete(feature);
    else for (const feature of expand(name)) features.add(feature);
  }
  return FEATURES.filter((feature) => features.has(feature));
}
