import {
  act,
  createContext,
  Suspense,
  use,
  useEffect,
  useId,
  useState,
  useSyncExternalStore,
} from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectWarnings } from '#testing/console';
import { createLog, deferred, setActEnvironment } from '#testing/render';

function serve(element) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  const errors = [];
  const served = [...container.querySelectorAll('*')];
  const page = {
    container,
    errors,
    keptNodes: () => served.filter((node) => node.isConnected).map((node) => node.localName),
    start(app = element) {
      page.root = hydrateRoot(container, app, {
        onRecoverableError: (error) => errors.push(error.message),
      });
      onTestFinished(() => {
        setActEnvironment(false);
        page.root.unmount();
        container.remove();
      });
    },
    hydrate(app) {
      setActEnvironment(true);
      return act(async () => page.start(app));
    },
  };
  return page;
}

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <button id={useId()} onClick={() => setCount(count + 1)}>
      {count} clicks
    </button>
  );
}

test("the server's nodes are adopted, with their ids, and come to life", async () => {
  const page = serve(
    <main>
      <Counter />
      <Suspense>
        <Counter />
      </Suspense>
    </main>,
  );
  const html = page.container.innerHTML;
  await page.hydrate();
  expect([page.container.innerHTML, page.errors]).toEqual([html, []]);
  await act(async () => page.container.querySelectorAll('button')[1].click());
  expect([page.container.textContent, page.keptNodes()]).toEqual([
    '0 clicks1 clicks',
    ['main', 'button', 'button'],
  ]);
});

test("a store gives the server's snapshot first", async () => {
  const Where = () =>
    useSyncExternalStore(
      () => () => {},
      () => 'client',
      () => 'server',
    );
  const page = serve(<Where />);
  expect(page.container.textContent).toBe('server');
  await page.hydrate();
  expect([page.container.textContent, page.errors]).toEqual(['client', []]);
});

describe('a mismatch', () => {
  test.each([
    ['text', <i>b</i>],
    ['HTML', <u>a</u>],
    [
      'HTML',
      <>
        <i>a</i>
        <u />
      </>,
    ],
    ['HTML', null],
  ])(
    'of %s rebuilds the nearest boundary, with no effect left from the attempt',
    async (kind, client) => {
      const log = createLog();
      const Effect = () => useEffect(() => log('effect'), []);
      const app = (content) => (
        <main>
          <Suspense>
            <b />
            <Effect />
            {content}
          </Suspense>
        </main>
      );
      const page = serve(app(<i>a</i>));
      await page.hydrate(app(client));
      expect([page.keptNodes(), log.take(), page.errors]).toEqual([
        ['main'],
        ['effect'],
        [expect.stringContaining(`Hydration failed because the server rendered ${kind}`)],
      ]);
    },
  );

  test('outside every boundary rebuilds the root', async () => {
    const page = serve(<p>a</p>);
    await page.hydrate(<p>b</p>);
    expect([page.container.innerHTML, page.keptNodes(), page.errors.length]).toEqual([
      '<p>b</p>',
      [],
      1,
    ]);
  });

  test('of an attribute is left as it is, and can be declared harmless', async () => {
    const app = (value) => (
      <>
        <p title={value} />
        <time title={value} suppressHydrationWarning>
          {value}
        </time>
      </>
    );
    const page = serve(app('a'));
    await page.hydrate(app('b'));
    expect([page.container.innerHTML, page.errors]).toEqual([
      '<p title="a"></p><time title="a">a</time>',
      [],
    ]);
    expectWarnings('A tree hydrated but some attributes of the server rendered HTML');
  });
});

test('what was typed before hydration stays', async () => {
  const page = serve(<input value="server" onChange={() => {}} />);
  page.container.firstChild.value = 'typed';
  await page.hydrate();
  expect(page.container.firstChild.value).toBe('typed');
});

test('a boundary that suspends keeps its HTML, and hydrates when it can', async () => {
  const code = deferred();
  const Gate = ({ until, children }) => (until && use(until), children);
  const app = (until) => (
    <Suspense fallback="wait">
      <Gate until={until}>
        <Counter />
      </Gate>
    </Suspense>
  );
  const page = serve(app());
  await page.hydrate(app(code.promise));
  await act(async () => page.container.querySelector('button').click());
  expect(page.container.textContent).toBe('0 clicks');
  await act(async () => code.resolve());
  await act(async () => page.container.querySelector('button').click());
  expect([page.container.textContent, page.keptNodes()]).toEqual(['1 clicks', ['button']]);
});

test('a click hydrates its boundary on the spot, ahead of the others', async () => {
  const log = createLog();
  const Part = ({ name }) => (
    log(name),
    (<button id={name} onClick={() => log(`click ${name}`)} />)
  );
  const page = serve(
    <p>
      <Suspense>
        <Part name="a" />
      </Suspense>
      <Suspense>
        <Part name="b" />
      </Suspense>
    </p>,
  );
  log.take();
  setActEnvironment(false);
  page.start();
  page.container.querySelector('#b').click();
  expect(log.take()).toEqual(['b', 'click b']);
  await expect.poll(log.take).toEqual(['a']);
});

test('an update hydrates a boundary before it passes through', async () => {
  const Theme = createContext(null);
  const Reader = () => <b>{use(Theme)}</b>;
  function App() {
    const [theme, setTheme] = useState('light');
    useEffect(() => setTheme('dark'), []);
    return (
      <Theme value={theme}>
        <Suspense>
          <Reader />
        </Suspense>
      </Theme>
    );
  }
  const page = serve(<App />);
  await page.hydrate();
  expect([page.container.textContent, page.keptNodes(), page.errors]).toEqual(['dark', ['b'], []]);
});

test('a boundary that the server could not finish is rendered on the client', async () => {
  const app = (child) => <Suspense fallback="wait">{child}</Suspense>;
  const page = serve(app(deferred().promise));
  await page.hydrate(app('ready'));
  expect([page.container.textContent, page.errors.length]).toEqual(['ready', 1]);
});
