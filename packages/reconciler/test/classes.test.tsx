import { act, Component, createContext, createRef, PureComponent, useLayoutEffect } from 'react';
import { expect, test } from 'vitest';
import { expectWarnings } from '#testing/console';
import { createLog, mount } from '#testing/render';

/** A class that logs each of these methods, which return the given results. */
function logging(log, results, statics = {}) {
  class Logged extends Component {
    state = { count: 0 };
  }
  for (const [name, result] of Object.entries(results)) {
    Logged.prototype[name] = function () {
      log(name);
      return name === 'render' ? this.props.children : result;
    };
  }
  return Object.assign(Logged, statics);
}

test('lifecycle methods interleave with the effects of hooks', async () => {
  const log = createLog();
  const methods = {
    shouldComponentUpdate: true,
    render: null,
    getSnapshotBeforeUpdate: null,
    componentDidMount: null,
    componentDidUpdate: null,
    componentWillUnmount: null,
  };
  const Logged = logging(log, methods, { getDerivedStateFromProps: () => (log('derive'), null) });
  const Child = () => useLayoutEffect(() => (log('effect'), () => log('clean-up')));
  const app = () => (
    <Logged>
      <Child />
    </Logged>
  );
  const { render } = await mount(app());
  expect(log.take()).toEqual(['derive', 'render', 'effect', 'componentDidMount']);
  await render(app());
  expect(log.take()).toEqual([
    'derive',
    'shouldComponentUpdate',
    'render',
    'getSnapshotBeforeUpdate',
    'clean-up',
    'effect',
    'componentDidUpdate',
  ]);
  await render(null);
  expect(log.take()).toEqual(['componentWillUnmount', 'clean-up']);
});

test('the old methods run under both their names', async () => {
  const log = createLog();
  const names = ['componentWillMount', 'componentWillReceiveProps', 'componentWillUpdate'].flatMap(
    (name) => [name, 'UNSAFE_' + name],
  );
  const Old = logging(log, Object.fromEntries([...names, 'render'].map((name) => [name, null])));
  const { render } = await mount(<Old />);
  await render(<Old />);
  expect(log.take()).toEqual([...names.slice(0, 2), 'render', ...names.slice(2), 'render']);
  expectWarnings(
    'componentWillMount has been renamed',
    'componentWillReceiveProps has been renamed',
    'componentWillUpdate has been renamed',
  );
});

test('setState merges, and calls back after the commit with the final state', async () => {
  const log = createLog();
  const ref = createRef();
  class Counter extends Component {
    static defaultProps = { step: 10 };
    state = { count: 0, label: 'n' };
    render = () => this.state.label + this.state.count;
  }
  const { container } = await mount(<Counter ref={ref} />);
  await act(async () => {
    ref.current.setState({ count: 1 }, () => log(container.textContent));
    ref.current.setState(({ count }, { step }) => ({ count: count + step }));
    log(ref.current.state.count);
  });
  expect(log.take()).toEqual([0, 'n11']);
  expect(ref.current.props).toEqual({ step: 10 });
});

test('a refused update is stored, and forceUpdate or a new context overrules the refusal', async () => {
  const Theme = createContext(null);
  const ref = createRef();
  class Stubborn extends Component {
    static contextType = Theme;
    shouldComponentUpdate = () => false;
    render = () => this.context + this.props.value;
  }
  const app = (theme, value) => (
    <Theme value={theme}>
      <Stubborn ref={ref} value={value} />
    </Theme>
  );
  const { container, render } = await mount(app('a', 1));
  await render(app('a', 2));
  expect([container.textContent, ref.current.props.value]).toEqual(['a1', 2]);
  await act(async () => ref.current.forceUpdate());
  expect(container.textContent).toBe('a2');
  await render(app('b', 3));
  expect(container.textContent).toBe('b3');
});

test('a PureComponent renders only for different props, and a snapshot sees the old page', async () => {
  const log = createLog();
  class Label extends PureComponent {
    node = createRef();
    getSnapshotBeforeUpdate = () => this.node.current.textContent;
    componentDidUpdate = (props, _state, snapshot) =>
      log([props.text, snapshot, this.node.current.textContent]);
    render = () => <p ref={this.node}>{this.props.text}</p>;
  }
  const { render } = await mount(<Label text="a" />);
  await render(<Label text="a" />);
  await render(<Label text="b" />);
  expect(log.take()).toEqual([['a', 'a', 'b']]);
});
