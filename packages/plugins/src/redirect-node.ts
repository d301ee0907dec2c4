// Makes Node itself load ramie for `react` and `react-dom`. No bundler alias reaches the
// dependencies that a server or a test runner leaves to Node.

import Module, { createRequire, register } from 'node:module';
import { ramieEntry } from './entries.ts';

interface CommonJsLoader {
  _resolveFilename: (this: unknown, request: string, ...rest: unknown[]) => string;
}

const INSTALLED = Symbol.for('ramie.redirectsNode');

function isServerComponentsProcess(): boolean {
  const options = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  return /(?:--conditions|-C)[= ]react-server\b/.test(options);
}

export function redirectNode(): void {
  if (INSTALLED in Module || isServerComponentsProcess()) return;
  Object.defineProperty(Module, INSTALLED, { value: true });

  register('./resolve-hook.js', import.meta.url);

  // Node 20 has no public hook for `require`.
  const loader = Module as unknown as CommonJsLoader;
  const resolveFilename = loader._resolveFilename;
  const requireFromRamie = createRequire(import.meta.url);
  loader._resolveFilename = function (request, ...rest) {
    const entry = ramieEntry(request);
    return entry === null
      ? resolveFilename.call(this, request, ...rest)
      : requireFromRamie.resolve(entry);
  };
}
