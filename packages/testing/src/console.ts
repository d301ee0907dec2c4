// Every test fails on console output that it did not ask for, as many teams' tests do.

import { afterEach, beforeEach, expect } from 'vitest';

let messages: string[] = [];
const { error, warn } = console;

function record(first: unknown, ...rest: unknown[]): void {
  const text = String(first).replace(/%[sodc]/g, () => String(rest.shift()));
  messages.push([text, ...rest.map(String)].join(' '));
}

/** Returns what `console.error` and `console.warn` printed since the last call. */
export function takeConsole(): string[] {
  const taken = messages;
  messages = [];
  return taken;
}

/** Expects one message containing each opening, in order, in development; and none in production. */
export function expectWarnings(...openings: string[]): void {
  expect(takeConsole()).toEqual(
    __DEV__ ? openings.map((text) => expect.stringContaining(text)) : [],
  );
}

beforeEach(() => {
  messages = [];
  console.error = console.warn = record;
});

afterEach(() => {
  Object.assign(console, { error, warn });
  expect(takeConsole(), 'unexpected console output').toEqual([]);
});
