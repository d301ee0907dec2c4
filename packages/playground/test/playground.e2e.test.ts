import { existsSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkout, createFolder, run } from '#testing/package';
import { readLessons } from '../src/site/files.ts';
import { eventually, withSite } from './site.ts';

const site = withSite();

function drive(page) {
  const frame = page.frameLocator('iframe');
  const steps = (type) =>
    page.locator(`.timeline li[data-type="${type}"] span:last-child`).allTextContents();
  return {
    page,
    frame,
    steps,
    logs: () => steps('log'),
    joined: async (type) => (await steps(type)).join('\n'),
    text: () => frame.locator('#app').innerText(),
    problem: () => page.locator('.problem').allTextContents().then(String),
    click: (name) => frame.getByRole('button', { name }).click(),
    press: (name) => page.getByRole('button', { name }).click(),
    async clear() {
      await eventually(() => steps('commit')).not.toEqual([]);
      await page.waitForTimeout(150);
      await page.getByRole('button', { name: 'Clear' }).click();
    },
  };
}

/** What each lesson claims, as written and as broken. */
const CLAIMS = {
  async batching({ clear, click, text, steps }, isBroken) {
    await clear();
    await click('0');
    await eventually(() => steps('commit')).toHaveLength(1);
    expect([await text(), (await steps('update')).length]).toEqual([isBroken ? '1' : '3', 3]);
  },
  async keys({ frame, click, joined }, isBroken) {
    await frame.locator('input').first().fill('note');
    await click('Reverse');
    await eventually(() => joined('dom')).toContain(isBroken ? 'is updated' : 'is moved');
    expect(await frame.locator('p', { hasText: 'fern' }).locator('input').inputValue()).toBe(
      isBroken ? '' : 'note',
    );
  },
  async dependencies({ click, logs, joined }, isBroken) {
    for (const name of ['Like', 'Like', 'Page']) await click(name);
    await eventually(logs).toEqual([...Array(isBroken ? 3 : 1).fill('load page 1'), 'load page 2']);
    expect((await joined('diagnosis')).includes('Unstable dependency')).toBe(isBroken);
  },
  async 'clean-up-order'({ clear, click, logs, steps }, isBroken) {
    await clear();
    await click('Update');
    await click('Remove');
    await eventually(() => steps('commit')).toHaveLength(2);
    expect((await logs()).join()).toBe(
      isBroken
        ? 'start child,stop child,start parent,stop parent'
        : 'stop child,stop parent,start child,start parent,stop parent,stop child',
    );
  },
  async 'layout-effects'({ clear, click, steps }, isBroken) {
    await clear();
    await click('Grow');
    await eventually(() => steps('update')).toEqual([
      expect.stringContaining('default'),
      expect.stringContaining(isBroken ? 'default' : 'sync'),
    ]);
  },
  async 'stale-closures'({ steps, text }, isBroken) {
    await eventually(async () => (await steps('update')).length).toBeGreaterThanOrEqual(3);
    expect((await text()) === '1').toBe(isBroken);
  },
  async 'endless-loops'({ text, joined, problem }, isBroken) {
    await eventually(isBroken ? problem : text).toContain(isBroken ? 'Stopped after' : 'fern, fig');
    expect(
      (await joined('warning')).includes('useEffect #1 of <Results> sets state, and dependency 2'),
    ).toBe(isBroken);
  },
  async 'fetch-races'({ click, text, page }, isBroken) {
    await click('Slow');
    await click('Fast');
    await page.waitForTimeout(1800);
    await eventually(text).toContain(isBroken ? 'Fast: Slow answer' : 'Fast: Fast answer');
  },
  async memo({ clear, click, logs, steps, joined }, isBroken) {
    await clear();
    await click('Count');
    await click('Pick');
    await eventually(logs).toEqual(['1']);
    expect([
      (await steps('render')).length,
      (await joined('diagnosis')).includes('Defeated memo'),
    ]).toEqual([isBroken ? 2 : 1, isBroken]);
  },
  async 'custom-hooks'({ click, text, problem, page }, isBroken) {
    await eventually(() => page.locator('.hook').allTextContents()).toEqual([
      'useState true',
      'useState false',
    ]);
    await click('Power');
    await eventually(isBroken ? problem : text).toContain(
      isBroken ? 'Rendered fewer hooks' : 'Power offLamp off',
    );
  },
  async context({ clear, click, steps }, isBroken) {
    await clear();
    await click('Count');
    await click('Switch');
    const rendered = async () => (await steps('render')).map((text) => /\w+/.exec(text)[0]).join();
    await eventually(rendered).toBe(isBroken ? 'App,Label,App,Label' : 'App,App,Label');
  },
  async classes({ clear, click, logs }, isBroken) {
    await clear();
    await click('Next');
    await eventually(logs).toEqual([
      'hook leaves 1',
      ...(isBroken ? [] : ['class leaves 1', 'class joins 2']),
      'hook joins 2',
    ]);
  },
  async 'error-boundaries'({ click, text, problem, steps }, isBroken) {
    await click('Overwater');
    await eventually(() => steps('error')).toHaveLength(2);
    expect([await text(), await problem()]).toEqual(
      isBroken ? ['', 'Line 13: too much water'] : ['Overwater\n\nSorry: too much water', ''],
    );
  },
  async 'strict-mode'({ click, logs, joined }, isBroken) {
    await eventually(() => joined('effect')).toContain('StrictMode is testing it');
    await click('Ping');
    await eventually(logs).toHaveLength(isBroken ? 2 : 1);
    expect((await joined('diagnosis')).includes('Leak')).toBe(isBroken);
  },
  async suspense({ clear, click, text, joined }, isBroken) {
    await eventually(text).toContain('fern');
    await clear();
    await click('Next');
    await eventually(() => joined('dom')).toContain('iris');
    expect((await joined('dom')).includes('is hidden')).toBe(isBroken);
  },
  async transitions({ frame, steps, clear }, isBroken) {
    await clear();
    await frame.locator('#app').evaluate((app) => {
      const [slow, count] = app.querySelectorAll('button');
      slow.click();
      setTimeout(() => count.click(), 200);
    });
    await eventually(() => steps('commit')).toHaveLength(2);
    expect([(await steps('pause')).length > 0, (await steps('discard')).length]).toEqual(
      isBroken ? [false, 0] : [true, 1],
    );
  },
};

