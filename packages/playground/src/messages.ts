// What the playground and its sandboxed frame say to each other.

import type { TraceEvent, TreeEntry } from 'ramie/trace';

export type Tree = Omit<TreeEntry, 'domNode'>[];

export type Entry =
  | TraceEvent
  /** The program's own output. */
  | { type: 'log' | 'warning'; text: string }
  /** The tree as a commit left it. Not a step of the timeline. */
  | { type: 'tree'; tree: Tree };

export interface Problem {
  message: string;
  line: number | null;
}

export type FromFrame =
  | { type: 'ready' }
  | { type: 'entries'; entries: Entry[] }
  | { type: 'problem'; problem: Problem };

export type ToFrame =
  | { type: 'run'; code: string }
  | { type: 'highlight'; id: number | null }
  | { type: 'theme'; theme: string };
