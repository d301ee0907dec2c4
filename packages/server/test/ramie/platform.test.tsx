// @vitest-environment node

// Corners of the specifications of streams, HTTP and Node.

import { once } from 'node:events';
import { validateHeaderValue } from 'node:http';
import { connect, createServer } from 'node:http2';
import { Writable } from 'node:stream';
import { Suspense, use } from 'react';
import { preload } from 'react-dom';
import { renderToPipeableStream, renderToReadableStream } from 'react-dom/server';
import { prerender } from 'react-dom/static';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createLog, deferred } from '#testing/render';

const Wait = ({ on }) => use(on);
const waiting = (on) => (
  <p>
    <Suspense fallback="wait">
      <Wait on={on} />
    </Suspense>
  </p>
);

describe.each([
  ['a render', renderToReadableStream],
  ['a prelude', async (element) => (await prerender(element)).prelude],
])('the stream of %s', (_, open) => {
  test.each([
    [null, ''],
    ['é😀', 'é😀'],
  ])('ends for readers that bring their own buffers, with the content %s', async (node, html) => {
    const reader = (await open(node)).getReader({ mode: 'byob' });
    const reads = Array.from({ length: 3 }, () => reader.read(new Uint8Array(100)));
    const chunks = await Promise.all(reads);
    expect(Buffer.concat(chunks.map(({ value }) => value)).toString()).toBe(html);
    expect(chunks.at(-1).done).toBe(true);
  });

  test('needs no Blob, which a simulated DOM replaces with one that has no streams', async () => {
    vi.stubGlobal('Blob', undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    const { value } = await (await open('text')).getReader().read();
    expect(Buffer.from(value).toString()).toBe('text');
  });
});

test('an HTTP/2 client that left before the shell was ready stops the render', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const session = connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => void (session.destroy(), server.close()));
  const asked = session.request();
  const [, response] = await once(server, 'request');
  asked.close();
  response.stream.destroy();
  await once(response, 'close');

  const log = createLog();
  const stream = renderToPipeableStream(waiting(deferred().promise), {
    onShellReady: () => stream.pipe(response),
    onError: (error) => log(error.message),
  });
  await expect.poll(log.take).toEqual(['The destination stream closed early.']);
});

test('a destination that throws is destroyed, so that its client does not wait for ever', async () => {
  const failure = Error('too long');
  const target = new Writable();
  target.write = () => {
    throw failure;
  };
  const log = createLog();
  const stream = renderToPipeableStream(waiting(deferred().promise), {
    onShellReady: () => stream.pipe(target),
    onError: log,
  });
  expect(await once(target, 'error')).toEqual([failure]);
  expect(log.take()).toEqual([failure]);
});

test('the Link header holds only characters that HTTP allows', async () => {
  function Page() {
    preload('/字体😀\0\ud800.woff2', { as: 'font', type: '字' });
  }
  const { promise, resolve } = deferred();
  const stream = renderToPipeableStream(<Page />, {
    onHeaders: resolve,
    onShellReady: () => stream.pipe(new Writable()),
  });
  const { Link } = await promise;
  validateHeaderValue('Link', Link);
  expect(Link).toContain('</%E5%AD%97%E4%BD%93%F0%9F%98%80%00%EF%BF%BD.woff2>');
});