describe.each(readLessons())('the lesson $id', ({ id }) => {
  test('does what it claims, as written and as broken', async () => {
    const playground = drive(await site.open('#' + id));
    await CLAIMS[id](playground, false);
    await playground.press('Break it');
    await CLAIMS[id](playground, true);
    expect(await playground.page.getByRole('heading', { level: 1 }).textContent()).toContain(
      'broken',
    );
  });
});

test('a program runs even if its frame loads before the passive effects of the playground', async () => {
  const { page, text } = drive(await site.open('#keys'));
  await page.addInitScript(() => {
    if (window !== top) return;
    const post = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'postMessage').value;
    MessagePort.prototype.postMessage = function (message) {
      setTimeout(() => post.call(this, message), 2000);
    };
  });
  await page.reload();
  await eventually(text).toContain('fern');
});

test('stepping by keyboard highlights the fiber and its DOM node, and names a real source file', async () => {
  const { page, frame, clear, click, press, steps } = drive(await site.open(''));
  await clear();
  await click('0');
  await eventually(() => steps('dom')).toHaveLength(1);
  await press('Step');
  const said = [];
  for (let step = 0; step < 7; step++) {
    await page.keyboard.press('ArrowDown');
    said.push(await page.getByRole('status').innerText());
  }
  expect(said.at(-1)).toMatch(/^In the DOM, <button> is updated: text = 3\.\s+packages/);
  expect(
    said
      .flatMap((text) => text.match(/packages\S+/) ?? [])
      .filter((file) => !existsSync(checkout + file)),
  ).toEqual([]);
  expect(await page.locator('.tree [aria-current=true]').textContent()).toBe('button');
  await eventually(() => frame.locator('#highlight').boundingBox()).toMatchObject({
    width: expect.closeTo((await frame.locator('button').boundingBox()).width, 0),
  });
});

test('errors appear in place, TypeScript works, and edits survive a reload', async () => {
  const { page, text, problem } = drive(await site.open(''));
  const type = (code) => page.getByLabel('Program').fill(code);
  await type('const a = 1;\nexport default () => <p>;');
  await eventually(problem).toContain('Line 2: Syntax error');
  await eventually(() => page.locator('.cm-lintRange-error').count()).toBeGreaterThan(0);
  await type(
    'const word: string = "typed";\nexport default () => <p>{word} {String(self.origin)}</p>;',
  );
  await eventually(text).toBe('typed null');
  await page.reload();
  await eventually(text).toBe('typed null');
});

test('edits stored in version 1 open', async () => {
  const { page, text } = drive(await site.open(''));
  const frozen =
    '{"version":1,"theme":"dark","edits":{"batching":"export default () => <p>stored</p>;"}}';
  await page.evaluate((saved) => localStorage.setItem('ramie-playground', saved), frozen);
  await page.reload();
  await eventually(text).toBe('stored');
  expect(await page.getByRole('button', { name: 'Light theme' }).count()).toBe(1);
});

test('the static build works straight from its files', async () => {
  const folder = createFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await run(checkout, ['npm', 'run', 'build:site', '--', folder]);
  const { click, text } = drive(await site.open(pathToFileURL(folder + '/index.html').href));
  await click('0');
  await eventually(text).toBe('3');
});
