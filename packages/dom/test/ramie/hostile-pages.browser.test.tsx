import { describe, expect, test, vi } from 'vitest';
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

const scrolled = (box) => new Promise((resolve) => box.addEventListener('scroll', resolve));

test('a keyed move keeps scroll positions, and frames where the browser can', async () => {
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
  await scrolled(box);
  await render(list(['b', 'c', 'a']));
  expect([container.lastChild, box.firstChild.contentWindow === frame, box.scrollTop]).toEqual([
    box,
    'moveBefore' in box,
    30,
  ]);
});

test('scroll positions are kept without `moveBefore`, and only those that move are read', async () => {
  const list = (keys) =>
    [...keys].map((key) => (
      <section key={key}>
        <div id={key} style={{ height: 20, width: 50, overflow: 'auto', scrollBehavior: 'smooth' }}>
          <p style={{ height: 200, width: 200 }} />
        </div>
      </section>
    ));
  const { container, render } = await mount(list('abc'));
  container.moveBefore = undefined;
  const [moving, staying] = container.querySelectorAll('#a, #b');
  for (const box of [moving, staying]) box.scrollTo({ left: 10, top: 30, behavior: 'instant' });
  await scrolled(staying);
  const read = vi.spyOn(staying, 'scrollTop', 'get');
  await render(list('bca'));
  expect([moving.scrollLeft, moving.scrollTop, read.mock.calls.length]).toEqual([10, 30, 0]);
});
