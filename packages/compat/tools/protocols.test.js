// Tools that reach inside React.

import { transformSync } from '@babel/core';
import { expect, test } from 'vitest';
import { bundle, runInPage } from './apps.js';
import { eventually, project, run } from './helpers.js';

test('output of the React Compiler runs, and skips what it has memoised', async () => {
  const source = `import { useState } from 'react'; import { createRoot } from 'react-dom/client';
    const Still = () => { 'use no memo'; window.renders = (window.renders ?? 0) + 1; return <i />; };
    function App() { const [count, setCount] = useState(0); return <p><button onClick={() => setCount(count + 1)}>{count}</button><Still /></p>; }
    createRoot(document.getElementById('app')).render(<App />);`;
  const { code } = transformSync(source, {
    filename: 'app.jsx',
    plugins: ['babel-plugin-react-compiler'],
    presets: [['@babel/preset-react', { runtime: 'automatic' }]],
  });
  expect(code).toContain('react/compiler-runtime');
  const page = await runInPage(await bundle(code));
  await page.click('button');
  expect([
    await page.textContent('button'),
    await page.evaluate(() => window.renders),
    page.errors,
  ]).toEqual(['1', 1, []]);
});

test('eslint-plugin-react-hooks applies to hooks that come from ramie', async () => {
  const folder = project('with-eslint', {
    'eslint.config.js':
      "import hooks from 'eslint-plugin-react-hooks'; export default [hooks.configs.flat.recommended];",
    'app.js':
      "import { useEffect } from 'ramie'; export function App({ id }) { if (id) useEffect(() => console.log(id), []); }",
  });
  expect(await run(folder, 'npx eslint app.js || true')).toMatch(
    /rules-of-hooks[^]*exhaustive-deps/,
  );
});

test.each(['development', 'production'])(
  "a payload from React's Flight server renders, on the server and in a browser, in %s",
  async (mode) => {
    const folder = project('with-flight', {
      'server.cjs': `const { createElement: h, Suspense } = require('react');
      const { registerClientReference, renderToPipeableStream } = require('react-server-dom-webpack/server');
      const Counter = registerClientReference(() => {}, 'counter', 'Counter');
      async function Slow() { await new Promise((resolve) => setTimeout(resolve, 20)); return [h('b', { key: 1 }, 'slow'), h(Counter, { key: 2, start: Promise.resolve(5) })]; }
      function Page() { require('react-dom').preload('data:,font', { as: 'font' }); return h('main', null, h(Suspense, { fallback: 'wait' }, h(Slow))); }
      renderToPipeableStream(h(Page), { 'counter#Counter': { id: 'counter', chunks: [], name: 'Counter' } }).pipe(process.stdout);`,
    });
    const payload = await run(folder, 'node --conditions react-server server.cjs', {
      NODE_ENV: mode,
    });
    const page = await runInPage(
      await bundle(
        `import { use, useState } from 'react';
      import { hydrateRoot } from 'react-dom/client';
      import { renderToReadableStream } from 'react-dom/server';
      function Counter({ start }) { const [count, setCount] = useState(use(start)); return <button onClick={() => setCount(count + 1)}>{count}</button>; }
      window.__webpack_require__ = Object.assign(() => ({ Counter }), { u: String });
      const { createFromReadableStream } = require('react-server-dom-webpack/client.browser');
      const Root = ({ tree }) => use(tree);
      const decode = () => <Root tree={createFromReadableStream(new Blob([${JSON.stringify(payload)}]).stream())} />;
      renderToReadableStream(decode()).then(async (stream) => {
        await stream.allReady;
        const app = document.getElementById('app');
        app.innerHTML = window.served = await new Response(stream).text();
        hydrateRoot(app, decode());
      });`,
        { minify: mode === 'production' },
      ),
    );
    await eventually(async () => (await page.click('button'), page.textContent('main'))).toBe(
      'slow6',
    );
    expect([
      await page.evaluate(() => window.served),
      await page.locator('[as=font]').count(),
      page.errors,
    ]).toEqual([
      expect.stringContaining('<main><!--$--><b>slow</b><button>5</button><!--/$--></main>'),
      1,
      [],
    ]);
  },
);

test.each(['development', 'production'])(
  'a react-reconciler renderer runs with ramie as its react, in %s',
  async (mode) => {
    const folder = project('with-reconciler', {
      'app.cjs': `const React = require('react'), h = React.createElement;
      let priority = 0;
      const given = { supportsMutation: true, isPrimaryRenderer: true, noTimeout: -1, scheduleTimeout: setTimeout, cancelTimeout: clearTimeout,
        NotPendingTransition: null, HostTransitionContext: React.createContext(null), getRootHostContext: () => ({}),
        createTextInstance: (text) => ({ text }), commitTextUpdate: (node, _, text) => (node.text = text),
        appendChildToContainer: (screen, node) => screen.push(node), resetAfterCommit: (screen) => console.log(screen.map((node) => node.text).join('')),
        setCurrentUpdatePriority: (next) => (priority = next), getCurrentUpdatePriority: () => priority, resolveUpdatePriority: () => priority || 32 };
      const renderer = require('react-reconciler')(new Proxy(given, { get: (all, name) => all[name] ?? (/^supports/.test(name) ? false : () => null) }));
      const Theme = React.createContext('');
      class Label extends React.Component { state = { text: 'a' }; componentDidMount() { this.setState({ text: 'b' }); } render() { return this.state.text; } }
      function App() {
        const [count, setCount] = React.useState(0);
        React.useEffect(() => React.startTransition(() => setCount(1)), []);
        return React.use(Theme) + count;
      }
      const root = renderer.createContainer([], 1, null, false, null, '', console.error, console.error, console.error, null);
      renderer.updateContainer(h(Theme, { value: 'findDOMNode' in React ? 'ramie' : 'React' }, h(App), h(Label)), root);`,
    });
    expect(await run(folder, 'node --import ramie/register app.cjs', { NODE_ENV: mode })).toBe(
      'ramie0a\nramie0b\nramie1b\n',
    );
  },
);
