// The recipes of docs/setup.md.

import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { bundle, runInPage, SHOWS_RUNTIME } from './apps.js';
import { project, run } from './helpers.js';

const compile = (source, format) =>
  transformSync(source, { loader: 'jsx', jsx: 'automatic', format }).code;
const CLIENT = `${SHOWS_RUNTIME} import { createRoot } from 'react-dom/client'; createRoot(document.getElementById('app')).render(app);`;
const SERVER = `${SHOWS_RUNTIME} import { renderToString } from 'react-dom/server'; console.log(renderToString(app));`;

async function expectCounter(script) {
  const page = await runInPage(script);
  await page.click('button');
  expect([await page.textContent('button'), page.errors]).toEqual(['ramie 1', []]);
}

test('esbuild', async () => {
  await expectCounter(await bundle(CLIENT, { minify: true }));
});

test.each(['development', 'production'])('webpack, in %s', async (mode) => {
  const folder = project('with-webpack', {
    'src/index.js': compile(CLIENT),
    'build.cjs': `require('webpack')({ mode: '${mode}', resolve: { alias: { react: 'ramie', 'react-dom': 'ramie' } } },
      (error, stats) => console.log(error ?? stats.toString('errors-only')));`,
  });
  expect((await run(folder, 'node build.cjs')).trim()).toBe('');
  await expectCounter(readFileSync(`${folder}/dist/main.js`, 'utf8'));
});

test('Jest, with jsdom and fake timers', async () => {
  const folder = project('with-jest', {
    'package.json': JSON.stringify({
      jest: {
        testEnvironment: 'jsdom',
        transform: {},
        moduleNameMapper: { '^react(?:-dom)?(/.*)?$': 'ramie$1' },
      },
    }),
    'app.spec.js': compile(
      `${SHOWS_RUNTIME} import { fireEvent, render, screen } from '@testing-library/react';
      test('counts', async () => {
        jest.useFakeTimers();
        render(app);
        fireEvent.click(screen.getByRole('button'));
        await screen.findByText('ramie 1');
        await React.act(async () => {});
      });`,
      'cjs',
    ),
  });
  expect(await run(folder, 'npx jest')).toMatch(/Tests: +1 passed/);
});

test('plain tsc with jsxImportSource, which also catches a wrong prop', async () => {
  const compilerOptions = {
    strict: true,
    jsx: 'react-jsx',
    jsxImportSource: 'ramie',
    module: 'nodenext',
    types: [],
  };
  const folder = project('with-tsc', {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'main.tsx': `import React, { useState, type ReactNode } from 'ramie';
      import { renderToString } from 'ramie/server';
      import { history, type TraceEvent } from 'ramie/trace';
      const Count = ({ label }: { label: string }): ReactNode => <p>{label + useState(1)[0]}</p>;
      // @ts-expect-error
      const wrong = <Count label={1} />;
      const events: TraceEvent[] = history();
      console.log(renderToString(<React.Fragment><Count label="n" /></React.Fragment>), events.length);`,
  });
  expect(await run(folder, 'npx tsc && node main.js')).toBe('<p>n1</p> 0\n');
});

test('node --import ramie/register, for import and for require', async () => {
  const folder = project('with-node', {
    'app.mjs': compile(SERVER),
    'app.cjs': compile(SERVER, 'cjs'),
  });
  const output = await run(
    folder,
    'node --import ramie/register app.mjs && node --import ramie/register app.cjs',
  );
  expect(output).toBe('<button>ramie 0</button>\n'.repeat(2));
});

test('the stand-in installs as react and react-dom, with no complaint about peers', async () => {
  const standIn = `file:${process.env.RAMIE_STAND_IN}`;
  const dependencies = {
    ramie: `file:${process.env.RAMIE_TARBALL}`,
    react: standIn,
    'react-dom': standIn,
    'react-redux': '9',
    redux: '5',
  };
  const folder = project('../swapped', {
    'package.json': JSON.stringify({ dependencies }),
    'app.mjs': compile(SERVER),
    'app.cjs': compile(SERVER, 'cjs'),
  });
  await run(folder, 'npm install --strict-peer-deps --prefer-offline --no-audit && npm ls react');
  expect(await run(folder, 'node app.mjs && node app.cjs')).toBe(
    '<button>ramie 0</button>\n'.repeat(2),
  );
});
