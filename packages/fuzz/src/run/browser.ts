// An instance of a runtime together with the global object that it sees. Its clock and its page
// belong to whichever run is using it.

import type { Api, Evaluate } from '../bundle.ts';
import type { Clock } from './clock.ts';
import { happyWindow } from './page.ts';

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
  // For the code that instrument.ts adds.
  'countIteration',
  'noteKnownDifference',
  'resets',
] as const;

export type Globals = Record<(typeof GLOBAL_NAMES)[number] | 'event', unknown>;

export interface Visit {
  clock: Clock;
  reportError(error: unknown): void;
  noteKnownDifference(name: string): void;
}

function ignore(): void {}

const constants = {
  ...Object.fromEntries(DOM_NAMES.map((name) => [name, happyWindow[name]])),
  // React derives property names from a random number. Fixed ones keep its code monomorphic.
  Math: Object.create(Math, { random: { value: () => 0.123456789 } }) as Math,
  // Warnings are worded differently on purpose, so they are not compared.
  console: { error: ignore, warn: ignore, info: ignore, log: ignore },
  // No event is ever sent to the window.
  addEventListener: ignore,
  removeEventListener: ignore,
};

export class Browser {
  readonly document = happyWindow.document.implementation.createHTMLDocument();
  readonly globals = Object.create(constants) as Globals;
  private readonly evaluate: Evaluate;
  private readonly resets: (() => void)[] = [];
  private api?: Api;
  private visit!: Visit;

  constructor(evaluate: Evaluate) {
    const { globals, document } = this;
    const setTimeout = (callback: () => void, delay = 0): number =>
      this.visit.clock.setTimeout(callback, delay);
    this.evaluate = evaluate;
    globals.globalThis = globals.window = globals.self = globals;
    globals.event = undefined;
    globals.document = document;
    globals.resets = this.resets;
    globals.countIteration = (weight?: number) => this.visit.clock.countIteration(weight);
    globals.reportError = (error: unknown) => this.visit.reportError(error);
    globals.noteKnownDifference = (name: string) => this.visit.noteKnownDifference(name);
    globals.performance = { now: () => this.visit.clock.now };
    globals.queueMicrotask = (callback: () => void) => this.visit.clock.queueMicrotask(callback);
    globals.setTimeout = globals.setImmediate = setTimeout;
    globals.requestAnimationFrame = (callback: () => void) => setTimeout(callback, 16);
    globals.clearTimeout = (id: number) => this.visit.clock.clearTimeout(id);
    globals.cancelAnimationFrame = globals.clearTimeout;
    Object.defineProperty(document, 'defaultView', { value: globals });
  }

  /** Whether the runtime can be put back as it was, which is far quicker than evaluating it again. */
  get isReusable(): boolean {
    // An internal error can leave React inside a transition or a priority, which no reset reaches.
    const shared = this.api as unknown as Record<string, { T?: unknown; p?: unknown } | undefined>;
    const isMidway =
      shared.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.T ||
      shared.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.p;
    return this.resets.length > 0 && !isMidway;
  }

  /** Starts a run, with an empty page and a runtime that remembers nothing. */
  open(visit: Visit): Api {
    this.visit = visit;
    this.document.body.replaceChildren();
    for (const reset of this.resets) reset();
    return (this.api ??= this.evaluate(this.globals));
  }
}
