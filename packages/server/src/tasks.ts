// Keeps count of the work that is left, and notices when a boundary, the shell or everything is done.

import { createFrame, ONLY_CHILD, type Frame } from './frames.ts';
import { sendHeaders } from './head/link-header.ts';
import { leaveReplay } from './replay.ts';
import {
  createSegment,
  modeOfNamespace,
  Output,
  Stage,
  Status,
  type Boundary,
  type RenderRequest,
  type Segment,
  type Target,
  type Task,
} from './request.ts';
import { rootScope } from './scope.ts';

export const TEXT_SEPARATOR = '<!-- -->';

/** Below this size, content costs less than the script that would reveal it later. */
const SMALLEST_DEFERRED = 500;

export function createTask(
  request: RenderRequest,
  target: Target,
  segment: Segment,
  node: unknown,
  origin: Frame,
  index: number,
): Task {
  const { boundary, fallbackOf, needs, page } = target;
  const task: Task = {
    request,
    boundary,
    fallbackOf,
    needs,
    page,
    segment,
    node,
    origin,
    index,
    frame: origin,
    depth: 0,
    html: '',
    endsInText: false,

    thenables: null,
    caller: null,
    onReturn: null,
    replay: null,
    handle: null,
  };
  request.tasks.add(task);
  fallbackOf?.fallbackTasks.add(task);
  if (boundary) boundary.pendingTasks++;
  else request.shellTasks++;
  return task;
}

export function addShellTask(request: RenderRequest, children: unknown): Task {
  const mode = modeOfNamespace(request.options.namespaceURI);
  const target = { boundary: null, fallbackOf: null, needs: null, page: request.page };
  const origin = createFrame(null, null, null, ONLY_CHILD, rootScope(mode));
  const task = createTask(request, target, createSegment(mode), children, origin, ONLY_CHILD);
  request.shell = task.segment;
  request.readyTasks.push(task);
  return task;
}

/** Ends the run of HTML, with a hole after it if one is given. */
export function addPart(task: Task, hole?: Segment | Boundary): void {
  const { segment, html, boundary, request } = task;
  if (html !== '') segment.parts.push(html);
  if (hole) segment.parts.push(hole);
  if (boundary) boundary.size += html.length;
  else request.shellSize += html.length;
  task.html = '';
  task.endsInText = false;
}

/** Whether complete content may still be sent behind its fallback, so that the rest is seen sooner. */
export function mayDefer(request: RenderRequest, { size, contentNeeds, pages }: Boundary): boolean {
  if (request.output >= Output.String || pages) return false;
  return size > SMALLEST_DEFERRED || contentNeeds.sheets.size > 0 || contentNeeds.hasImages;
}

export function finishTask(task: Task): void {
  const { request, segment, boundary } = task;
  if (task.endsInText && segment.isInline) task.html += TEXT_SEPARATOR;
  addPart(task);
  segment.isDone = true;

  if (boundary?.status === Status.Pending) {
    const isReady = segment.isAwaited && !passOnToHole(segment, boundary);
    if (isReady) boundary.unsent.push(segment);
    if (boundary.pendingTasks === 1) completeBoundary(request, boundary);
    else if (boundary.id !== null && isReady) request.partial.add(boundary);
  }
  removeTask(task);
}

/** A segment that is nothing but one hole is not worth sending. The hole takes its place. */
function passOnToHole(segment: Segment, boundary: Boundary): boolean {
  const [hole] = segment.parts;
  if (segment.parts.length !== 1 || typeof hole === 'string' || !('parts' in hole) || hole.isDone)
    return false;
  hole.id = segment.id;
  hole.isAwaited = true;
  if (boundary.content === segment) boundary.content = hole;
  return true;
}

function completeBoundary(request: RenderRequest, boundary: Boundary): void {
  boundary.status = Status.Complete;
  if (boundary.id !== null) request.completed.push(boundary);
  if (mayDefer(request, boundary)) return;
  for (const task of boundary.fallbackTasks) finishTask(task);
}

/** Forgets a task, whatever became of it. */
export function removeTask(task: Task): void {
  const { request, boundary } = task;
  if (task.handle) task.handle.task = null;
  if (!request.tasks.delete(task)) return;
  task.fallbackOf?.fallbackTasks.delete(task);
  if (task.replay) leaveReplay(request);

  // Piping in `onShellReady` may end the request before `onAllReady` has had its turn.
  const isLive = request.stage < Stage.Failed;
  if (boundary) {
    boundary.pendingTasks--;
  } else if (--request.shellTasks === 0 && isLive) {
    if (request.output !== Output.Prerender) sendHeaders(request);
    request.options.onShellReady?.();
  }
  if (request.tasks.size === 0 && isLive) {
    sendHeaders(request);
    request.options.onAllReady?.();
  }
}
