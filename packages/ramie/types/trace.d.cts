/** Who an event is about. `id` is the same for as long as the component or element is mounted. */
export interface Subject {
  id: number;
  name: string;
}

export type Priority = 'sync' | 'input' | 'default' | 'transition' | 'deferred' | 'retry' | 'idle';

export type RenderReason =
  | { type: 'mount' | 'parent' | 'update' }
  | { type: 'props'; names: string[] }
  | { type: 'state'; hook: string; from: string; to: string }
  | { type: 'context'; name: string };

export type Problem = 'unstable-dependency' | 'defeated-memo' | 'nested-component' | 'leak';

export type TraceDetails =
  | { type: 'update'; subject: Subject; priority: Priority; source: string }
  | { type: 'start' | 'commit'; priority: Priority }
  | { type: 'render'; subject: Subject; reasons: RenderReason[] }
  | { type: 'bail-out' | 'suspend' | 'error'; subject: Subject }
  | { type: 'pause' | 'discard' | 'passive' }
  | {
      type: 'dom';
      subject: Subject;
      operation: 'insert' | 'move' | 'update' | 'remove' | 'hide' | 'show';
    }
  | {
      type: 'effect' | 'clean-up';
      subject: Subject;
      hook: string;
      changedDependencies: number[];
      isReplay: boolean;
    }
  | { type: 'callback'; subject: Subject; name: string; isReplay: boolean }
  | { type: 'diagnosis'; subject: Subject; problem: Problem };

/** Events hold only strings and numbers, so keeping them keeps nothing else alive. */
export type TraceEvent = TraceDetails & {
  /** From `performance.now()`. */
  time: number;
  /** What happened, in a sentence. */
  text: string;
};

export interface TreeEntry extends Subject {
  depth: number;
  key: string | null;
  isComponent: boolean;
  isShown: boolean;
  hooks: { name: string; value: string }[];
  /** The DOM node of an element or a text. */
  domNode: Node | null;
}

/** Calls the listener with each event as it happens. Returns a function that stops that. */
export function subscribe(listener: (event: TraceEvent) => void): () => void;

/** The latest 5,000 events, oldest first. */
export function history(): TraceEvent[];

/** Turns the timeline in the console off or on. It is on at first. */
export function configure(options: { console: boolean }): void;

/** What is mounted in a root's container, parents before children. */
export function inspect(container: Node): TreeEntry[];
