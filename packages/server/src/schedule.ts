// When a request does its work, and how it is stopped.

import { isValidElement } from '#core/element';
import { RECOVERABLE } from '#core/symbols';
import { isThenable } from '#core/thenable';
import type { Context, Thenable } from '#core/types';
import { createBailOut, failRequest, failTask, isBailOut, reportFailure } from './failures.ts';
import { flush } from './flush.ts';
import { createFrame, type Frame } from './frames.ts';
import { installServerHints } from './head/hints.ts';
import { sendHeaders } from './head/link-header.ts';
import { withServerHooks } from './hooks.ts';
import {
  Output,
  Stage,
  Status,
  type Destination,
  type RenderRequest,
  type Task,
} from './request.ts';
import { removeTask } from './tasks.ts';
import { runTask } from './walk.ts';

// Taken at import, so that fake timers installed later by a test do not freeze rendering.
const { setImmediate, setTimeout, queueMicrotask } = globalThis;
const inNextTask: (callback: () => void) => unknown = setImmediate ?? setTimeout;

type Holder = { request: RenderRequest | null };

/** Follows a request through `await`, where the platform can. */
export interface RequestStorage {
  run(holder: Holder, callback: () => void): void;
  getStore(): Holder | undefined;
}

const current: Holder & { storage: RequestStorage | null } = { request: null, storage: null };

export function followRequestsWith(create: () => RequestStorage): void {
  current.storage ??= create();
}

/** The request on whose behalf code is running. */
export function currentRequest(): RenderRequest | null {
  return current.request ?? current.storage?.getStore()?.request ?? null;
}

export function start(request: RenderRequest): void {
  const { signal } = request.options;
  const onAbort = (): void => abort(request, signal!.reason);
  signal?.addEventListener('abort', onAbort);
  // A promise that is cached during the render keeps the holder for as long as it lives.
  const holder: Holder = { request };
  request.cleanUps.push(() => {
    signal?.removeEventListener('abort', onAbort);
    holder.request = null;
  });
  if (signal?.aborted) onAbort();

  const begin = (): void => performWork(request);
  queueMicrotask(() => (current.storage ? current.storage.run(holder, begin) : begin()));
  inNextTask(() => {
    if (request.stage === Stage.Opening) request.stage = Stage.Open;
    if (request.output === Output.Stream) guarded(request, sendHeaders);
  });
}

/** One of the app's callbacks may throw, which must end the request and not the process. */
export function guarded(request: RenderRequest, step: (request: RenderRequest) => void): void {
  try {
    step(request);
  } catch (error) {
    failRequest(request, error, null);
  }
}

export function performWork(request: RenderRequest): void {
  installServerHints();
  const outerRequest = current.request;
  current.request = request;
  try {
    withServerHooks(() => guarded(request, runReadyTasks));
  } finally {
    current.request = outerRequest;
  }
}

function runReadyTasks(request: RenderRequest): void {
  // The list grows while this runs.
  for (const task of request.readyTasks) {
    if (request.stage >= Stage.Aborted) return;
    if (request.tasks.has(task)) runTask(task);
  }
  request.readyTasks = [];
  flush(request);
}

export function retryWhenSettled(task: Task, thenable: Thenable): void {
  const listener = wake.bind(null, (task.handle ??= { task }));
  thenable.then(listener, listener);
}

function wake({ task }: NonNullable<Task['handle']>): void {
  if (task === null || task.request.readyTasks.push(task) > 1) return;
  const { request } = task;
  // Waiting for the next task lets promises that settle together be sent together.
  const isEager = request.stage === Stage.Opening || request.output === Output.Prerender;
  (isEager ? queueMicrotask : inNextTask)(() => performWork(request));
}

export function scheduleFlush(request: RenderRequest): void {
  if (request.isFlushScheduled || request.readyTasks.length > 0 || !request.destination) return;
  request.isFlushScheduled = true;
  inNextTask(() => {
    request.isFlushScheduled = false;
    guarded(request, flush);
  });
}

/** Stops rendering at once. What is unfinished is given up after the caller has returned. */
export function abort(request: RenderRequest, reason?: unknown): void {
  if (request.stage >= Stage.Aborted) return;
  request.stage = Stage.Aborted;
  if (reason === undefined || isThenable(reason)) {
    const how = reason ? 'with a promise' : 'without a reason';
    request.reason = Error(`The render was aborted by the server ${how}.`);
  } else {
    const isWish = (reason as Context | null)?.$$typeof === RECOVERABLE;
    request.reason = isWish ? createBailOut(reason as object) : reason;
  }
  const postpones = request.output === Output.Prerender && !isBailOut(request.reason);
  inNextTask(() => guarded(request, postpones ? postponeTasks : abandonTasks));
}

export function abandonTasks(request: RenderRequest): void {
  for (const task of request.tasks) {
    if (request.stage >= Stage.Failed) return;
    if (task.replay || task.boundary?.status === Status.Abandoned) removeTask(task);
    else failTask(task, request.reason, frameOfTask(task));
  }
  flush(request);
}

/** The tasks stay unfinished, and become the holes that `resume` fills. */
function postponeTasks(request: RenderRequest): void {
  if (request.tasks.size === 0) return;
  for (const task of request.tasks) reportFailure(request, request.reason, frameOfTask(task));
  sendHeaders(request);
  request.options.onAllReady?.();
}

/** Includes the element that the task is waiting to render. */
export function frameOfTask({ origin, node, index }: Task): Frame {
  return isValidElement(node)
    ? createFrame(origin, node.type, node.key, index, origin.scope)
    : origin;
}

export function startFlowing(request: RenderRequest, destination: Destination): void {
  if (request.stage === Stage.Failed) {
    request.stage = Stage.Closed;
    destination.destroy(request.reason);
  } else if (request.stage !== Stage.Closed && request.destination === null) {
    request.destination = destination;
    guarded(request, flush);
  }
}

/** Nobody is listening any more. */
export function cancel(request: RenderRequest, reason: unknown): void {
  request.destination = null;
  abort(request, reason);
  for (const cleanUp of request.cleanUps.splice(0)) cleanUp();
}
