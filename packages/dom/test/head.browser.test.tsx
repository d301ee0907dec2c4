import { act, startTransition, Suspense } from 'react';
import { preconnect, prefetchDNS, preinit, preload, preloadModule } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { createTestRoot, mount, setActEnvironment } from '#testing/render';

const inHead = (selector) => [...document.head.querySelectorAll(selector)];
const sheet = (rules) => `data:text/css,${encodeURIComponent(rules)}`;

test('metadata goes to the head for as long as it is rendered', async () => {
  const page = (name) => (
    <p>
      <title>{name}</title>
      <meta name="author" content={name} />
      <link rel="author" href={`/${name}`} />
    </p>
  );
  const { container, render } = await mount(page('a'));
  await render(page('b'));
  expect([
    container.innerHTML,
    document.title,
    inHead('[name=author], [rel=author]').map((tag) => tag.outerHTML),
  ]).toEqual([
    '<p></p>',
    'b',
    ['<meta name="author" content="b">', '<link rel="author" href="/b">'],
  ]);
  await render(null);
  expect(inHead('[name=author], [rel=author]')).toEqual([]);
});

test('styles are shared, ranked by when their precedence was first seen, and kept', async () => {
  const style = (href, precedence) => (
    <style href={href} precedence={precedence}>{`.${href} {}`}</style>
  );
  const { render } = await mount(
    <>
      {style('a', 'low')}
      {style('b', 'high')}
      {style('a', 'low')}
    </>,
  );
  await render(style('c', 'low'));
  expect(inHead('style[data-href]').map((tag) => tag.dataset.href)).toEqual(['a', 'c', 'b']);
});

test('a transition commits only once its stylesheet applies', async () => {
  const { root } = createTestRoot();
  setActEnvironment(false);
  let width;
  const measure = (node) => void (width ??= getComputedStyle(node).width);
  startTransition(() =>
    root.render(
      <Suspense>
        <link rel="stylesheet" href={sheet('.wide { width: 77px }')} precedence="page" />
        <p className="wide" ref={measure} />
      </Suspense>,
    ),
  );
  await expect.poll(() => width).toBe('77px');
});

test('an async script runs once, however often it is rendered or asked for', async () => {
  window.scriptRuns = 0;
  const src = 'data:text/javascript,window.scriptRuns++';
  await mount(
    <>
      <script async src={src} />
      <script async src={src} />
    </>,
  );
  preinit(src, { as: 'script' });
  await expect.poll(() => window.scriptRuns).toBe(1);
  expect(inHead('script[src^="data:"]')).toHaveLength(1);
});

test('each hint gets one tag', () => {
  const { origin } = location;
  for (let round = 0; round < 2; round++) {
    prefetchDNS(origin);
    preconnect(origin, { crossOrigin: 'anonymous' });
    preload('data:,font', { as: 'font', type: 'font/woff2' });
    preloadModule('data:text/javascript,');
  }
  expect(
    inHead('[rel=dns-prefetch], [rel=preconnect], [as=font], [rel=modulepreload][href^=data]').map(
      (tag) => tag.outerHTML.replace(origin, ''),
    ),
  ).toEqual([
    '<link rel="dns-prefetch" href="">',
    '<link rel="preconnect" crossorigin="" href="">',
    '<link rel="preload" href="data:,font" as="font" crossorigin="" type="font/woff2">',
    '<link rel="modulepreload" href="data:text/javascript,">',
  ]);
});

test('a root on a whole document takes over its html, head and body', async () => {
  setActEnvironment(true);
  const frame = document.body.appendChild(document.createElement('iframe'));
  onTestFinished(() => frame.remove());
  const page = frame.contentDocument;
  const { body } = page;
  const root = createRoot(page);
  await act(async () =>
    root.render(
      <html lang="en">
        <head>
          <base href="/" />
        </head>
        <body className="dark">text</body>
      </html>,
    ),
  );
  expect([page.body, page.documentElement.outerHTML]).toEqual([
    body,
    '<html lang="en"><head><base href="/"></head><body class="dark">text</body></html>',
  ]);
  await act(async () => root.unmount());
  expect(page.documentElement.outerHTML).toBe('<html><head></head><body></body></html>');
});
