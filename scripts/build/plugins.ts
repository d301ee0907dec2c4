// The bundler plugins and the Node hook. They run at build time, and share no code with the runtime.

import { basename, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { inFolder, projectRoot, type Files } from './bundle.ts';

const BUNDLERS = ['vite', 'esbuild'];

async function compile(names: string[], options: BuildOptions): Promise<Files> {
  const { outputFiles } = await build({
    absWorkingDir: projectRoot,
    entryPoints: names.map((name) => join(projectRoot, `packages/plugins/src/${name}.ts`)),
    outdir: projectRoot,
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    ...options,
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
}

export async function plugins(): Promise<Files> {
  const asCommonJs = {
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    define: { 'import.meta.url': 'fileUrl' },
    banner: {
      js: '"use strict";\nconst fileUrl = require("node:url").pathToFileURL(__filename).href;',
    },
  } satisfies BuildOptions;
  const files = {
    ...(await compile([...BUNDLERS, 'register', 'resolve-hook'], { format: 'esm' })),
    ...(await compile(['register'], asCommonJs)),
    // `require` gives the function itself.
    ...(await compile(BUNDLERS, {
      ...asCommonJs,
      footer: { js: 'module.exports = Object.assign(ramie, module.exports);' },
    })),
  };
  files['register.d.ts'] = files['register.d.cts'] = 'export {};\n';
  for (const bundler of BUNDLERS) {
    const declaration = `import type { Plugin } from '${bundler}' with { 'resolution-mode': 'import' };
/** Points \`react\` and \`react-dom\` at ramie, in the app and in its dependencies. */
declare function ramie(): Plugin;
`;
    files[`${bundler}.d.ts`] = `${declaration}export { ramie, ramie as default };\n`;
    files[`${bundler}.d.cts`] =
      `${declaration}declare namespace ramie {\n  export { ramie, ramie as default };\n}\nexport = ramie;\n`;
  }
  return inFolder('plugins', files);
}
