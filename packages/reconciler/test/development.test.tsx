import * as React from 'react';
import {
  act,
  Component,
  Profiler,
  StrictMode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { expectWarnings, takeConsole } from '#testing/console';
import { createLog, createTestRoot, mount } from '#testing/render';
import { isDevelopment } from '#testing/runtime';

test('StrictMode renders twice and replays effects, in development only', async () => {
  const log = createLog();
  const logged = (name) => () => (log('+' + name), () => log('-' + name));
  function App() {
    log('render');
    useState(() => log('initial'));
    useMemo(() => log('memo'), []);
    useLayoutEffect(logged('layout'), []);
    useEffect(logged('passive'), []);
    return <p ref={logged('ref')} />;
  }
  await mount(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  expect(log.take().join(' ')).toBe(
    isDevelopment
      ? 'render initial initial memo memo render +ref +layout +passive -layout -ref -passive +ref +layout +passive'
      : 'render initial memo +ref +layout +passive',
  );
});

test('a Profiler reports each commit inside it, with real times, in development only', async () => {
  const reports = [];
  let setCount;
  function Slow() {
    for (const end = performance.now() + 5; performance.now() < end;);
  }
  function Counter() {
    const [count, set] = useState(0);
    setCount = set;
    useLayoutEffect(() => void (count === 1 && set(2)));
  }
  await mount(
    <Profiler id="all" onRender={(...report) => reports.push(report)}>
      <Slow />
      <Counter />
    </Profiler>,
  );
  await act(async () => setCount(1));
  expect(reports.map(([id, phase]) => `${id} ${phase}`)).toEqual(
    isDevelopment ? ['all mount', 'all update', 'all nested-update'] : [],
  );
  for (const [, phase, actual, base, start, commit] of reports) {
    expect([phase !== 'mount' || actual >= 5, base >= 5, start <= commit]).toEqual([
      true,
      true,
      true,
    ]);
  }
});

test('captureOwnerStack names who made the element, not who holds it', async () => {
  let stack;
  const Leaf = () => void (stack = React.captureOwnerStack());
  const Layout = ({ children }) => children;
  const Page = () => (
    <Layout>
      <Leaf />
    </Layout>
  );
  const App = () => <Page />;
  await mount(<App />);
  expect(stack?.match(/(?<=at )\w+/g) ?? null).toEqual(isDevelopment ? ['Page', 'App'] : null);
  expect(React.captureOwnerStack()).toBeNull();
});

describe('warnings', () => {
  const NoKeys = () => (
    <ol>
      {['a', 'b'].map((text) => (
        <li>{text}</li>
      ))}
    </ol>
  );
  const SameKeys = () => [<i key="a" />, <b key="a" />];
  const Growing = ({ step }) => useEffect(() => {}, step ? [1, 2] : [1]);
  const Swapping = ({ step }) =>
    void (step ? useMemo(() => 1, []) : React.useCallback(() => {}, []));
  const Forgotten = () => <p>{NoKeys}</p>;
  const NestedHook = () => useMemo(() => void useRef(), []);
  function Meddling() {
    const [, setSeen] = useState(false);
    const child = useMemo(() => <Meddler onRender={() => setSeen(true)} />, []);
    return child;
  }
  const Meddler = ({ onRender }) => onRender();
  const Flushing = () => useLayoutEffect(() => flushSync(() => {}), []);
  class Misspelt extends Component {
    componentDidUnmount() {}
    render = () => null;
  }

  test.each([
    ['Each child in a list should have a unique "key" prop.', NoKeys],
    ['Encountered two children with the same key, `a`', SameKeys, 1],
    ['The final argument passed to useEffect changed size between renders', Growing],
    ['detected a change in the order of Hooks called by Swapping', Swapping],
    ['Functions are not valid as a React child.', Forgotten],
    [
      'Cannot update a component (`Meddling`) while rendering a different component (`Meddler`)',
      Meddling,
    ],
    ['flushSync was called from inside a lifecycle method.', Flushing],
    ['Misspelt has a method called componentDidUnmount()', Misspelt],
    ['Invalid prop `id` supplied to `React.Fragment`', () => <React.Fragment key="k" id="a" />, 1],
    ['Invalid DOM property `class`. Did you mean `className`?', () => <p class="a" />],
    ['Invalid DOM property `for`. Did you mean `htmlFor`?', () => <label for="a" />],
    ['Invalid DOM property `tabindex`. Did you mean `tabIndex`?', () => <p tabindex={0} />],
    [
      'Invalid event handler property `onclick`. Did you mean `onClick`?',
      () => <p onclick={() => {}} />,
    ],
    [
      'Unsupported style property font-size. Did you mean fontSize?',
      () => <p style={{ 'font-size': 1 }} />,
    ],
  ])('%s', async (opening, App, renders = 2) => {
    const { render } = createTestRoot();
    for (let step = 0; step < renders; step++) await render(<App step={step} />);
    expectWarnings(opening);
  });

  /** React adds a second message to these, or fails in a way of its own afterwards. */
  async function expectFirstWarning(opening, element) {
    const { render } = createTestRoot();
    await render(element).catch(() => {});
    const [first] = takeConsole();
    const warning = expect.stringContaining(opening);
    expect(first).toEqual(isDevelopment ? warning : undefined);
    await render(null).catch(() => {});
    takeConsole();
  }

  const Async = () => useEffect(async () => {}, []);
  const Uncached = () =>
    void useSyncExternalStore(
      () => () => {},
      () => ({}),
    );
  test.each([
    ['useEffect must not return anything besides a function', <Async />],
    ['The result of getSnapshot should be cached', <Uncached />],
    ['Do not call Hooks inside useEffect(...), useMemo(...)', <NestedHook />],
    [
      'In HTML, <div> cannot be a descendant of <p>.',
      <p>
        <span>
          <div />
        </span>
      </p>,
    ],
    [
      'In HTML, <tr> cannot be a child of <table>.',
      <table>
        <tr />
      </table>,
    ],
  ])('%s', expectFirstWarning);

  test('an effect that keeps setting state', async () => {
    function Looping() {
      const [count, setCount] = useState(0);
      useEffect(() => void (count < 60 && setCount(count + 1)));
    }
    await mount(<Looping />);
    expectWarnings('Maximum update depth exceeded.');
  });
});
