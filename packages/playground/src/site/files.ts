// Builds the playground and the examples, in memory, as an app's bundler would: with an alias.

import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions } from 'esbuild';
import { parseLesson, type Lesson } from '../lesson.ts';

export const checkout = fileURLToPath(new URL('../../../../', import.meta.url));

export type Runtime = 'ramie' | 'react';

export async function bundle(
  entry: string,
  options: BuildOptions & { runtime?: Runtime; mode?: string } = {},
): Promise<string> {
  const { runtime = 'ramie', mode = 'production', define, ...others } = options;
  const { outputFiles } = await build({
    absWorkingDir: checkout,
    entryPoints: [`packages/${entry}`],
    bundle: true,
    // The project's own file maps `ramie/trace` to its declarations.
    tsconfigRaw: {},
    jsx: 'automatic',
    minify: mode === 'production',
    alias: runtime === 'ramie' ? { react: 'ramie', 'react-dom': 'ramie' } : {},
    define: { 'process.env.NODE_ENV': JSON.stringify(mode), ...define },
    ...others,
    write: false,
  });
  return outputFiles[0].text;
}

function page(
  title: string,
  style = '<link rel="stylesheet" href="style.css">',
  script = '<script src="main.js"></script>',
): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
${style}
<div id="app"></div>
${script}
</html>
`;
}

export function readLessons(): Lesson[] {
  const folder = `${checkout}packages/playground/lessons/`;
  return readdirSync(folder)
    .sort()
    .map((file) =>
      parseLesson(basename(file, '.md').replace(/^\d+-/, ''), readFileSync(folder + file, 'utf8')),
    );
}

/** The text of each file, by its path. Only with `hasServer` is there a link to the streaming example. */
export async function buildSite(hasServer: boolean): Promise<Map<string, string>> {
  const define = { LESSONS: JSON.stringify(readLessons()), HAS_SERVER: String(hasServer) };
  const frameStyle = await bundle('playground/src/frame/style.css');
  const frameScript = await bundle('playground/src/frame/main.ts', { mode: 'development' });
  const files = new Map([
    ['index.html', page('ramie playground')],
    ['main.js', await bundle('playground/src/app/main.tsx', { define })],
    ['style.css', await bundle('playground/src/app/style.css')],
    // In one file, because a sandboxed frame may not load others from the disk.
    [
      'frame.html',
      page('Result', `<style>${frameStyle}</style>`, `<script>${frameScript}</script>`),
    ],
    ['task-board/index.html', page('Task board')],
    [
      'task-board/tasks.json',
      readFileSync(`${checkout}packages/examples/src/task-board/tasks.json`, 'utf8'),
    ],
    ['concurrent/index.html', page('Plant finder')],
  ]);
  for (const name of ['task-board', 'concurrent', ...(hasServer ? ['streaming'] : [])]) {
    files.set(`${name}/main.js`, await bundle(`examples/src/${name}/main.tsx`));
    files.set(`${name}/style.css`, await bundle(`examples/src/${name}/style.css`));
  }
  return files;
}
