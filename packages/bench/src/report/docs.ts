// Rewrites the figures of docs/performance.md, and its chart. The prose around them is left alone.

import { readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT, RUNTIME_NAMES } from '../bundle.ts';
import type { SuiteResult } from '../run.ts';
import { drawChart } from './chart.tsx';
import { suiteTables, summarise, summaryTable } from './tables.ts';

export function describeSetting(chromiumVersion: string): string {
  const versions = (['react', 'preact', 'inferno'] as const).map((name) => {
    const manifest = readFileSync(`${ROOT}node_modules/${name}/package.json`, 'utf8');
    return `${RUNTIME_NAMES[name]} ${(JSON.parse(manifest) as { version: string }).version}`;
  });
  const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}`;
  const tools = `Chromium ${chromiumVersion}, Node ${process.versions.node}`;
  return `Measured on ${machine} (${process.platform}), with ${tools}, ${versions.join(', ')}.`;
}

function fillSection(page: string, name: string, content: string): string {
  const [opening, closing] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start) throw new Error(`performance.md lacks ${opening} … ${closing}.`);
  return `${page.slice(0, start)}${opening}\n\n${content}\n${page.slice(end)}`;
}

export async function writeDocs(folder: string, results: SuiteResult[], setting: string) {
  const path = join(folder, 'performance.md');
  const summary = summarise(results);
  const chart = '![Time, memory and size as ratios to React](performance.svg)';
  let page = await readFile(path, 'utf8');
  page = fillSection(page, 'summary', `${chart}\n\n${summaryTable(summary)}\n${setting}\n`);
  for (const result of results) page = fillSection(page, result.suite.name, suiteTables(result));
  await writeFile(path, page);
  await writeFile(join(folder, 'performance.svg'), `${drawChart(summary)}\n`);
}
