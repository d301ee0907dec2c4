// An error inside a boundary leaves that boundary to the client. One outside fails the request.

import { stackOf, type Frame } from './frames.ts';
import {
  Stage,
  Status,
  type Boundary,
  type Failure,
  type RenderRequest,
  type Task,
} from './request.ts';
import { removeTask } from './tasks.ts';

/** The errors that stand for `browser()`, which is a wish rather than a fault. */
const bailOuts = /* @__PURE__ */ new WeakSet<object>();

export function isBailOut(error: unknown): error is Error {
  return bailOuts.has(error as object);
}

export function createBailOut({ _reason: reason }: { _reason?: unknown }): Error {
  let cause = reason;
  try {
    if (typeof reason === 'function') cause = reason();
  } catch {
    cause = 'The function that gives the reason threw.';
  }
  const options = reason === undefined ? undefined : { cause };
  const error = Error('Browser-only rendering was requested by `browser()`.', options);
  bailOuts.add(error);
  return error;
}

/** Tells the app, and returns what the client may be told. An empty digest marks a bail-out. */
export function reportFailure(
  request: RenderRequest,
  error: unknown,
  frame: Frame | null,
): Failure {
  const { onError = logError, onBrowserBailout } = request.options;
  const info = frame ? { componentStack: stackOf(frame) } : {};
  let digest: string | null = '';
  if (isBailOut(error)) {
    onBrowserBailout?.(error, info);
  } else {
    const returned = onError(error, info);
    digest = typeof returned === 'string' && returned !== '' ? returned : null;
  }
  if (!__DEV__) return [digest];

  const opening = 'Switched to client rendering because ';
  if (digest === '')
    return [digest, opening + 'the server was asked to.', undefined, info.componentStack];
  const cause = request.stage === Stage.Aborted ? 'aborted due to' : 'errored';
  const heading = `${opening}the server rendering ${cause}:\n\n`;
  const { message = error, stack } = Object(error) as Partial<Error>;
  return [digest, heading + String(message), stack && heading + stack, info.componentStack];
}

function logError(error: unknown): void {
  console.error(error);
}

export function abandon(request: RenderRequest, boundary: Boundary, failure: Failure): void {
  if (boundary.status === Status.Abandoned) return;
  boundary.status = Status.Abandoned;
  boundary.failure = failure;
  if (boundary.id !== null) request.abandoned.push(boundary);
}

export function failTask(task: Task, error: unknown, frame: Frame): void {
  const { request, boundary } = task;
  if (boundary) abandon(request, boundary, reportFailure(request, error, frame));
  else failRequest(request, error, frame);
  removeTask(task);
}

export function failRequest(request: RenderRequest, thrown: unknown, frame: Frame | null): void {
  if (request.stage >= Stage.Failed) return;
  const error = isBailOut(thrown)
    ? Error(
        'The server render could not complete: `browser()` needs a Suspense boundary around it.',
        'cause' in thrown ? { cause: thrown.cause } : undefined,
      )
    : thrown;
  const { destination, shellTasks } = request;
  closeRequest(request);
  if (!destination) request.stage = Stage.Failed;
  request.reason = error;
  try {
    reportFailure(request, error, frame);
    if (shellTasks > 0) request.options.onShellError?.(error);
  } finally {
    request.onFailure?.(error);
    destination?.destroy(error);
  }
}

export function closeRequest(request: RenderRequest): void {
  request.stage = Stage.Closed;
  request.destination = null;
  for (const { handle } of request.tasks) if (handle) handle.task = null;
  for (const cleanUp of request.cleanUps.splice(0)) cleanUp();
}
