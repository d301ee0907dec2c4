// React DevTools' real backend, and the store of its real frontend, talking over a wall in one page.

import { describe, expect, test } from 'vitest';
import { bundle } from './apps.js';
import { eventually, openPage } from './helpers.js';

const TOOLS = `import * as backend from 'react-devtools-inline/backend';
  import * as frontend from 'react-devtools-inline/frontend';
  backend.initialize(window);
  const listeners = [[], []];
  const wall = (side) => ({
    listen: (listener) => (listeners[side].push(listener), () => {}),
    send: (event, payload) => listeners[1 - side].forEach((listener) => setTimeout(listener, 0, { event, payload })),
  });
  window.bridge = frontend.createBridge(window, wall(0));
  window.store = frontend.createStore(window.bridge, { supportsProfiling: true });
  frontend.initialize(window, { bridge, store });
  backend.activate(window, { bridge: backend.createBridge(window, wall(1)) });

  window.elements = () => Array.from({ length: store.numElements }, (_, index) => store.getElementAtIndex(index));
  window.address = (name) => {
    const { id } = elements().find(({ displayName }) => displayName === name);
    return { id, rendererID: store.getRendererIDForElement(id) };
  };
  window.inspectElement = (name) => new Promise((resolve, reject) => {
    bridge.addListener('inspectedElement', (answer) =>
      answer.type === 'full-data' ? resolve(answer.value) : reject(Error(JSON.stringify(answer))));
    bridge.send('inspectElement', { ...address(name), requestID: Math.random(), path: null, forceFullData: true });
  });`;

const APP = `import { Component, createContext, memo, Suspense, use, useContext, useEffect, useMemo, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  const Theme = createContext('');
  const useCounter = () => useState(0);
  const Row = memo(function Item({ label }) { return <li>{label}</li>; });
  class Legacy extends Component { state = { word: 'old' }; render() { return <i>{this.state.word}</i>; } }
  const slow = new Promise((resolve) => (window.finish = resolve));
  const Slow = () => use(slow);
  function Counter({ title }) {
    const theme = useContext(Theme);
    useEffect(() => {});
    const [count, setCount] = useCounter();
    const doubled = useMemo(() => count * 2, [count]);
    return <><button onClick={() => setCount(count + 1)}>{title} {theme} {doubled}</button>{['a', 'b'].slice(count).map((key) => <Row key={key} label={key} />)}</>;
  }
  const Waiting = () => 'wait';
  const App = () => <Theme value="dark"><Counter title="hi" /><Legacy /><Suspense fallback={<Waiting />}><Slow /></Suspense></Theme>;
  createRoot(document.getElementById('app')).render(<App />);`;

describe.each(['react', 'ramie'])('on %s', (runtime) => {
  test('DevTools shows the tree, props and hooks, edits them, and profiles', async () => {
    const page = await openPage();
    await page.route('http://localhost/', (route) =>
      route.fulfill({ contentType: 'text/html', body: '<div id="app"></div>' }),
    );
    await page.goto('http://localhost/');
    // DevTools finds hooks in stack traces, and ignores frames that have no address.
    const addScript = (name, code) =>
      page.addScriptTag({ content: `${code}\n//# sourceURL=http://localhost/${name}.js` });
    // The frontend's own React is a production build, which DevTools leaves alone.
    await addScript('tools', await bundle(TOOLS, { plugins: [], minify: true, keepNames: true }));
    await addScript('app', await bundle(APP, runtime === 'react' ? { plugins: [] } : {}));
    const tree = () =>
      page.evaluate(() =>
        elements()
          .map(({ depth, displayName, key }) => depth + displayName + (key ?? ''))
          .join(' '),
      );

    await eventually(tree).toBe(
      '0App 1Context.Provider 2Counter 3Itema 3Itemb 2Legacy 2Suspense 3Waiting',
    );
    await page.evaluate(() => store.profilerStore.startProfiling());
    await page.evaluate(() => window.finish('done'));
    await page.waitForTimeout(500);
    await page.click('button');
    await eventually(tree).toBe('0App 1Context.Provider 2Counter 3Itemb 2Legacy 2Suspense 3Slow');

    await page.evaluate(() => store.profilerStore.stopProfiling());
    const profiled = () =>
      page.evaluate(() => {
        const commit = store.profilerStore.profilingData?.dataForRoots
          .values()
          .next()
          .value.commitData.at(-1);
        return [...(commit?.fiberActualDurations.keys() ?? [])].map(
          (id) => store.getElementByID(id)?.displayName,
        );
      });
    await eventually(profiled).toContain('Counter');
    expect(await profiled()).not.toContain('Legacy');

    const { props, hooks, owners } = await page.evaluate(() => inspectElement('Counter'));
    expect([
      props.data,
      owners[0].displayName,
      hooks.data.map(({ name }) => name),
      hooks.data[0].value,
      hooks.data[3].value,
    ]).toEqual([{ title: 'hi' }, 'App', ['Context', 'Effect', 'Counter', 'Memo'], 'dark', 2]);

    await page.evaluate(() => {
      bridge.send('overrideValueAtPath', {
        ...address('Counter'),
        type: 'hooks',
        hookID: 1,
        path: [],
        value: 21,
      });
      bridge.send('overrideValueAtPath', {
        ...address('Counter'),
        type: 'props',
        path: ['title'],
        value: 'edited',
      });
      bridge.send('overrideValueAtPath', {
        ...address('Legacy'),
        type: 'state',
        path: ['word'],
        value: 'new',
      });
    });
    await eventually(() => page.innerText('#app')).toBe('edited dark 42newdone');
    await page.evaluate(() =>
      bridge.send('overrideSuspense', { ...address('Suspense'), forceFallback: true }),
    );
    await eventually(() => page.innerText('#app')).toMatch(/wait$/);
    expect(page.errors).toEqual([]);
  });
});
