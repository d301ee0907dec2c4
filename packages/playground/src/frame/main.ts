// Runs inside the sandboxed frame: one program, on ramie's development build, with the tracer on.

import * as react from 'react';
import * as reactDom from 'react-dom';
import * as client from 'react-dom/client';
import * as jsxRuntime from 'react/jsx-dev-runtime';
import { configure, inspect, subscribe } from 'ramie/trace';
import type { Entry, FromFrame, ToFrame } from '../messages.ts';
import { highlight } from './highlight.ts';

const MODULES: Record<string, object> = {
  react,
  'react-dom': reactDom,
  'react-dom/client': client,
  'react/jsx-dev-runtime': jsxRuntime,
};
const FILE_NAME = 'App.tsx';
/** More commits than this within two seconds are taken for an endless loop. */
const MOST_COMMITS = 150;

const container = document.getElementById('app')!;
const root = client.createRoot(container, { onUncaughtError: reportProblem, onCaughtError() {} });
let unsent: Entry[] = [];
let commitTimes: number[] = [];
let isTreeStale = false;
let lastWarning = '';

function send(message: FromFrame): void {
  parent.postMessage(message, '*');
}

function noteTree(): void {
  if (isTreeStale)
    unsent.push({
      type: 'tree',
      tree: inspect(container).map(({ domNode: _, ...entry }) => entry),
    });
  isTreeStale = false;
}

function add(entry: Entry): void {
  if (entry.type === 'start') noteTree();
  if (entry.type === 'commit') isTreeStale = true;
  if (entry.type === 'warning') lastWarning = entry.text;
  if (unsent.push(entry) > 1) return;
  setTimeout(() => {
    noteTree();
    send({ type: 'entries', entries: unsent });
    unsent = [];
  }, 30);
}

function reportProblem(error: unknown): void {
  const { message = String(error), stack = '' } = Object(error) as Partial<Error>;
  const line = new RegExp(`${FILE_NAME}:(\\d+)`).exec(stack)?.[1];
  send({ type: 'problem', problem: { message, line: line ? Number(line) : null } });
}

function stopIfEndless(time: number): void {
  commitTimes = [...commitTimes.filter((earlier) => earlier > time - 2000), time];
  if (commitTimes.length !== MOST_COMMITS) return;
  setTimeout(() => root.unmount());
  reportProblem(
    `Stopped after ${MOST_COMMITS} commits in a row. ${lastWarning || 'The timeline shows what causes them.'}`,
  );
}

function format(first: unknown, ...others: unknown[]): string {
  const show = (value: unknown): string =>
    typeof value === 'string' ? value : (JSON.stringify(value) ?? String(value));
  const text = show(first).replace(/%[so]/g, () => show(others.shift()));
  return [text, ...others.map(show)].join(' ').replace(/\n {4}at .*/g, '');
}

function load(name: string): object {
  if (Object.hasOwn(MODULES, name)) return MODULES[name];
  throw Error(
    `The playground has no "${name}". It has: ${Object.keys(MODULES).slice(0, 3).join(', ')}.`,
  );
}

function run(code: string): void {
  const exports: { default?: react.ComponentType | react.ReactElement } = {};
  // The wrapper shares the program's first line, so that line numbers in errors are the editor's.
  // oxlint-disable-next-line no-eval
  const program = (0, eval)(
    `(function (require, exports) {${code}\n})\n//# sourceURL=${FILE_NAME}`,
  ) as (...parameters: unknown[]) => void;
  program(load, exports);
  if (!exports.default) throw Error('The program must `export default` a component or an element.');
  root.render(
    react.isValidElement(exports.default)
      ? exports.default
      : react.createElement(exports.default as react.ComponentType),
  );
}

configure({ console: false });
subscribe((event) => {
  if (event.type === 'commit') stopIfEndless(event.time);
  add(
    event.type === 'update' && !event.source.includes(FILE_NAME)
      ? { ...event, text: event.text.replace(/, by .*/, '.') }
      : event,
  );
});
console.log = (...values: [unknown]) => add({ type: 'log', text: format(...values) });
console.warn = console.error = (...values: [unknown]) =>
  add({ type: 'warning', text: format(...values) });
addEventListener('error', (event) => reportProblem(event.error ?? event.message));
addEventListener('unhandledrejection', (event) => reportProblem(event.reason));

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (data.type === 'run') run(data.code);
  else if (data.type === 'highlight') highlight(container, data.id);
  else document.documentElement.style.colorScheme = data.theme;
});
send({ type: 'ready' });
