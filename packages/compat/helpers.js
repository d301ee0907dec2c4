// Copied into each suite before it runs.

import { execFile, spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV|TEST$|npm_)/.test(name)),
);

export const eventually = (read) => expect.poll(read, { timeout: 15_000 });

/** Writes files into a folder, and returns its path. */
export function project(name, files) {
  const folder = resolve(name);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(resolve(folder, path)), { recursive: true });
    writeFileSync(resolve(folder, path), text);
  }
  return folder;
}

export function run(cwd, command, variables) {
  return new Promise((succeed, fail) => {
    execFile(
      'sh',
      ['-c', command],
      { cwd, env: { ...env, ...variables } },
      (error, output, errors) =>
        error ? fail(Error(`${command}\n${output}\n${errors}`)) : succeed(output + errors),
    );
  });
}

/** Starts a server for the length of the test, and returns the address that it prints. */
export function startServer(cwd, command, variables) {
  const server = spawn('sh', ['-c', command], {
    cwd,
    env: { ...env, ...variables },
    detached: true,
  });
  onTestFinished(() => process.kill(-server.pid));
  let output = '';
  return new Promise((succeed, fail) => {
    server.stderr.on('data', (text) => (output += text));
    server.stdout.on('data', (text) => {
      const url = /http:\/\/localhost:\d+/.exec((output += text));
      if (url) succeed(url[0]);
    });
    server.on('exit', () => fail(Error(output)));
  });
}

/** A page whose `errors` collects what it prints or throws. */
export async function openPage() {
  const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
  onTestFinished(() => browser.close());
  const page = Object.assign(await browser.newPage(), { errors: [] });
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  return page;
}
