// Runs the built package in processes of its own, where nothing else touches the heap.

import { expect, test } from 'vitest';
import { checkout, run } from '#testing/package';

const PRELUDE = `
const R = require('ramie'), h = R.createElement;
const tick = () => new Promise(setImmediate);
async function heap() { for (let i = 0; i < 3; i++) { await tick(); gc(); } return process.memoryUsage().heapUsed; }
const never = new Promise(() => {});
const Theme = R.createContext(0);
const Row = () => { R.useState(() => Array(100).fill(0)); R.useEffect(() => {}); return h('p', { id: R.useId(), onClick() {} }, R.use(Theme)); };
const Wait = ({ on }) => R.use(on);
const page = (on) => h(Theme, { value: 1 }, h('main', null, Array.from({ length: 20 }, (_, key) => h(Row, { key })), h(R.Suspense, null, h(Wait, { on }))));
/** Prints how many bytes each cycle leaves behind. */
async function growth(cycles, cycle) {
  for (let i = 0; i < 300; i++) await cycle(i);
  const before = await heap();
  for (let i = 0; i < cycles; i++) await cycle(i);
  console.log(((await heap()) - before) / cycles);
}`;

function node(code, ...flags) {
  return run(
    checkout,
    ['node', '--expose-gc', ...flags, '--input-type=commonjs', '-e', PRELUDE + code],
    { NODE_ENV: 'production' },
  );
}

// A tree that leaked would weigh over 20,000 bytes.
const MOST_BYTES = 1000;

test('the heap is flat over 1,000 mounts and unmounts', async () => {
  const bytes = await node(`
    import('happy-dom').then(({ Window }) => {
      const { document } = (globalThis.window = new Window());
      const root = require('ramie/client').createRoot(document.createElement('div'));
      return growth(1000, () => { R.flushSync(() => root.render(page(new Promise(() => {})))); R.flushSync(() => root.render(null)); return tick(); });
    });`);
  expect(Number(bytes)).toBeLessThan(MOST_BYTES);
});

test('the heap is flat over 10,000 server renders, half of them aborted on a promise that lives on', async () => {
  const bytes = await node(`
    const { Writable } = require('node:stream');
    growth(10000, (index) => new Promise((done) => {
      const stream = require('ramie/server').renderToPipeableStream(page(index % 2 ? never : Promise.resolve('a')), {
        onError() {},
        onShellReady() { stream.pipe(new Writable({ write: (_, __, next) => next() })).on('finish', done); if (index % 2) stream.abort(); },
      });
    }));`);
  expect(Number(bytes)).toBeLessThan(MOST_BYTES);
});

test('a component that renders itself without end fails within a small heap', async () => {
  const output = await node(
    `
    import('happy-dom').then(({ Window }) => {
      const { document } = (globalThis.window = new Window());
      const Endless = () => h('div', null, h(Endless));
      const root = require('ramie/client').createRoot(document.createElement('div'), { onUncaughtError: (error) => console.log(error.message) });
      R.flushSync(() => root.render(h(Endless)));
    });`,
    '--max-old-space-size=128',
  );
  expect(output).toContain('Does <Endless> render itself without end?');
});

test('no entry touches a DOM when it is imported, or keeps Node alive', async () => {
  const entries = [
    'client',
    'server',
    'server.browser',
    'server.edge',
    'static',
    'static.edge',
    'test-utils',
  ];
  const output = await node(`
    for (const entry of ${JSON.stringify(entries)}) require('ramie/' + entry);
    require('ramie/server.browser').renderToReadableStream(page(never)).then(() => console.log('shell'));`);
  expect(output).toBe('shell');
});
