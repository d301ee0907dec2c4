// Gets ramie into a project outside the checkout, the way a user would.

import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));

/** The environment of a user's shell: what npm and Vitest set would change how tools behave. */
export function shellEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const ours =
    /^(?:npm_(?:package|lifecycle|command|config_local_prefix)|VITEST|NODE_(?:ENV|PATH)$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !ours.test(name));
  return { ...Object.fromEntries(inherited), NO_COLOR: '1', ...extra };
}

/** Runs a program to its end and returns its standard output. A failure carries all that it printed. */
export function run(
  folder: string,
  [program, ...args]: string[],
  variables?: NodeJS.ProcessEnv,
): Promise<string> {
  const options = { cwd: folder, env: shellEnvironment(variables), maxBuffer: 2 ** 26 };
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, output) => {
      if (error) reject(new Error(`${error.message}\n${output}`));
      else resolve(output.trim());
    });
  });
}

export function createFolder(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), 'ramie-')));
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Packs the package in `folder`, as it is built now, and returns the tarball's path. */
export async function pack(folder: string, destination: string): Promise<string> {
  const command = ['npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination'];
  return join(destination, await run(folder, [...command, destination]));
}

export function install(project: string, ...specifiers: string[]): Promise<string> {
  const quickly = ['--prefer-offline', '--no-audit', '--no-fund'];
  return run(project, ['npm', 'install', ...quickly, ...specifiers]);
}
