// The global object that one instance of a runtime sees: the program's clock and page, and no
// state left by any other instance.

import type { Clock } from './clock.ts';
import { browser, type Page } from './page.ts';

const DOM_NAMES = [
  'Node',
  'Element',
  'Text',
  'Comment',
  'Document',
  'DocumentFragment',
  'ShadowRoot',
  'HTMLElement',
  'HTMLIFrameElement',
  'HTMLInputElement',
  'HTMLFormElement',
  'HTMLSelectElement',
  'HTMLTextAreaElement',
  'Event',
  'CustomEvent',
  'ErrorEvent',
  'FormData',
  'MutationObserver',
  'navigator',
] as const;

/** The names that a bundle receives as parameters, which hide Node's globals. */
export const GLOBAL_NAMES = [
  ...DOM_NAMES,
  'globalThis',
  'window',
  'self',
  'document',
  'console',
  'Math',
  'performance',
  'reportError',
  'queueMicrotask',
  'setImmediate',
  'setTimeout',
  'clearTimeout',
  'requestAnimationFrame',
  'cancelAnimationFrame',
] as const;

export type Globals = Record<(typeof GLOBAL_NAMES)[number] | 'event', unknown>;

function ignore(): void {}

const constants = {
  ...Object.fromEntries(DOM_NAMES.map((name) => [name, browser[name]])),
  // React derives property names from a random number. Fixed ones keep its code monomorphic.
  Math: Object.create(Math, { random: { value: () => 0.123456789 } }) as Math,
  // Warnings are worded differently on purpose, so they are not compared.
  console: { error: ignore, warn: ignore, info: ignore, log: ignore },
  // No event is ever sent to the window.
  addEventListener: ignore,
  removeEventListener: ignore,
};

export function createGlobals(
  clock: Clock,
  page: Page,
  reportError: (error: unknown) => void,
): Globals {
  const globals = Object.create(constants) as Globals;
  globals.globalThis = globals.window = globals.self = globals;
  globals.event = undefined;
  globals.document = page.document;
  globals.reportError = reportError;
  globals.performance = { now: () => clock.now };
  globals.queueMicrotask = (callback: () => void) => clock.queueMicrotask(callback);
  globals.setImmediate = (callback: () => void) => clock.setTimeout(callback, 0);
  globals.setTimeout = (callback: () => void, delay = 0) => clock.setTimeout(callback, delay);
  globals.requestAnimationFrame = (callback: () => void) => clock.setTimeout(callback, 16);
  globals.clearTimeout = globals.cancelAnimationFrame = (id: number) => clock.clearTimeout(id);
  Object.defineProperty(page.document, 'defaultView', { value: globals });
  return globals;
}
