import PropTypes from 'prop-types';
import { Component, findDOMNode, hydrate, memo, render, unmountComponentAtNode } from 'ramie';
import { renderToString } from 'ramie/server';
import { expect, test } from 'vitest';
import { expectWarnings } from '#testing/console';
import { createLog } from '#testing/render';

class Greeting extends Component {
  render = () => <p>{this.props.name}</p>;
}

test('render is synchronous, returns the instance, and keeps it for the container', () => {
  const log = createLog();
  const container = document.createElement('div');
  const instance = render(<Greeting name="a" />, container, () => log(container.innerHTML));
  expect([log.take(), findDOMNode(instance)]).toEqual([['<p>a</p>'], container.firstChild]);
  expect(render(<Greeting name="b" />, container)).toBe(instance);
  expect([
    unmountComponentAtNode(container),
    container.innerHTML,
    unmountComponentAtNode(container),
  ]).toEqual([true, '', false]);
  expect(() => findDOMNode(instance)).toThrow('Unable to find node on an unmounted component.');
});

test('render throws what no boundary caught', () => {
  function Faulty() {
    throw Error('fault');
  }
  expect(() => render(<Faulty />, document.createElement('div'))).toThrow('fault');
});

test("hydrate adopts the server's nodes at once", () => {
  const container = document.createElement('div');
  container.innerHTML = renderToString(<Greeting name="a" />);
  const node = container.firstChild;
  expect(findDOMNode(hydrate(<Greeting name="a" />, container))).toBe(node);
});

test('ramie/legacy turns on defaultProps and propTypes', async () => {
  const Label = ({ text, size }) => `${text} ${size}`;
  Object.assign(Label, {
    defaultProps: { text: 'default' },
    propTypes: { size: PropTypes.number },
  });
  const Memo = memo(Label);
  expect(renderToString(<Label size={1} />)).toBe('undefined 1');

  await import('ramie/legacy');
  const container = document.createElement('div');
  render(
    <>
      <Label size="big" />, <Memo size={2} />
    </>,
    container,
  );
  expect([container.textContent, renderToString(<Label size={1} />)]).toEqual([
    'default big, default 2',
    'default 1',
  ]);
  expectWarnings('Failed prop type: Invalid prop `size` of type `string` supplied to `Label`');
});
