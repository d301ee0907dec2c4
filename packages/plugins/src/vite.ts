// `ramie/vite`: points `react` and `react-dom` at ramie, in the app and in its dependencies, for
// the development server, builds, SSR and Vitest.
//
// `resolve.alias` would be shorter, but it holds for every environment, and one that runs Server
// Components must stay on React.

import { join, resolve } from 'node:path';
import type { EnvironmentOptions, Plugin, UserConfig } from 'vite';
import { ramieEntry, REACT_IMPORT, REACT_PACKAGES } from './entries.ts';
import { findReactDependents } from './react-dependents.ts';
import { redirectNode } from './redirect-node.ts';

function runsServerComponents(environment: EnvironmentOptions): boolean {
  return environment.resolve?.conditions?.includes('react-server') ?? false;
}

export function ramie(): Plugin {
  let root = '';
  return {
    name: 'ramie',
    enforce: 'pre',

    config(config) {
      root = resolve(config.root ?? '.');
      // Vitest's workers leave dependencies to Node. Vite itself ignores this key.
      const execArgv = ['--import', new URL('register.js', import.meta.url).href];
      return { test: { execArgv } } as UserConfig;
    },

    configEnvironment: {
      order: 'post',
      handler(name, environment, { command }) {
        if (runsServerComponents(environment)) return null;
        // Pre-bundled dependencies keep their imports of React, which then come to `resolveId`.
        const optimizeDeps = { exclude: [...REACT_PACKAGES, 'ramie'] };
        const consumer = environment.consumer ?? (name === 'client' ? 'client' : 'server');
        if (consumer === 'client' || environment.resolve?.noExternal === true) {
          return { optimizeDeps };
        }
        const dependents = findReactDependents(root)
          .filter(({ isUsedByPlugin }) => command === 'build' || isUsedByPlugin)
          .map((dependent) => dependent.name);
        return { optimizeDeps, resolve: { noExternal: [...REACT_PACKAGES, ...dependents] } };
      },
    },

    configResolved(config) {
      root = config.root;
      for (const environment of Object.values(config.environments)) {
        if (runsServerComponents(environment)) continue;
        // Other plugins ask for React to be pre-bundled, and it may not even be installed.
        const { optimizeDeps } = environment;
        optimizeDeps.include = optimizeDeps.include?.filter((id) => !REACT_IMPORT.test(id));
      }
    },

    // Development SSR leaves dependencies to Node too, in this very process.
    configureServer: redirectNode,

    resolveId: {
      filter: { id: REACT_IMPORT },
      handler(id, _importer, options) {
        const entry = ramieEntry(id);
        if (entry === null || runsServerComponents(this.environment.config)) return null;
        // From the app, because a dependency may be unable to see ramie, as under pnpm.
        return this.resolve(entry, join(root, 'index.html'), options);
      },
    },
  };
}

export default ramie;
