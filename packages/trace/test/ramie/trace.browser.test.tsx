import {
  act,
  createContext,
  memo,
  StrictMode,
  Suspense,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react';
import { configure, history, inspect, subscribe } from 'ramie/trace';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { takeConsole } from '#testing/console';
import { createTestRoot, deferred, mount } from '#testing/render';
import { isDevelopment } from '#testing/runtime';

configure({ console: false });

/** Returns a function that takes the events of some types. */
function listen() {
  const events = [];
  onTestFinished(subscribe((event) => events.push(event)));
  return (types = /./) => events.splice(0).filter(({ type }) => types.test(type));
}

const texts = (events) => events.map(({ text }) => text);
const inDevelopment = (expected) => (isDevelopment ? expected : []);

test('one click is traced from the update to the effect', async () => {
  const Theme = Object.assign(createContext(null), { displayName: 'Theme' });
  const Plain = () => null;
  const Quiet = memo(function Quiet() {});
  const Themed = memo(function Themed() {
    useContext(Theme);
  });
  const Shown = ({ count }) => (useEffect(() => () => {}, ['same', count]), (<b>{count}</b>));
  function App() {
    const [count, setCount] = useState(0);
    function increment() {
      setCount(count + 1);
    }
    return (
      <Theme value={count}>
        <button onClick={increment} />
        <Plain />
        <Quiet />
        <Themed />
        <Shown count={count} />
      </Theme>
    );
  }
  const { container } = await mount(<App />);
  const take = listen();
  await act(async () => container.firstChild.click());
  expect(texts(take())).toEqual(
    inDevelopment([
      expect.stringMatching(
        /^An update to <App> is queued with sync priority, by increment \(trace\.browser\.test/,
      ),
      'A render starts, for the sync updates.',
      '<App> renders, because useState #1 went from 0 to 1.',
      '<Quiet> is skipped: it has nothing new.',
      '<Plain> renders, because its parent did, though no prop changed.',
      '<Themed> renders, because the value of Theme changed.',
      '<Shown> renders, because its prop count changed.',
      'The render is finished, and its list of changes is committed.',
      'In the DOM, <b> is updated: text = 1.',
      'The passive effects of that commit get their turn.',
      'useEffect #1 of <Shown> is cleaned up, because dependency 2 is now 1.',
      'useEffect #1 of <Shown> runs, because dependency 2 is now 1.',
    ]),
  );
  expect(inspect(container).find(({ name }) => name === 'App')?.hooks ?? []).toEqual(
    inDevelopment([{ name: 'useState', value: '1' }]),
  );
});

test("StrictMode's replay and suspensions are told apart", async () => {
  const take = listen();
  const App = () => useLayoutEffect(() => () => {}, []);
  await mount(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  expect(take(/effect|clean-up/).map(({ type, isReplay }) => [type, isReplay])).toEqual(
    inDevelopment([
      ['effect', false],
      ['clean-up', true],
      ['effect', true],
    ]),
  );
  await mount(
    <Suspense>
      <p>{deferred().promise}</p>
    </Suspense>,
  );
  expect(texts(take(/suspend/)).slice(0, 1)).toEqual(
    inDevelopment(['<p> suspends, to wait for a promise.']),
  );
});

test('the timeline is printed, and its memory is bounded', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  configure({ console: true });
  const Row = () => null;
  await mount(Array.from({ length: 12_000 }, (_, key) => <Row key={key} />));
  configure({ console: false });
  expect(/A render starts[^]*and \d+ more/.test(log.mock.calls.join())).toBe(isDevelopment);
  expect(history()).toHaveLength(isDevelopment ? 5000 : 0);
  log.mockRestore();
});

describe('diagnoses', () => {
  async function problemsOf(App) {
    const take = listen();
    const { render } = createTestRoot();
    for (const step of [0, 1, 2, 3]) await render(<App step={step} />);
    await render(null);
    return take(/diagnosis/).map(({ problem }) => problem);
  }
  const Child = memo(function Child() {});

  test.each([
    [
      'unstable-dependency',
      function App() {
        useEffect(() => {}, [{ page: 1 }]);
      },
    ],
    ['defeated-memo', () => <Child style={{ color: 'red' }} onPick={() => {}} />],
    [
      'nested-component',
      function App() {
        const Inner = () => <input />;
        return <Inner />;
      },
    ],
    [
      'leak',
      function App() {
        useEffect(() => {
          const id = setInterval(() => clearInterval(id), 5000);
        }, []);
      },
    ],
    [
      'leak',
      function App() {
        useEffect(() => {
          addEventListener('resize', () => {});
          return () => removeEventListener('resize', () => {});
        }, []);
      },
    ],
  ])('%s', async (problem, App) => {
    expect(await problemsOf(App)).toEqual(inDevelopment([problem]));
  });

  test('correct code gets none', async () => {
    function App({ step }) {
      const [seen, setSeen] = useState({ list: [] });
      const options = useMemo(() => ({ isLate: step > 9 }), [step]);
      const onPick = useCallback(() => step, [step]);
      useEffect(() => setSeen({ list: [] }), [options, onPick]);
      useEffect(() => {
        const controller = new AbortController();
        const id = setInterval(onPick, 1000);
        addEventListener('resize', onPick);
        document.addEventListener('click', onPick, { signal: controller.signal });
        return () =>
          [clearInterval(id), removeEventListener('resize', onPick), controller.abort()].forEach(
            () => {},
          );
      }, [onPick, seen.list]);
      return (
        <>
          <Child options={options} onPick={onPick} />
          <Child step={step} />
          <Child list={seen.list} />
        </>
      );
    }
    expect(await problemsOf(App)).toEqual([]);
  });
});

test('the error for an endless effect loop names the effect and the dependency', async () => {
  function Search() {
    const [, setResults] = useState([]);
    useLayoutEffect(() => {}, []);
    useLayoutEffect(() => setResults([]), ['books', { page: 1 }]);
  }
  await expect(mount(<Search />)).rejects.toThrow(
    isDevelopment
      ? 'useLayoutEffect #2 of <Search> sets state, and dependency 2 ({page: 1}) is different in every render.'
      : 'Maximum update depth exceeded. <Search>',
  );
  takeConsole();
});
