import * as React from 'react';
import { useEffect, useState } from 'react';
import { expect, test } from 'vitest';
import { expectWarnings } from '#testing/console';
import { createTestRoot, mount } from '#testing/render';

const { act } = React;

function Chain() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (count < 3) setCount(count + 1);
  }, [count]);
  return count;
}

test('a synchronous act finishes renders and effects when the outermost one ends', () => {
  const { container, root } = createTestRoot();
  void act(() => {
    void act(() => root.render(<Chain />));
    expect(container.textContent).toBe('');
  });
  expect(container.textContent).toBe('3');
});

test('an asynchronous act also waits for microtasks, and gives the result of its callback', async () => {
  function Loader() {
    const [text, setText] = useState('loading');
    useEffect(
      () =>
        void Promise.resolve()
          .then(() => {})
          .then(() => setText('loaded')),
      [],
    );
    return text;
  }
  const { container, root } = createTestRoot();
  expect(await act(async () => (root.render(<Loader />), 'result'))).toBe('result');
  expect(container.textContent).toBe('loaded');
});

test('act throws what no boundary caught, all of it', async () => {
  const Failing = ({ message }) =>
    useEffect(() => {
      throw Error(message);
    });
  const { render } = createTestRoot();
  const error = await render(
    <>
      <Failing message="a" />
      <Failing message="b" />
    </>,
  ).catch((thrown) => thrown);
  expect(error.errors.map(({ message }) => message)).toEqual(['a', 'b']);
});

test('an update outside act is pointed out', async () => {
  let setText;
  function Label() {
    [, setText] = useState('a');
  }
  await mount(<Label />);
  setText('b');
  expectWarnings('inside a test was not wrapped in act(...)');
});
