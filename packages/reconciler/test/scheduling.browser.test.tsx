import { startTransition, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { expect, test } from 'vitest';
import { createLog, createTestRoot, setActEnvironment } from '#testing/render';

/** Outlasts a slice, so that a render which can yield does so after it. */
function spin() {
  for (const end = performance.now() + 6; performance.now() < end;);
}

function renderNow(node) {
  const { root, container } = createTestRoot();
  setActEnvironment(false);
  flushSync(() => root.render(node));
  return { root, container };
}

test('a click interrupts a transition, which then starts again', async () => {
  const log = createLog();
  let setPage;
  let onSlowRender = () => {};
  function Slow({ name, page }) {
    if (page === 'new') {
      log(`render ${name}`);
      spin();
      onSlowRender();
    }
    return <p>{page}</p>;
  }
  function App() {
    const [page, set] = useState('old');
    const [clicks, setClicks] = useState(0);
    setPage = set;
    useLayoutEffect(() => log(`commit ${page} ${clicks}`));
    return (
      <button onClick={() => setClicks(1)}>
        <Slow name="a" page={page} />
        <Slow name="b" page={page} />
      </button>
    );
  }
  const { container } = renderNow(<App />);
  onSlowRender = () => {
    onSlowRender = () => {};
    queueMicrotask(() => container.firstChild.click());
  };
  startTransition(() => setPage('new'));
  await expect.poll(() => container.textContent).toBe('newnew');
  expect(log.take()).toEqual([
    'commit old 0',
    'render a',
    'commit old 1',
    'render a',
    'render b',
    'commit new 1',
  ]);
});

test('a store that changes between slices is never seen torn', async () => {
  const log = createLog();
  let value = 'a';
  function Reader() {
    const shown = useSyncExternalStore(
      () => () => {},
      () => value,
    );
    spin();
    queueMicrotask(() => (value = 'b'));
    return <i>{shown}</i>;
  }
  const { root, container } = renderNow(null);
  const record = () => log(container.textContent);
  startTransition(() =>
    root.render(
      <p ref={record}>
        <Reader />
        <Reader />
      </p>,
    ),
  );
  await expect.poll(() => container.textContent).not.toBe('');
  expect(log.take()).toEqual(['bb']);
});

test('a transition that is interrupted again and again finishes in the end', async () => {
  const Slow = ({ isOn }) => (isOn && spin(), (<i />));
  let setTicks;
  function App({ isOn }) {
    [, setTicks] = useState(0);
    return (
      <>
        {String(isOn)}
        {Array.from({ length: 10 }, (_, key) => (
          <Slow key={key} isOn={isOn} />
        ))}
      </>
    );
  }
  const { root, container } = renderNow(<App isOn={false} />);
  const timer = setInterval(() => flushSync(() => setTicks((ticks) => ticks + 1)), 10);
  startTransition(() => root.render(<App isOn />));
  await expect
    .poll(() => container.textContent, { timeout: 30_000 })
    .toBe('true')
    .finally(() => clearInterval(timer));
});
