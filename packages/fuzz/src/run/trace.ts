// What a run leaves behind.

/** The kinds of entry in a trace. Any of them can be left out of the comparison. */
export const CHANNELS = [
  'dom',
  /** Calls of function components and of `render`. */
  'render',
  /** Other code that runs while rendering: reducers, initialisers, `shouldComponentUpdate`... */
  'pure',
  'effect',
  'ref',
  'lifecycle',
  'handler',
  'error',
  /** Where one task that did something ends. */
  'task',
] as const;

export type Channel = (typeof CHANNELS)[number];

/** Code that must be pure. How often it runs is not promised, so by default it is not compared. */
export const RENDER_PHASE: readonly string[] = ['render', 'pure'];

export interface Entry {
  channel: Channel | 'step';
  text: string;
  /** Shown in reports but never compared, such as the message of an error. */
  detail?: string;
}

/** The hard cases that programs are meant to reach. Counting them shows how well they do. */
export const SITUATIONS = [
  'render paused',
  'step during paused render',
  'suspended',
  'suspended after mounting',
  'content hidden',
  'hidden content updated',
  'transition pending',
  'optimistic value',
  'error caught',
  'error uncaught',
  'error recovered',
  'fault in commit',
  're-entry',
  'hydrated',
  'suspended while hydrated',
] as const;

export type Situation = (typeof SITUATIONS)[number];

export interface Outcome {
  trace: Entry[];
  /** Broken invariants. */
  violations: string[];
  situations: Set<Situation>;
  /** The runtime corrupted its own state, or could not unmount its roots. */
  isBroken: boolean;
  /** The first thing that React did which ramie does not mean to, and how long the trace was then. */
  knownDifference?: { name: string; position: number };
  /** The run was cut short because it would not come to rest. */
  isEndless: boolean;
  /** Thrown from the loop that would not end, if that was the cause. */
  endlessLoop?: Error;
}

/** What programs throw, so that it can be told from a runtime's own errors. */
export class Fault extends Error {}

export function describeError(error: unknown): string {
  if (error instanceof Fault) return `fault(${error.message})`;
  if (!(error instanceof Error)) return typeof error;
  return error.cause instanceof Fault
    ? `${error.name} from ${describeError(error.cause)}`
    : error.name;
}
