import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '#testing/chromium';
import { checkout } from '#testing/package';

const pages = execFileSync('git', ['ls-files', '-co', 'README.md', 'docs/*.md'], {
  cwd: checkout,
  encoding: 'utf8',
})
  .trim()
  .split('\n');
const read = (page) => readFileSync(join(checkout, page), 'utf8');

function anchorsOf(page) {
  return (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(pages)('the links of %s lead somewhere', (page) => {
  const links = read(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
  const isBroken = (link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(checkout, target)) || (anchor && !anchorsOf(target).includes(anchor));
  };
  expect(links.filter(isBroken)).toEqual([]);
});

const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/```jsx( ramie)?\n([^]*?)```\s+```text\n([^]*?)\n```/g)].flatMap(
    ([, isRamieOnly, code, output]) =>
      ['ramie', ...(isRamieOnly ? [] : ['react'])].map((runtime) => ({
        page,
        runtime,
        code,
        output,
      })),
  ),
);

test('every chapter of the guide has a sample', () => {
  expect([...new Set(samples.map(({ page }) => page))]).toEqual(
    pages.filter((page) => /guide\/\d/.test(page)),
  );
});

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

test.each(samples)(
  'the sample of $page logs what it says, on $runtime',
  async ({ runtime, code, output }) => {
    const { outputFiles } = await build({
      stdin: { contents: code, loader: 'jsx', resolveDir: checkout },
      absWorkingDir: checkout,
      alias: runtime === 'ramie' ? { react: 'ramie', 'react-dom': 'ramie' } : {},
      define: { 'process.env.NODE_ENV': '"production"', __DEV__: 'false', __BUILD__: '"guide"' },
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      write: false,
    });
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const logs = [];
    page.on('console', (message) => logs.push(message.text()));
    page.on('pageerror', (error) => logs.push(error.message));
    await page.setContent('<div id="app"></div>');
    await page.addScriptTag({ content: outputFiles[0].text, type: 'module' });
    await expect.poll(() => logs.join('\n'), { timeout: 10_000 }).toBe(output);
  },
);
