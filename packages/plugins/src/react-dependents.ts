// Finds the installed packages that lead to React. A server build must bundle them, or they would
// import the real React when the server starts.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REACT_PACKAGES } from './entries.ts';

type Manifest = Record<string, Record<string, string> | undefined>;

interface Installed {
  name: string;
  folder: string;
  dependents: Installed[];
}

export interface ReactDependent {
  name: string;
  /** A Vite plugin uses it, and so may have had Node load it before ramie's plugin could step in. */
  isUsedByPlugin: boolean;
}

const RUNTIME_FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies'];

/** The closest folder at `path` from `start` or from a folder above it that holds a package. */
function findPackage(start: string, path: string): string | null {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, path, 'package.json'))) return realpathSync(join(folder, path));
    if (folder === dirname(folder)) return null;
  }
}

function dependencyNames(folder: string, fields: string[]): string[] {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  return fields.flatMap((field) => Object.keys(manifest[field] ?? {}));
}

function isVitePlugin({ folder }: Installed): boolean {
  return dependencyNames(folder, ['peerDependencies']).includes('vite');
}

export function findReactDependents(root: string): ReactDependent[] {
  const appFolder = findPackage(root, '.');
  if (appFolder === null) return [];
  const app: Installed = { name: '', folder: appFolder, dependents: [] };
  const installed = new Map([[appFolder, app]]);
  const leadToReact = new Set<Installed>();

  // Both loops also visit what is added while they run.
  for (const user of installed.values()) {
    const fields = user === app ? [...RUNTIME_FIELDS, 'devDependencies'] : RUNTIME_FIELDS;
    for (const name of dependencyNames(user.folder, fields)) {
      if (REACT_PACKAGES.includes(name)) {
        leadToReact.add(user);
        continue;
      }
      const folder = findPackage(user.folder, join('node_modules', name));
      if (folder === null) continue;
      if (!installed.has(folder)) installed.set(folder, { name, folder, dependents: [] });
      installed.get(folder)!.dependents.push(user);
    }
  }
  for (const { dependents } of leadToReact) {
    for (const dependent of dependents) leadToReact.add(dependent);
  }
  leadToReact.delete(app);
  return Array.from(leadToReact, (dependent) => ({
    name: dependent.name,
    isUsedByPlugin:
      dependent.dependents.some(isVitePlugin) &&
      dependencyNames(dependent.folder, ['peerDependencies']).includes('react'),
  }));
}
