import { describe, expect, test } from 'vitest';
import { mount } from '#testing/render';

/** What a browser's translator does: each text gives way to two nested <font> elements. */
function translate(container) {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const outer = document.createElement('font');
    outer.appendChild(document.createElement('font')).textContent = text.data.toUpperCase();
    text.replaceWith(outer);
  }
}

const sentence = ({ count = 1, prefix, suffix = 'left' }) => (
  <p>
    {prefix && <b>{prefix}</b>}items: {count}
    {suffix}
  </p>
);

describe.each([
  ['translated', translate],
  ['merged', (container) => container.normalize()],
  ['split', (container) => container.firstChild.firstChild.splitText(2)],
])('text that was %s', (_, disturb) => {
  test.each([
    ['is updated', { count: 22 }, 'items: 22left'],
    ['is removed', { suffix: null }, 'items: 1'],
    ['gets something before it', { prefix: 'new ' }, 'new items: 1left'],
  ])('%s', async (_name, change, expected) => {
    const { container, render } = await mount(sentence({}));
    disturb(container);
    await render(sentence(change));
    expect(container.textContent.toLowerCase()).toBe(expected);
    await render(sentence({ count: 3 }));
    expect(container.textContent.toLowerCase()).toBe('items: 3left');
  });
});

test("an element's only text is updated after translation", async () => {
  const { container, render } = await mount(<p>one</p>);
  translate(container);
  await render(<p>two</p>);
  expect(container.innerHTML).toBe('<p>two</p>');
});

describe.each([
  ['removed', (node) => node.remove()],
  [
    'wrapped',
    (node) => node.parentNode.insertBefore(document.createElement('mark'), node).append(node),
  ],
  ['moved away', (node) => document.createElement('aside').append(node)],
])('an element that an extension has %s', (_, disturb) => {
  const list = (keys) => (
    <ul>
      {keys.split('').map((key) => (
        <li key={key} id={key}>
          {key}
        </li>
      ))}
    </ul>
  );
  test.each(['ac', 'axbc', 'cba', ''])('lets the list become "%s"', async (keys) => {
    const { container, render } = await mount(list('abc'));
    const node = container.querySelector('#b');
    disturb(node);
    await render(list(keys));
    // It is not brought back unless it has to move.
    expect(container.textContent).toBe(container.contains(node) ? keys : keys.replace('b', ''));
    expect(keys.includes('b') || node.parentNode === null).toBe(true);
  });
});

test('a keyed move keeps frames, animations and scroll positions, where the browser can', async () => {
  const list = (keys) =>
    keys.map((key) => (
      <div key={key} id={key} style={{ height: 20, overflow: 'auto' }}>
        <iframe title={key} />
      </div>
    ));
  const { container, render } = await mount(list(['a', 'b', 'c']));
  const box = container.querySelector('#a');
  const frame = box.firstChild.contentWindow;
  box.scrollTop = 30;
  await render(list(['b', 'c', 'a']));
  const canMove = 'moveBefore' in box;
  expect([
    container.lastChild,
    box.firstChild.contentWindow === frame,
    box.scrollTop === 30,
    // Firefox's own `moveBefore` resets scroll positions.
  ]).toEqual([box, canMove, canMove && !navigator.userAgent.includes('Firefox')]);
});
