import { Component, createElement, useEffect, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test } from 'vitest';
import { expectWarnings, takeConsole } from '#testing/console';
import { createLog, createTestRoot, setActEnvironment } from '#testing/render';
import { isDevelopment } from '#testing/runtime';

class Boundary extends Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  render = () => (this.state.error ? `caught ${this.state.error}` : this.props.children);
}

function Thrower({ value }) {
  throw value;
}

function setUp() {
  const log = createLog();
  const report = (how) => (error, info) => log({ how, error, ...info });
  const { root, container } = createTestRoot({
    onCaughtError: report('caught'),
    onUncaughtError: report('uncaught'),
    onRecoverableError: report('recovered'),
  });
  setActEnvironment(false);
  return { log, container, render: (node) => flushSync(() => root.render(node)) };
}

test('the nearest boundary catches any value, and nothing inside it is committed', () => {
  const { log, container, render } = setUp();
  const Sibling = () => useLayoutEffect(() => log('committed'));
  render(
    <p>
      kept{' '}
      <Boundary>
        <Sibling />
        <Thrower value={42} />
      </Boundary>
    </p>,
  );
  const [{ how, error, componentStack, errorBoundary }, ...others] = log.take();
  expect([container.textContent, how, error, others]).toEqual(['kept caught 42', 'caught', 42, []]);
  expect(componentStack.match(/(?<=at )\w+/g)).toEqual(['Thrower', 'Boundary', 'p']);
  expect(errorBoundary).toBeInstanceOf(Boundary);
});

test('an error that goes away on the second attempt is only reported', () => {
  const { log, container, render } = setUp();
  let attempts = 0;
  const Flaky = () => (attempts++ === 0 ? <Thrower value="once" /> : 'fine');
  render(<Flaky />);
  expect([container.textContent, log.take().map(({ how, error }) => [how, error.cause])]).toEqual([
    'fine',
    [['recovered', 'once']],
  ]);
});

test('errors in effects and refs let the commit finish, and all are delivered', () => {
  const { log, container, render } = setUp();
  const fail = (value) => () => {
    throw value;
  };
  function Faulty() {
    useLayoutEffect(fail('layout'));
    useEffect(fail('passive'));
    return <p ref={(node) => node && fail('ref')()} />;
  }
  const Later = () => useLayoutEffect(() => log({ error: 'later effect' }), []);
  render(
    <>
      <Boundary>
        <Faulty />
      </Boundary>
      <Later />
    </>,
  );
  expect(log.take().map(({ error }) => error)).toEqual([
    'later effect',
    'ref',
    'layout',
    'passive',
  ]);
  expect(container.textContent).toBe('caught passive');
});

test('an error in a clean-up skips the boundaries that are leaving too', () => {
  const { container, render } = setUp();
  const Leaving = () =>
    useLayoutEffect(
      () => () => {
        throw 'clean-up';
      },
      [],
    );
  render(
    <Boundary>
      <Boundary>
        <Leaving />
      </Boundary>
    </Boundary>,
  );
  render(<Boundary />);
  expect(container.textContent).toBe('caught clean-up');
});

test('without a callback, a caught error is logged', async () => {
  await createTestRoot().render(
    <Boundary>
      <Thrower value="oops" />
    </Boundary>,
  );
  expect(takeConsole()).toEqual([
    expect.stringMatching(
      isDevelopment ? /oops\s+The above error occurred in the <Thrower> component/ : /^oops$/,
    ),
  ]);
});

describe('bad input is explained, and the root stays usable', () => {
  function Varying({ count }) {
    for (let index = 0; index < count; index++) useState(0);
  }
  function Restless() {
    const [count, setCount] = useState(0);
    setCount(count + 1);
  }
  function Looping({ until }) {
    const [count, setCount] = useState(0);
    useLayoutEffect(() => void (count < until && setCount(count + 1)));
    return count;
  }

  test.each([
    [
      'Objects are not valid as a React child (found: object with keys {a})',
      null,
      <p>{{ a: 1 }}</p>,
    ],
    ['Element type is invalid', null, createElement(undefined)],
    [
      'Rendered more hooks than during the previous render',
      <Varying count={1} />,
      <Varying count={2} />,
    ],
    ['Rendered fewer hooks than expected', <Varying count={2} />, <Varying count={1} />],
    ['Too many re-renders.', null, <Restless />],
    ['Maximum update depth exceeded.', null, <Looping until={Infinity} />],
    ['Expected ref to be a function', null, <p ref="name" />],
  ])('%s', (opening, before, bad) => {
    const { log, container, render } = setUp();
    render(before);
    render(bad);
    expect(log.take().map(({ how, error }) => [how, error.message])).toEqual([
      ['uncaught', expect.stringContaining(opening)],
    ]);
    render('again');
    expect(container.textContent).toBe('again');
    takeConsole();
  });

  test('a hook outside a component', () => {
    setUp().render(null);
    expect(() => useState(0)).toThrow('Invalid hook call.');
    expectWarnings();
  });

  test('a long chain of updates that ends is fine', () => {
    const { container, render } = setUp();
    render(<Looping until={45} />);
    expect(container.textContent).toBe('45');
  });
});
