// The package that installs as `react` and as `react-dom`. Each of its files forwards to ramie.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inFolder, perEntry, projectRoot, specifier, type Files, type Survey } from './bundle.ts';

export function standIn(survey: Survey): Files {
  const read = (path: string): string => readFileSync(join(projectRoot, path), 'utf8');
  return inFolder('stand-in', {
    'package.json': read('packages/stand-in/package.json'),
    'README.md': read('packages/stand-in/README.md'),
    LICENSE: read('LICENSE'),
    ...perEntry(survey, '.js', (entry) => {
      return `module.exports = require("${specifier('ramie', entry)}");\n`;
    }),
    ...perEntry(survey, '.mjs', (entry) => {
      const target = specifier('ramie', entry);
      return `export * from "${target}";\nexport { default } from "${target}";\n`;
    }),
  });
}
