import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkout, run } from '#testing/package';
import { PLANTED_BUGS } from '../src/planted-bugs.ts';

/** In a process of its own, because programs leave promises rejected on purpose. */
const fuzz = (...options) =>
  run(checkout, ['npm', 'run', '--silent', 'fuzz', '--', '--seed', '1', ...options]);

test.each([
  ['production', []],
  ['development', ['--development']],
])('generated programs run alike on React and ramie, in %s', async (_, options) => {
  expect(await fuzz('--runs', '300', ...options)).toContain('300 programs, 0 differed');
});

test('programs that once differed no longer do', async () => {
  const folder = `${checkout}packages/fuzz/test/programs`;
  const files = readdirSync(folder).filter((file) =>
    JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')),
  );
  expect((await fuzz('--replay', folder)).match(/No difference/g)).toHaveLength(files.length);
});

test.each(Object.keys(PLANTED_BUGS))('the planted bug %s is caught', async (name) => {
  await expect(
    fuzz('--plant', name, '--features', 'concurrent', '--runs', '2000', '--show', '0'),
  ).rejects.toThrow('programs, 1 differed');
});
