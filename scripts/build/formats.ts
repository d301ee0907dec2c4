// The formats that the runtime is published in. The `exports` map in package.json chooses among
// them, and docs/setup.md says who gets which.

import { transform } from 'esbuild';
import {
  buildName,
  bundle,
  fixedMode,
  inFolder,
  perEntry,
  type Files,
  type Mode,
  type Survey,
} from './bundle.ts';

const IS_PRODUCTION = 'process.env.NODE_ENV === "production"';

/**
 * The default export is a plain object rather than the module's namespace, because apps and tests
 * assign to it, as they can to React's.
 */
function withDefaultExport(entry: string, names: string[]): string {
  const list = names.join(', ');
  return `export * from './${entry}.ts';
    import { ${list} } from './${entry}.ts';
    export default { ${list} };`;
}

/** For an app's bundler, which settles the mode and drops what the app does not import. */
export async function treeShakable(survey: Survey): Promise<Files> {
  const files = await bundle(survey, perEntry(survey, '', withDefaultExport), {});
  const build = `${buildName(survey, 'production')} : ${buildName(survey, 'development')}`;
  for (const [path, code] of Object.entries(files)) {
    // esbuild's `define` takes no expressions. The test is written out at every use, because
    // bundlers remove a dead branch reliably only when they can see its condition.
    files[path] = code
      .replace(/\b__DEV__\b/g, '(process.env.NODE_ENV !== "production")')
      .replace(/\b__BUILD__\b/g, `(${IS_PRODUCTION} ? ${build})`);
  }
  return inFolder('esm', files);
}

/** ES modules that run as they are, as an import map needs. */
export async function readyToRun(survey: Survey, mode: Mode): Promise<Files> {
  const modules = perEntry(survey, '', withDefaultExport);
  return inFolder(mode, await bundle(survey, modules, fixedMode(survey, mode)));
}

/** esbuild splits only ES modules into shared chunks, so those are converted one by one. */
export async function commonJs(survey: Survey, mode: Mode): Promise<Files> {
  const modules = perEntry(survey, '', (entry) => `export * from './${entry}.ts';`);
  const files = await bundle(survey, modules, {
    ...fixedMode(survey, mode),
    // Server stack traces stay readable, and nobody downloads these files.
    minify: false,
    minifySyntax: mode === 'production',
  });
  for (const [path, code] of Object.entries(files)) {
    const converted = await transform(code, { format: 'cjs', banner: '"use strict";' });
    // The conversion exports getters. Values are quicker to read, and `jest.spyOn` can replace them.
    // No export is ever reassigned: a lint rule sees to that.
    files[path] = `${converted.code}module.exports = { ...module.exports };\n`;
  }
  return inFolder(`cjs/${mode}`, files);
}

/** Modules that choose the mode once, as they load. In Node, every read of `process.env` is slow. */
export function modeSwitches(survey: Survey): Files {
  const required = perEntry(
    survey,
    '.js',
    (entry) => `"use strict";
if (${IS_PRODUCTION}) {
  module.exports = require("./production/${entry}.js");
} else {
  module.exports = require("./development/${entry}.js");
}
Object.defineProperty(module.exports, "default", { value: module.exports, configurable: true });
`,
  );
  // Node's `import` goes through CommonJS, so that a process holds one copy.
  const imported = perEntry(
    survey,
    '.js',
    (entry, names) => `import entry from "../cjs/${entry}.js";
export const { ${names.join(', ')} } = entry;
export default entry;
`,
  );
  // Bundlers leave `process.env` alone in server code, and Vite's module runner cannot run CommonJS.
  const bundledForNode = perEntry(
    survey,
    '.js',
    (entry, names) => `import development from "../development/${entry}.js";
import production from "../production/${entry}.js";
const entry = ${IS_PRODUCTION} ? production : development;
export const { ${names.join(', ')} } = entry;
export default entry;
`,
  );
  return {
    'cjs/package.json': '{ "type": "commonjs" }\n',
    ...inFolder('cjs', required),
    ...inFolder('node', imported),
    ...inFolder('node-bundler', bundledForNode),
  };
}

/** One classic script that defines the `React` and `ReactDOM` globals. */
export async function scriptTag(survey: Survey, mode: Mode): Promise<Files> {
  const list = survey.entries.profiling.join(', ');
  const code = `import { ${survey.entries.index.join(', ')} } from './index.ts';
import { createRoot, hydrateRoot } from './client.ts';
    globalThis.React = globalThis.ReactDOM = { ${list} };`;
  const files = await bundle(
    survey,
    { [`ramie.${mode}`]: code },
    {
      ...fixedMode(survey, mode),
      format: 'iife',
      splitting: false,
      banner: { js: '"use strict";' },
    },
  );
  return inFolder('script', files);
}
