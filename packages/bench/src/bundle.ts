// Bundles code that imports `react` against one of the runtimes, as an app's build would.

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';

export const RUNTIME_NAMES = {
  react: 'React',
  ramie: 'ramie',
  preact: 'Preact',
  inferno: 'Inferno',
  dom: 'Hand-written DOM',
};
export type Runtime = keyof typeof RUNTIME_NAMES;

export interface Target {
  runtime: Runtime;
  /** Takes ramie from its source instead of its built package, to keep the names of its files. */
  fromSource?: boolean;
  /** Keeps the names of functions, for a profile. */
  readable?: boolean;
}

export interface Bundle {
  code: string;
  metafile: Metafile;
}

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const HERE = fileURLToPath(new URL('.', import.meta.url));
const REPLACEMENTS: Partial<Record<Runtime, string>> = { ramie: 'ramie', preact: 'preact/compat' };

const ramieSource: Plugin = {
  name: 'ramie-source',
  setup(bundler) {
    bundler.onResolve({ filter: /^react(-dom)?(\/|$)/ }, ({ path }) => ({
      path: `${ROOT}packages/ramie/src/${path.split('/')[1] ?? 'index'}.ts`,
    }));
  },
};

function redirection({ runtime, fromSource }: Target): BuildOptions {
  if (runtime === 'ramie' && fromSource) return { plugins: [ramieSource] };
  if (runtime === 'ramie' && !existsSync(`${ROOT}dist`)) {
    throw new Error('ramie is not built yet. Run `npm run build` first.');
  }
  const replacement = REPLACEMENTS[runtime];
  return replacement ? { alias: { react: replacement, 'react-dom': replacement } } : {};
}

/** `entry` is the text of a module, whose relative imports start from this folder. */
export async function bundle(
  entry: string,
  target: Target,
  options: BuildOptions = {},
): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: entry, resolveDir: HERE, loader: 'tsx' },
    absWorkingDir: ROOT,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    jsx: 'automatic',
    minifySyntax: true,
    minifyWhitespace: !target.readable,
    minifyIdentifiers: !target.readable,
    legalComments: 'none',
    logLevel: 'silent',
    ...redirection(target),
    ...options,
    define: {
      'process.env.NODE_ENV': '"production"',
      __DEV__: 'false',
      __BUILD__: '""',
      ...options.define,
    },
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0].text, metafile };
}
