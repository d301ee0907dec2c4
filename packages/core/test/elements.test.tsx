import {
  Children,
  cloneElement,
  Component,
  createContext,
  createElement,
  createRef,
  forwardRef,
  Fragment,
  isValidElement,
  lazy,
  memo,
  PureComponent,
  StrictMode,
  Suspense,
  Activity,
  Profiler,
  version,
} from 'react';
import { createPortal } from 'react-dom';
import * as is from 'react-is';
import { jsx } from 'react/jsx-runtime';
import { describe, expect, test } from 'vitest';
import { expectWarnings } from '#testing/console';

describe('an element', () => {
  test('has a string key, and keeps its ref among its props', () => {
    const ref = createRef();
    const element = <p key={1} ref={ref} id="a" />;
    expect([element.$$typeof, element.type, element.key]).toEqual([
      Symbol.for('react.transitional.element'),
      'p',
      '1',
    ]);
    expect({ ...element.props }).toEqual({ id: 'a', ref });
  });

  test('is told from JSON that looks like it', () => {
    expect([<p />, JSON.parse(JSON.stringify(<p />)), null].map(isValidElement)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('gets defaultProps from createElement, but not from JSX', () => {
    const Button = Object.assign(() => null, { defaultProps: { size: 1, tone: 'plain' } });
    expect(createElement(Button, { size: undefined, tone: null }).props).toEqual({
      size: 1,
      tone: null,
    });
    expect(jsx(Button, {}).props).toEqual({});
  });

  test('takes one child as it is, and several as an array', () => {
    expect(
      [createElement('p', null, 'a'), createElement('p', null, 'a', 'b')].map(
        ({ props }) => props.children,
      ),
    ).toEqual(['a', ['a', 'b']]);
  });

  test('is cloned with its key and ref, unless they are replaced', () => {
    const ref = createRef();
    const original = <p key="k" ref={ref} id="a" title="t" />;
    const copy = cloneElement(original, { id: undefined, ref: undefined }, 'text');
    expect([copy.key, { ...copy.props }]).toEqual([
      'k',
      { ref, id: undefined, title: 't', children: 'text' },
    ]);
    expect(cloneElement(original, { key: 2 }).key).toBe('2');
  });

  test('warns when a key is spread into it', () => {
    expect(jsx('b', { key: 'spread' }, 'written').key).toBe('spread');
    expectWarnings('A props object containing a "key" prop is being spread into JSX');
  });
});

test('react-is knows every built-in type', () => {
  const Context = createContext(null);
  const Memo = memo(() => null);
  const Forward = forwardRef(() => null);
  const Lazy = lazy(() => new Promise(() => {}));
  const types = [
    Fragment,
    StrictMode,
    Suspense,
    Profiler,
    Context,
    Context.Consumer,
    Memo,
    Forward,
    Lazy,
  ];
  expect(types.map((type) => is.typeOf(createElement(type)))).toEqual([
    is.Fragment,
    is.StrictMode,
    is.Suspense,
    is.Profiler,
    is.ContextProvider,
    is.ContextConsumer,
    is.Memo,
    is.ForwardRef,
    is.Lazy,
  ]);
  expect(is.isPortal(createPortal(null, document.body))).toBe(true);
  expect(Activity).toBe(Symbol.for('react.activity'));
  expect(version).toMatch(/^19\.3\./);
});

describe('Children', () => {
  const nested = [<a key="x:=" />, null, [<b key="y" />, 'text'], new Set([7n]), false];

  test('counts holes, and leaves them out of arrays', () => {
    expect(Children.count(nested)).toBe(6);
    expect(Children.toArray(nested).map((child) => child.key ?? child)).toEqual([
      '.$x=2=0',
      '.2:$y',
      'text',
      7n,
    ]);
  });

  test('keys what a child is mapped to by both keys', () => {
    const mapped = Children.map([<a key="a/b" />], (child) => [child, <i key="extra" />]);
    expect(mapped.map(({ key }) => key)).toEqual(['.$a//b/.$a/b', '.$a//b/.$extra']);
    expect(Children.map(undefined, String)).toBeUndefined();
  });

  test('refuses objects, and several where one is wanted', () => {
    expect(() => Children.count({ a: 1 })).toThrow('Objects are not valid as a React child');
    expect(() => Children.only([<a key="a" />])).toThrow('React.Children.only expected');
  });
});

test('the base classes can be called by subclasses compiled to ES5', () => {
  const instance = Object.create(PureComponent.prototype);
  PureComponent.call(instance, { a: 1 }, 'context');
  expect([instance.props, instance.context, instance instanceof Component]).toEqual([
    { a: 1 },
    'context',
    true,
  ]);
  expect(instance.isReactComponent).toEqual({});
});
