import {
  act,
  Activity,
  lazy,
  startTransition,
  Suspense,
  use,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  createLog,
  createTestRoot,
  deferred,
  mount,
  setActEnvironment,
  visibleText,
} from '#testing/render';

function setUp() {
  const log = createLog();
  const counter = { log };
  counter.Counter = function Counter() {
    const [count, setCount] = useState(0);
    counter.set = setCount;
    useLayoutEffect(() => (log('+layout'), () => log('-layout')), []);
    useEffect(() => (log('+passive'), () => log('-passive')), []);
    return <b>{count}</b>;
  };
  return counter;
}

const Read = ({ from }) => (typeof from === 'string' ? from : use(from));

describe('Suspense', () => {
  test('that suspends on an update hides its content, which keeps its state and passive effects', async () => {
    const counter = setUp();
    const { Counter, log } = counter;
    const app = (from) => (
      <Suspense fallback="wait">
        <Counter />
        <Read from={from} />
      </Suspense>
    );
    const { container, render } = await mount(app('a'));
    await act(async () => counter.set(1));
    const node = container.firstChild;
    log.take();

    const data = deferred();
    await render(app(data.promise));
    expect([visibleText(container), log.take()]).toEqual(['wait', ['-layout']]);
    await act(async () => data.resolve('b'));
    expect([visibleText(container), log.take(), container.firstChild]).toEqual([
      '1b',
      ['+layout'],
      node,
    ]);
  });

  test('keeps its content during a transition, which does not wait for a new boundary', async () => {
    const [first, second] = [deferred(), deferred()];
    const app = (from, more) => (
      <Suspense fallback="outer">
        <Read from={from} />
        {more}
      </Suspense>
    );
    const { container, root } = await mount(app('old'));
    const inner = (
      <Suspense fallback=" inner">
        <Read from={second.promise} />
      </Suspense>
    );
    await act(async () => startTransition(() => root.render(app(first.promise, inner))));
    expect(visibleText(container)).toBe('old');
    await act(async () => first.resolve('new'));
    expect(visibleText(container)).toBe('new inner');
  });

  test('waits for lazy types, thrown promises and promises as children, which all start at once', async () => {
    const log = createLog();
    const [code, thrown, child] = [deferred(), deferred(), deferred()];
    const Lazy = lazy(() => (log('load'), code.promise));
    let result;
    void thrown.promise.then((value) => (result = value));
    function Old() {
      if (!result) throw thrown.promise;
      return result;
    }
    const { container } = await mount(
      <Suspense fallback="wait">
        <Old />
        <Lazy />
        <p>{child.promise}</p>
      </Suspense>,
    );
    expect([visibleText(container), log.take()]).toEqual(['wait', ['load']]);
    await act(async () => [
      code.resolve({ default: () => 'b' }),
      thrown.resolve('a'),
      child.resolve('c'),
    ]);
    expect(visibleText(container)).toBe('abc');
  });

  test('is not needed for a thenable that carries its result', async () => {
    const { container } = await mount(
      <Read from={{ then() {}, status: 'fulfilled', value: 'ready' }} />,
    );
    expect(container.textContent).toBe('ready');
  });

  test('passes a rejection on as an error', async () => {
    const data = deferred();
    await mount(
      <Suspense>
        <Read from={data.promise} />
      </Suspense>,
    );
    await expect(act(async () => data.reject(Error('lost')))).rejects.toThrow('lost');
  });
});

describe('Activity', () => {
  test('hides its content, which keeps its state and loses all its effects', async () => {
    const counter = setUp();
    const { Counter, log } = counter;
    const app = (mode) => (
      <Activity mode={mode}>
        <Counter />
      </Activity>
    );
    const { container, render } = await mount(app('hidden'));
    expect([container.textContent, visibleText(container), log.take()]).toEqual(['0', '', []]);
    await render(app('visible'));
    expect(log.take()).toEqual(['+layout', '+passive']);
    await render(app('hidden'));
    await act(async () => counter.set(1));
    expect([container.textContent, visibleText(container), log.take()]).toEqual([
      '1',
      '',
      ['-layout', '-passive'],
    ]);
  });

  test('shows no fallback for what suspends while hidden, and leaves an inner one hidden', async () => {
    const data = deferred();
    const app = (mode) => (
      <Suspense fallback="wait">
        shown
        <Activity mode={mode}>
          <Read from={data.promise} />
          <Activity mode="hidden">never</Activity>
        </Activity>
      </Suspense>
    );
    const { container, render } = await mount(app('hidden'));
    expect(visibleText(container)).toBe('shown');
    await render(app('visible'));
    expect(visibleText(container)).toBe('wait');
    await act(async () => data.resolve(' data'));
    expect(visibleText(container)).toBe('shown data');
  });
});

test('a root takes a promise that is about to settle', async () => {
  const { container, root } = createTestRoot();
  setActEnvironment(false);
  startTransition(() => root.render(Promise.resolve('done')));
  await vi.waitFor(() => expect(container.textContent).toBe('done'), 10_000);
});

test("new text in nested hidden content leaves a stranger's text alone", async () => {
  const { container, render } = await mount(<main />);
  container.firstChild.append('theirs');
  await render(
    <main>
      <Activity mode="hidden">
        <Activity mode="hidden">ours</Activity>
      </Activity>
    </main>,
  );
  expect(container.textContent).toBe('theirs');
});
