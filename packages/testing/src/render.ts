// Roots, logs and promises for behaviour tests. Everything is cleaned up when the test ends.

import { act, type ReactNode } from 'react';
import { createRoot, type Root, type RootOptions } from 'react-dom/client';
import { onTestFinished } from 'vitest';

/** With this on, updates outside `act` are warned about. Turn it off to test real scheduling. */
export function setActEnvironment(isOn: boolean): void {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: isOn });
}

export interface TestRoot {
  container: HTMLElement;
  root: Root;
  /** Renders inside `act`. */
  render: (node: ReactNode) => Promise<void>;
}

/** A root in the document. Turns the `act` environment on. */
export function createTestRoot(options?: RootOptions): TestRoot {
  setActEnvironment(true);
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container, options);
  onTestFinished(async () => {
    setActEnvironment(true);
    await act(async () => root.unmount());
    container.remove();
    setActEnvironment(false);
  });
  return { container, root, render: async (node) => act(async () => root.render(node)) };
}

export async function mount(node: ReactNode, options?: RootOptions): Promise<TestRoot> {
  const testRoot = createTestRoot(options);
  await testRoot.render(node);
  return testRoot;
}

export interface Log {
  (entry: unknown): void;
  /** Returns the entries since the last call. */
  take(): unknown[];
}

export function createLog(): Log {
  const entries: unknown[] = [];
  return Object.assign((entry: unknown) => void entries.push(entry), {
    take: () => entries.splice(0),
  });
}

export interface Deferred<Value> {
  promise: Promise<Value>;
  resolve: (value: Value) => void;
  reject: (reason: unknown) => void;
}

export function deferred<Value>(): Deferred<Value> {
  const result = {} as Deferred<Value>;
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

export function sleep(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** The text that a user would see, leaving out what Suspense or Activity has hidden. */
export function visibleText(node: Node): string {
  if (node.nodeType === 3) return node.nodeValue!;
  if ((node as Partial<HTMLElement>).style?.display === 'none') return '';
  return [...node.childNodes].map(visibleText).join('');
}
