// `npm run bench`.

import { launchChromium } from '#testing/chromium';
import type { Browser } from 'playwright';
import { ROOT } from './bundle.ts';
import { BROWSER_FLAGS } from './drivers/tab.ts';
import { HELP, parseOptions, type Options } from './options.ts';
import { describeSetting, writeDocs } from './report/docs.ts';
import { markdownTable } from './report/markdown.ts';
import { failures, suiteTables, summarise, summaryTable } from './report/tables.ts';
import { profileScene, runSuite, type SuiteResult } from './run.ts';

async function printProfile({ suites: [suite], profile, top }: Options, browser: Browser) {
  const entries = (await profileScene(suite, suite.runtimes[0], profile!, browser)).entries();
  const unit = profile === 'cpu' ? 'ms' : 'kB';
  const total = entries.reduce((sum, { self }) => sum + self, 0) / suite.rounds;
  const rows = entries
    .slice(0, top)
    .map(({ name, self, share }) => [
      name,
      (self / suite.rounds).toFixed(2),
      `${(share * 100).toFixed(1)}%`,
    ]);
  console.log(`${suite.scenes[0].title}: ${total.toFixed(1)} ${unit} for all steps of a sample\n`);
  console.log(markdownTable([['Function', `Self, ${unit}`, 'Share'], ...rows]));
}

async function printFigures({ suites, fromSource, write }: Options, browser: Browser) {
  const setting = describeSetting(browser.version());
  console.log(`${setting}\n`);
  const results: SuiteResult[] = [];
  for (const suite of suites) {
    const start = performance.now();
    const result = await runSuite(suite, browser, fromSource);
    results.push(result);
    console.log(suiteTables(result));
    console.log(`(${suite.name}: ${Math.round((performance.now() - start) / 1000)} s)\n`);
  }
  const summary = summarise(results);
  if (results.length > 1 && summary.length > 0) console.log(summaryTable(summary));
  const problems = results.flatMap(failures);
  if (problems.length > 0) throw new Error(problems.join('\n'));
  if (write) await writeDocs(`${ROOT}docs`, results, setting);
}

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) return console.log(HELP);
  const browser = await launchChromium(BROWSER_FLAGS);
  try {
    await (options.profile ? printProfile : printFigures)(options, browser);
  } finally {
    await browser.close();
  }
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
