import {
  act,
  startTransition,
  Suspense,
  use,
  useActionState,
  useDeferredValue,
  useLayoutEffect,
  useOptimistic,
  useState,
  useTransition,
} from 'react';
import { expect, test } from 'vitest';
import { createLog, deferred, mount, visibleText } from '#testing/render';

/** Mounts a hook, and logs what `show` makes of its result in each commit. */
async function mountHook(useHook, show = ([value]) => value) {
  const hook = { log: createLog() };
  function Host() {
    hook.result = useHook();
    useLayoutEffect(() => hook.log(show(hook.result)));
  }
  await mount(<Host />);
  return hook;
}

test('updates that an urgent render skips are replayed in the order they were made', async () => {
  const {
    result: [, setText],
    log,
  } = await mountHook(() => useState(''));
  const append = (letter) => setText((text) => text + letter);
  await act(async () => {
    append('A');
    startTransition(() => append('B'));
    append('C');
  });
  expect(log.take()).toEqual(['', 'AC', 'ABC']);
});

test('an async action is pending until it and all that overlap it have ended', async () => {
  const { result, log } = await mountHook(
    () => [...useTransition(), ...useState('old')],
    ([isPending, , text]) => `${isPending} ${text}`,
  );
  const [, start, , setText] = result;
  const [first, second] = [deferred(), deferred()];
  await act(async () => start(async () => (setText('new'), first.promise)));
  await act(async () => startTransition(() => second.promise));
  await act(async () => first.resolve());
  expect(log.take()).toEqual(['false old', 'true old']);
  await act(async () => second.resolve());
  expect(log.take()).toEqual(['false new']);
});

test('a deferred value starts from its initial value, and lags behind urgent updates', async () => {
  function useLagging() {
    const [text, setText] = useState('a');
    return [text + useDeferredValue(text, '-'), setText];
  }
  const {
    result: [, setText],
    log,
  } = await mountHook(useLagging);
  await act(async () => setText('b'));
  await act(async () => startTransition(() => setText('c')));
  expect(log.take()).toEqual(['a-', 'aa', 'ba', 'bb', 'cc']);
});

test('an optimistic value sits on top of the real one until its action ends', async () => {
  function useList() {
    const [list, setList] = useState('a');
    return [...useOptimistic(list, (shown, item) => shown + item), setList];
  }
  const {
    result: [, showEarly, setList],
    log,
  } = await mountHook(useList);
  const saving = deferred();
  await act(async () => startTransition(async () => (showEarly('?'), saving.promise)));
  await act(async () => setList('ab'));
  await act(async () => saving.resolve());
  expect(log.take()).toEqual(['a', 'a?', 'ab?', 'ab']);
});

test('the calls of an action run one after another, each with the last result', async () => {
  const useSum = () => useActionState(async (sum, amount) => sum + (await amount), 0);
  const {
    result: [, add],
    log,
  } = await mountHook(useSum, ([sum, , isPending]) => `${sum} ${isPending}`);
  const slow = deferred();
  await act(async () => startTransition(() => [add(slow.promise), add(10)].forEach(() => {})));
  await act(async () => slow.resolve(1));
  expect(log.take()).toEqual(['0 false', '0 true', '11 false']);
});

test('a suspended transition does not hold back an unrelated one', async () => {
  const setters = {};
  function Cell({ name }) {
    const [value, setValue] = useState(name);
    setters[name] = setValue;
    return typeof value === 'string' ? value : use(value);
  }
  const { container } = await mount(
    <Suspense>
      <Cell name="a" />
      <Cell name="b" />
    </Suspense>,
  );
  await act(async () => startTransition(() => setters.a(deferred().promise)));
  await act(async () => startTransition(() => setters.b('B')));
  expect(visibleText(container)).toBe('aB');
});
