// The records of one server render. It builds no fibers. Its output is a tree of segments: runs of
// HTML with holes wherever something had to wait. A task fills each hole, and a boundary counts the
// tasks that it is waiting for.

import type { Thenable } from '#core/types';
import { W3C } from '#markup/attributes';
import type { Frame } from './frames.ts';
import { createHead, createNeeds, type Head, type Needs } from './head/state.ts';
import { createPage, type Page } from './page.ts';
import type { Replay, Resumption } from './replay.ts';
import { Mode } from './scope.ts';
import { writeBootstrap } from './scripts.ts';

export interface Segment {
  readonly parts: (string | Segment | Boundary)[];
  readonly mode: Mode;
  isDone: boolean;
  /** What surrounds it has been sent, so it must be sent by itself. */
  isAwaited: boolean;
  /** Text may follow it in the same run of HTML. */
  isInline: boolean;
  /** Given when its placeholder is sent. */
  id: number | null;
}

export const enum Status {
  Pending,
  Complete,
  /** The client must render it. */
  Abandoned,
}

/** What the client may know about an error. Only development adds more than the digest. */
export type Failure = [
  digest?: string | null,
  message?: string,
  stack?: string,
  componentStack?: string,
];

export interface Boundary {
  status: Status;
  failure: Failure;
  /** Given when its fallback is sent. */
  id: number | null;
  pendingTasks: number;
  /** The length of its content's HTML. */
  size: number;
  content: Segment;
  readonly fallback: Segment;
  /** The finished segments of its content that have yet to be sent. */
  readonly unsent: Segment[];
  /** They are dropped if the content finishes first. */
  readonly fallbackTasks: Set<Task>;
  readonly contentNeeds: Needs;
  readonly fallbackNeeds: Needs;
  /** Only a boundary outside of <body> can hold the page's own tags. */
  readonly pages: { content: Page; fallback: Page } | null;
}

/** Where a task's results go. The tasks for its holes inherit this. */
export interface Target {
  readonly boundary: Boundary | null;
  /** The nearest boundary whose fallback it is part of. */
  readonly fallbackOf: Boundary | null;
  readonly needs: Needs | null;
  readonly page: Page | null;
}

export interface Task extends Target {
  readonly request: RenderRequest;
  readonly segment: Segment;
  /** What it renders, and where that stands. */
  node: unknown;
  origin: Frame;
  index: number;
  /** The frame that the walk is in, and how many levels down that is. */
  frame: Frame;
  depth: number;
  /** Output that has not been added to the segment yet. */
  html: string;
  /** Two texts in a row need a comment between them, or the parser would make them one node. */
  endsInText: boolean;

  /** The promises that its first component has read so far. */
  thenables: Thenable[] | null;
  /** The task that stopped to let this one run, and what to do before it goes on. */
  caller: Task | null;
  onReturn: (() => void) | null;
  /** It writes nothing, and only looks for the holes that a prerender left. */
  replay: Replay | null;
  /** All that a promise holds of it, so that one which never settles keeps no request alive. */
  handle: { task: Task | null } | null;
}

export type Script = string | { src: string; integrity?: string; crossOrigin?: string };

export type ErrorHandler = (error: unknown, info: { componentStack?: string }) => unknown;

export interface RenderOptions {
  identifierPrefix?: string;
  namespaceURI?: string;
  nonce?: string | { script?: string; style?: string };
  bootstrapScriptContent?: string;
  bootstrapScripts?: Script[];
  bootstrapModules?: Script[];
  importMap?: object;
  progressiveChunkSize?: number;
  maxHeadersLength?: number;
  formState?: readonly unknown[] | null;
  signal?: AbortSignal;
  onHeaders?: (headers: never) => void;
  onError?: ErrorHandler;
  onBrowserBailout?: ErrorHandler;
  onShellReady?: () => void;
  onShellError?: (error: unknown) => void;
  onAllReady?: () => void;
}

export interface Destination {
  /** Returns whether it can take more. */
  write(html: string): boolean;
  end(): void;
  destroy(error: unknown): void;
}

export const enum Output {
  Stream,
  Prerender,
  String,
  /** HTML that will never be hydrated, and so needs no markers. */
  StaticMarkup,
}

export const enum Stage {
  /** Its first macrotask is not over. */
  Opening,
  Open,
  Aborted,
  /** It has failed, and no destination has been told. */
  Failed,
  Closed,
}

export interface RenderRequest {
  readonly options: RenderOptions;
  readonly output: Output;
  readonly prefix: string;
  readonly head: Head;
  readonly page: Page;
  stage: Stage;
  /** Why it was aborted, or failed. */
  reason: unknown;

  readonly tasks: Set<Task>;
  readyTasks: Task[];
  /** How many tasks are outside every boundary. */
  shellTasks: number;
  /** Null once it has been sent. */
  shell: Segment | null;
  shellSize: number;

  /** Boundaries whose fallback has been sent, by what the client must be told next. */
  readonly abandoned: Boundary[];
  readonly completed: Boundary[];
  readonly partial: Set<Boundary>;
  destination: Destination | null;
  isFlushScheduled: boolean;

  /** The scripts that start the app, until they are sent. */
  bootstrap: string;
  /** The inline helpers that have been sent: see scripts.ts. */
  readonly sent: Set<string>;
  animatesReveals: boolean;
  /** The end tags of the page. */
  ending: string;
  idCount: number;
  formCount: number;
  /** The holes of a prerender that resuming has yet to find. */
  resumption: Resumption | null;

  onFailure: ((error: unknown) => void) | null;
  /** Run when it is over, to let go of whatever could outlive it. */
  readonly cleanUps: (() => void)[];
}

export function createSegment(mode: Mode): Segment {
  return { parts: [], mode, isDone: false, isAwaited: false, isInline: false, id: null };
}

export function createBoundary(mode: Mode, mayHoldPage = false): Boundary {
  return {
    status: Status.Pending,
    failure: [],
    id: null,
    pendingTasks: 0,
    size: 0,
    content: { ...createSegment(mode), isAwaited: true },
    fallback: createSegment(mode),
    unsent: [],
    fallbackTasks: new Set(),
    contentNeeds: createNeeds(),
    fallbackNeeds: createNeeds(),
    pages: mayHoldPage ? { content: createPage(), fallback: createPage() } : null,
  };
}

export function modeOfNamespace(namespaceURI: string | undefined): Mode {
  if (namespaceURI === W3C + '2000/svg') return Mode.Svg;
  return namespaceURI === W3C + '1998/Math/MathML' ? Mode.Math : Mode.Top;
}

/** A request with no task yet. */
export function createRequest(output: Output, options: RenderOptions): RenderRequest {
  const request: RenderRequest = {
    options,
    output,
    prefix: options.identifierPrefix ?? '',
    head: createHead(options),
    page: createPage(),
    stage: Stage.Opening,
    reason: undefined,
    tasks: new Set(),
    readyTasks: [],
    shellTasks: 0,
    shell: null,
    shellSize: 0,
    abandoned: [],
    completed: [],
    partial: new Set(),
    destination: null,
    isFlushScheduled: false,
    bootstrap: '',
    sent: new Set(),
    animatesReveals: false,
    ending: '',
    idCount: 0,
    formCount: 0,
    resumption: null,
    onFailure: null,
    cleanUps: [],
  };
  request.bootstrap = writeBootstrap(request);
  return request;
}
