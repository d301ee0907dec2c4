// Places where React loses something, or keeps something stale. Each of these tests fails on it.

import {
  act,
  createContext,
  startTransition,
  Suspense,
  use,
  useActionState,
  useEffect,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createLog, deferred, mount, setActEnvironment, sleep } from '#testing/render';

function hydrate(serverNode, clientNode, options) {
  setActEnvironment(false);
  const container = document.createElement('div');
  container.innerHTML = renderToString(serverNode);
  const root = hydrateRoot(container, clientNode, options);
  onTestFinished(() => root.unmount());
  return { container, root };
}

const Read = ({ promise }) => use(promise);

test('queued actions survive a render that sets its own state and then throws', async () => {
  const log = createLog();
  const first = deferred();
  let call;
  let faults = 1;
  function Form() {
    const [, dispatch, isPending] = useActionState((_, name) => (log(name), first.promise), null);
    const [wasPending, setWasPending] = useState(false);
    call = dispatch;
    if (wasPending !== isPending) setWasPending(isPending);
    if (isPending && faults-- > 0) throw Error('once');
    return null;
  }
  await mount(<Form />, { onRecoverableError() {} });
  await act(async () => startTransition(() => ['a', 'b'].forEach((name) => call(name))));
  await act(async () => first.resolve());
  expect(log.take()).toEqual(['a', 'b']);
});

test('the errors of an abandoned hydration do not reach another root', async () => {
  const log = createLog();
  const never = deferred().promise;
  const page = (
    <Suspense fallback={<Read promise={never} />}>
      <Read promise={never} />
    </Suspense>
  );
  hydrate(
    <Suspense fallback="wait">
      <Read promise={deferred().promise} />
    </Suspense>,
    page,
    { onRecoverableError() {} },
  );
  await sleep(50);
  const other = createRoot(document.createElement('div'), { onRecoverableError: log });
  flushSync(() => other.render('other'));
  other.unmount();
  expect(log.take()).toEqual([]);
});

test('a boundary that gave up its server HTML retries in a task of its own', async () => {
  const data = deferred();
  const page = () => (
    <Suspense fallback="wait">
      <Read promise={data.promise} />
    </Suspense>
  );
  const { container, root } = hydrate(<Suspense>done</Suspense>, page());
  await sleep(50);
  flushSync(() => root.render(page()));
  data.resolve('done');
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
  expect(container.textContent).toBe('wait');
  await vi.waitFor(() => expect(container.textContent).toBe('done'), 10_000);
});

test('server HTML hydrates with the context that the server had', async () => {
  const log = createLog();
  const Theme = createContext('');
  const Themed = () => use(Theme);
  const boundary = (
    <Suspense>
      <Themed />
    </Suspense>
  );
  function App() {
    const [theme, setTheme] = useState('light');
    useEffect(() => setTheme('dark'), []);
    return <Theme value={theme}>{boundary}</Theme>;
  }
  const { container } = hydrate(<App />, <App />, { onRecoverableError: log });
  await vi.waitFor(() => expect(container.textContent).toBe('dark'), 10_000);
  expect(log.take()).toEqual([]);
});
