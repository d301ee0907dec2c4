// Places where React goes round in circles. The first test freezes it, and the others fail on it.

import { act, Activity, startTransition, Suspense, use, useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { createLog, deferred, mount, sleep } from '#testing/render';
import { hydrate } from '../hydrate.ts';

test('an Activity that was hidden on the server and is visible on the client is a mismatch', async () => {
  const log = createLog();
  const onRecoverableError = () => log('recovered');
  const page = (mode) => <Activity mode={mode}>text</Activity>;
  const { container } = hydrate(page('hidden'), page('visible'), { onRecoverableError });
  await vi.waitFor(() => expect(container.textContent).toBe('text'), 10_000);
  expect(log.take()).toEqual(['recovered']);
});

test('two boundaries that wait for thrown promises come to rest', async () => {
  const data = deferred();
  const wait = {};
  let isLoaded = false;
  let calls = 0;
  function Panel({ name }) {
    const [waits, setWaits] = useState(false);
    wait[name] = () => setWaits(true);
    // The limit ends the test where the boundaries would go on for ever.
    if (waits && !isLoaded && ++calls < 500) throw data.promise;
    return name;
  }
  const { container } = await mount(
    ['a', 'b'].map((name) => (
      <Suspense key={name} fallback="…">
        <Panel name={name} />
      </Suspense>
    )),
  );
  await act(async () => {
    flushSync(wait.a);
    flushSync(wait.b);
  });
  expect(container.textContent).toBe('……');
  expect(calls).toBeLessThan(50);
  isLoaded = true;
  await act(async () => data.resolve());
  expect(container.textContent).toBe('ab');
});

test('two updates that wait for server HTML and for its fallback come to rest', async () => {
  const never = deferred().promise;
  let calls = 0;
  let update;
  function Waiting() {
    // The limit ends the test where the updates would go on for ever.
    return ++calls < 500 ? use(never) : 'gave up';
  }
  function Page({ content }) {
    update = useState(0)[1];
    return <Suspense fallback={content}>{content}</Suspense>;
  }
  const { container } = hydrate(<Page content="server" />, <Page content={<Waiting />} />);
  await vi.waitFor(() => expect(calls).toBeGreaterThan(0), 10_000);
  startTransition(() => update(1));
  flushSync(() => update(2));
  for (let before = -1; before !== calls; await sleep(50)) before = calls;
  expect(container.textContent).toBe('server');
});
