// Everything that the user code of one run shares: the log, promises, stores and setters.

import type { Context, ElementType, ReactNode, Ref } from 'react';
import type { Root } from 'react-dom/client';
import type { Api } from '../bundle.ts';

import { nameOf } from '../names.ts';
import { holds, type Action, type Owner, type Program, type Reaction } from '../program.ts';
import { perform } from './actions.ts';
import type { Browser, Globals } from './browser.ts';
import { Clock } from './clock.ts';
import { Page } from './page.ts';
import { Promises } from './promises.ts';
import {
  describeError,
  Fault,
  type Channel,
  type Entry,
  type Outcome,
  type Situation,
} from './trace.ts';

const ENTRY_LIMIT = 10_000;

interface Store {
  value: number;
  listeners: Set<() => void>;
}

export type Setter = (action: Action & { kind: 'set' }) => void;

export class World {
  readonly program: Program;
  readonly trace: Entry[] = [];
  readonly violations: string[] = [];
  readonly situations = new Set<Situation>();
  readonly clock = new Clock((callback) => this.guard(callback));
  readonly page: Page;
  readonly globals: Globals;
  readonly api: Api;
  readonly promises: Promises;
  /** React's HTML for the first root to hydrate. */
  serverHtml?: string;
  isServer = false;
  isBroken = false;
  knownDifference: Outcome['knownDifference'];

  readonly roots: Root[] = [];
  readonly stores: Store[] = [0, 1].map(() => ({ value: 0, listeners: new Set() }));
  readonly contexts: Context<number>[];
  readonly setters = new Map<number, Setter>();
  readonly transitionStarters = new Map<number, Api['startTransition']>();
  bumpBystander?: () => void;

  // Things that must be the same object in every render, by the part of the program that they serve.
  readonly types = new Map<object, ElementType>();
  readonly constants = new Map<object, ReactNode>();
  readonly refs = new Map<object, Ref<unknown>>();

  /** Whether a component has rendered since anything was last seen to commit. */
  hasUncommittedRender = false;
  /** Effects, refs and subscriptions that are waiting for their clean-up. */
  readonly open = new Set<{ name: string }>();
  private readonly firings = new Map<Reaction, number>();
  private readonly numbers = new Map<object, number>();
  private lastDescription = '';

  constructor(program: Program, browser: Browser) {
    this.program = program;
    this.promises = new Promises(program.fulfilled);
    this.page = new Page(browser.document, this.situations);
    this.globals = browser.globals;
    this.api = browser.open(this);
    this.contexts = [this.api.createContext(0), this.api.createContext(0)];
  }

  /** A number that no other part of the program has, for keys. */
  numberOf(part: object): number {
    if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
    return this.numbers.get(part)!;
  }

  get isEndless(): boolean {
    return this.trace.length > ENTRY_LIMIT || this.clock.isExhausted;
  }

  log(channel: Entry['channel'], text: string): void {
    this.trace.push({ channel, text });
  }

  logError(how: string, error: unknown): void {
    const detail = error instanceof Error && !(error instanceof Fault) ? error.stack : undefined;
    this.trace.push({ channel: 'error', text: `${how} ${describeError(error)}`, detail });
  }

  reportError(error: unknown): void {
    this.logError('reported', error);
  }

  noteKnownDifference(name: string): void {
    this.knownDifference ??= { name, position: this.trace.length };
  }

  /** Logs the page if it has changed. Never call this while a commit is changing it. */
  look(): void {
    const description = this.page.describe();
    if (description === this.lastDescription) return;
    this.lastDescription = description;
    this.hasUncommittedRender = false;
    this.log('dom', description || '(empty)');
  }

  /** Runs something from the top of the stack, where a browser would report what it throws. */
  guard(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.logError('thrown', error);
    }
    this.look();
  }

  /** The runtime has called user code: logs that, and does what the program says to do there. */
  reach(channel: Channel, owner: Owner, at: string, value: number, note = ''): void {
    if (this.isEndless) throw new Fault('endless');
    if (channel !== 'pure') this.hasUncommittedRender = channel === 'render';
    this.log(channel, `${at} ${nameOf(owner)} v=${value}${note}`);
    this.react(owner, at, value, channel !== 'render' && channel !== 'pure');
  }

  react(owner: Owner, at: string, value: number, isSideEffect: boolean): void {
    if (!owner.reactions) return;
    for (const reaction of owner.reactions) {
      if (reaction.at !== at || !holds(reaction.when, value)) continue;
      const firings = this.firings.get(reaction) ?? 0;
      if (firings === reaction.times) continue;
      this.firings.set(reaction, firings + 1);
      for (const { kind } of isSideEffect ? (reaction.actions ?? []) : []) {
        if (kind === 'throw' && at !== 'click' && at !== 'change' && at !== 'action')
          this.situations.add('fault in commit');
        if (kind === 'flushSync' || kind === 'unmount') this.situations.add('re-entry');
      }
      perform(this, reaction.actions, `${at} ${nameOf(owner)}`);
    }
  }

  /** Notes that something was set up. The result must be called exactly once before the run ends. */
  expectCleanup(owner: Owner): () => void {
    const token = { name: nameOf(owner) };
    this.open.add(token);
    return () => {
      if (!this.open.delete(token)) this.violations.push(`${token.name} was cleaned up twice`);
    };
  }
}
