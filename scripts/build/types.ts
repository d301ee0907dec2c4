// Declarations. They re-export those of @types/react and @types/react-dom, so that an element or a
// component has the same type whichever name it was imported by.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inFolder, perEntry, projectRoot, specifier, type Files, type Survey } from './bundle.ts';

/** Entries that React has under these names, and where their types are. */
const REACT_ENTRY = /^jsx-/;
const REACT_DOM_ENTRY = /^(?:client|server|static|test-utils)/;

/** @types/react uses `export =`, which `export *` cannot forward, so its members are listed. */
function reactExports(): string {
  const source = readFileSync(join(projectRoot, 'node_modules/@types/react/index.d.ts'), 'utf8');
  const namespace = /^declare namespace React \{$.*?^\}/ms.exec(source)![0];
  const members = namespace.matchAll(
    /^ {4}(?:export )?(?:interface|type|function|const|class|namespace) (\w+)/gm,
  );
  const names = new Set(Array.from(members, (match) => match[1]));
  return `export {\n${Array.from(names, (name) => `  ${name},\n`).join('')}} from 'react';\n`;
}

function declarations(entry: string): string {
  if (entry === 'index')
    return `${reactExports()}export * from 'react-dom';\n${ownDeclarations(entry)}`;
  if (REACT_ENTRY.test(entry)) return `export * from '${specifier('react', entry)}';\n`;
  if (REACT_DOM_ENTRY.test(entry)) return `export * from '${specifier('react-dom', entry)}';\n`;
  return ownDeclarations(entry);
}

function ownDeclarations(entry: string): string {
  const own = join(projectRoot, `packages/ramie/types/${entry}.d.cts`);
  return existsSync(own) ? readFileSync(own, 'utf8') : 'export {};\n';
}

export function types(survey: Survey): Files {
  return inFolder('types', {
    ...perEntry(survey, '.d.cts', declarations),
    ...perEntry(
      survey,
      '.d.ts',
      (entry) => `import * as entry from './${entry}.cjs';
export * from './${entry}.cjs';
export default entry;
`,
    ),
  });
}
