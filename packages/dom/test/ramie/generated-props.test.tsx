// Every known attribute against every kind of value, mounted, updated and removed, beside real React.

import * as ramie from 'react';
import * as client from 'react-dom/client';
import { expect, test } from 'vitest';
import { takeConsole } from '#testing/console';

import { realReact } from '#testing/oracle';
import { PROP_NAMES, STYLE_NAMES, VALUES } from '../../../markup/test/samples.ts';

const runtimes = [realReact('react-dom/client'), { ...ramie, ...client }];

/** What the element looks like after each set of props. */
function history(api, tag, propSets) {
  const isSvg = tag === 'path';
  const container = isSvg
    ? document.createElementNS('http://www.w3.org/2000/svg', 'svg')
    : document.createElement('div');
  const root = api.createRoot(container, { onUncaughtError() {} });
  const looks = propSets.map(([key, props]) => {
    api.flushSync(() => root.render(api.createElement(tag, { ...props, key })));
    const node = container.firstChild;
    const attributes = [...(node?.attributes ?? [])].map(
      ({ name, value, namespaceURI }) => `${namespaceURI ?? ''} ${name}=${value}`,
    );
    // The URL that stands for a function holds a message, which is each runtime's own.
    const shown = attributes
      .sort()
      .join()
      .replace(/(unexpectedly submitted).*/, '$1');
    return [
      Object.keys(props).join(),
      key,
      node && shown,
      node?.value,
      !!node?.checked,
      !!node?.muted,
      !!node?.multiple,
    ].join(' | ');
  });
  root.unmount();
  return looks;
}

function differences(tag, propSets) {
  const [expected, actual] = runtimes.map((api) => history(api, tag, propSets));
  takeConsole();
  const index = actual.findIndex((look, step) => look !== expected[step]);
  return index < 0 ? [] : [`step ${index}: ${actual[index]} instead of ${expected[index]}`];
}

test.each(['div', 'a', 'path', 'input', 'form', 'video', 'x-y'])(
  'the attributes of <%s>',
  (tag) => {
    // On a custom element React lets a malformed name through if its value is `true`.
    // It assigns an input's `type` as a property, where happy-dom takes only strings.
    const names = PROP_NAMES.filter((name) =>
      tag === 'x-y' ? !/^\d|[ "]/.test(name) : name !== 'type' || tag !== 'input',
    );
    const found = names.flatMap((name) => {
      const mounts = VALUES.map((value, index) => [index, { [name]: value }]);
      const updates = VALUES.map((value) => ['same', { [name]: value }]);
      return differences(tag, [
        ...mounts,
        ['same', {}],
        ...updates,
        ['same', { [name]: 'last' }],
        ['same', {}],
      ]);
    });
    expect(found).toEqual([]);
  },
);

test('styles', () => {
  const values = [1, 0, 2.5, '3px', ' 4px ', '', null, true, undefined];
  for (const name of STYLE_NAMES) {
    const propSets = values.flatMap((value, key) =>
      [value, 7, value].map((each) => [key, { style: { [name]: each } }]),
    );
    expect(differences('div', propSets)).toEqual([]);
  }
});

test('a malformed name is skipped on a custom element too', () => {
  expect(history(runtimes[1], 'x-y', [[0, { '1st': true }]])[0]).not.toContain('1st=');
});
