// The half of `ramie/register` that redirects `import`. Node runs it on a thread of its own.

import type { ResolveHook } from 'node:module';
import { ramieEntry } from './entries.ts';

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const entry = ramieEntry(specifier);
  if (entry === null || context.conditions.includes('react-server')) {
    return nextResolve(specifier, context);
  }
  return nextResolve(entry, { ...context, parentURL: import.meta.url });
};
