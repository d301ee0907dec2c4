// A program is plain JSON: trees to render and a script to play against them.
//
// One number, `v`, flows down each tree. Hooks and class state add to it, and every choice (what to
// show, in which order, what to wait for, when to throw) is made from it.
//
// Any optional field and any array item can be removed and what remains is still a program: an
// action whose target is gone does nothing. The shrinker relies on this.

/** Holds when `v % 4` is listed. A missing condition always holds. */
export type Condition = number[];

export function holds(condition: Condition | undefined, value: number): boolean {
  return !condition || condition.includes(value % 4);
}

/** The item that `v` selects, going round the list. */
export function select<Item>(items: Item[] | undefined, value: number): Item | undefined {
  return items?.[value % items.length];
}

/** Promises are numbered, shared by the whole program, and settled only by a `settle` action. */
export const PROMISE_COUNT = 5;

/** Something with user code in it. */
export interface Owner {
  kind: string;
  id: number;
  reactions?: Reaction[];
}

/** What user code does, besides logging, when the runtime calls it at the place named by `at`. */
export interface Reaction {
  at: string;
  when?: Condition;
  /** How often it fires. Those that update state have a limit, so that programs end. */
  times?: number;
  actions?: Action[];
}

export type Action =
  | { kind: 'set'; target: number; amount?: number; how?: 'updater' | 'same' | 'force' }
  | { kind: 'store'; store?: number; amount?: number }
  | { kind: 'settle'; promise: number; rejects?: true }
  | { kind: 'flushSync'; actions?: Action[] }
  /** Runs inside a native event, which sets the priority. */
  | { kind: 'during'; continuous?: true; actions?: Action[] }
  /** `target` names a `useTransition`. With `awaits` it is an async action that ends with `after`. */
  | { kind: 'transition'; target?: number; actions?: Action[]; awaits?: number; after?: Action[] }
  /** Clicks an element, edits a field or submits a form. */
  | { kind: 'interact'; target: number; amount?: number }
  | { kind: 'render'; root?: number; amount?: number }
  | { kind: 'unmount'; root?: number }
  | { kind: 'bystander' }
  | { kind: 'throw' };

export interface EffectHook extends Owner {
  kind: 'effect';
  /** Passive if missing. A `handle` is `useImperativeHandle`. */
  phase?: 'insertion' | 'layout' | 'handle';
  deps?: 'once' | 'value';
  /** Reads `v` through `useEffectEvent`. */
  latest?: true;
}

export type Hook =
  | EffectHook
  | (Owner &
      (
        | { kind: 'state' | 'reducer' | 'derived' | 'memo' | 'transition' | 'optimistic' }
        | { kind: 'formStatus' | 'id' | 'check' }
        | { kind: 'context'; context?: number }
        | { kind: 'store'; store?: number }
        | { kind: 'deferred'; initial?: number }
        | { kind: 'actionState'; awaits?: number }
        | { kind: 'read'; promises?: (number | null)[]; thrown?: true }
      ));

export interface RefHolder extends Owner {
  ref?: 'callback' | 'cleanup' | 'object';
  /** The same ref in every render. */
  stable?: true;
}

interface ComponentBase extends Owner {
  children?: Tree[];
  /** Gets 0 instead of its parent's `v`. */
  isolated?: true;
  /** Milliseconds that each render takes. */
  cost?: number;
  /** Is loaded by `lazy` from this promise. */
  lazy?: number;
}

export interface FunctionTree extends ComponentBase {
  kind: 'function';
  hooks?: Hook[];
  memo?: 'shallow' | 'custom';
}

export interface ClassTree extends ComponentBase, RefHolder {
  kind: 'class';
  pure?: true;
  refuses?: Condition;
  context?: number;
  lifecycles?: 'modern' | 'legacy';
  /** Catches with `getDerivedStateFromError`, or with `componentDidCatch` alone. Any `set` resets it. */
  boundary?: 'derive' | 'didCatch';
  fallback?: Tree[];
}

export interface ElementTree extends RefHolder {
  kind: 'element';
  clickable?: true;
  children?: Tree[];
}

export interface FieldTree extends Owner {
  kind: 'field';
  control?: 'checkbox' | 'select' | 'textarea';
  uncontrolled?: true;
}

export type Tree =
  | FunctionTree
  | ClassTree
  | ElementTree
  | FieldTree
  | (Owner & { kind: 'form'; awaits?: number; children?: Tree[] })
  | { kind: 'text'; differsOnServer?: true }
  | { kind: 'fragment'; keyed?: true; children?: Tree[] }
  /** Made once, so that its elements are the same objects in every render. */
  | { kind: 'constant'; children?: Tree[] }
  | { kind: 'if'; when?: Condition; children?: Tree[]; fallback?: Tree[] }
  /** Shows the children whose positions are in the order that `v` selects, keyed by position. */
  | { kind: 'list'; orders?: number[][]; children?: Tree[] }
  | { kind: 'provider'; context?: number; children?: Tree[] }
  | { kind: 'portal'; id: number; children?: Tree[] }
  | { kind: 'suspense'; children?: Tree[]; fallback?: Tree[] }
  /** Hidden while `when` holds. */
  | { kind: 'activity'; when?: Condition; children?: Tree[] }
  | { kind: 'promise'; promise: number };

export interface Step {
  actions?: Action[];
  /** Milliseconds that pass after the actions. */
  wait?: number;
  /** How many tasks run next; 0 runs only microtasks. All of them if missing. */
  tasks?: number;
}

export interface Program {
  /** Runs on development builds, with the roots in StrictMode or not. */
  development?: 'plain' | 'strict';
  /** The first root hydrates React's HTML, made with every promise fulfilled but those listed. */
  hydrate?: { pending?: number[] };
  /** Promises that are fulfilled from the start, and say so in their `status`. */
  fulfilled?: number[];
  /** Adds a root with a counter, which nothing that happens elsewhere may disturb. */
  bystander?: true;
  tree?: Tree[];
  secondTree?: Tree[];
  steps?: Step[];
}
