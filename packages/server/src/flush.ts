// Sends what is ready: the shell first, then boundaries in the order in which they finished.

import { closeRequest } from './failures.ts';
import { takeHead, takeParkedStyles, takeSheetAttributes } from './head/write.ts';
import { takeHelpers } from './helpers.ts';
import { settlePage } from './page.ts';
import {
  Output,
  Stage,
  Status,
  type Boundary,
  type Destination,
  type RenderRequest,
  type Segment,
} from './request.ts';
import { callText, inlineScript, takeShellId } from './scripts.ts';
import { elementId, hiddenContainer, Occasion, serialize } from './serialize.ts';

/** Writes until nothing is ready, or the destination is full. Ends the stream if all is done. */
export function flush(request: RenderRequest): void {
  for (;;) {
    const { destination } = request;
    if (destination === null) return;
    const html = takeNext(request);
    if (html === null) break;
    // The destination comes back when it has room again.
    request.destination = null;
    if (html !== '' && !write(destination, html) && hasMore(request)) return;
    if (request.stage >= Stage.Failed) return;
    request.destination = destination;
  }
  if (hasMore(request)) return;
  const { destination, ending } = request;
  closeRequest(request);
  if (ending) write(destination!, ending);
  destination!.end();
}

/** The request has let go of the destination, so its failure would not end the response. */
function write(destination: Destination, html: string): boolean {
  try {
    return destination.write(html);
  } catch (error) {
    destination.destroy(error);
    throw error;
  }
}

function hasMore({ shell, tasks, abandoned, completed }: RenderRequest): boolean {
  return shell !== null || tasks.size + abandoned.length + completed.length > 0;
}

/** About as much as a socket buffers, so that a slow client holds back the rest. */
const WRITE_SIZE = 16_384;

/** The next run of HTML, or null if none is ready. */
export function takeNext(request: RenderRequest): string | null {
  if (request.shell) return request.shellTasks > 0 ? null : takeShell(request, request.shell);
  const { abandoned, completed, partial } = request;
  let html = takeHead(request, false);

  for (const { id, failure } of abandoned.splice(0)) {
    const call = callText('$RX', elementId(request, 'B', id!), ...failure);
    html += inlineScript(request, takeHelpers(request, 'abandonBoundary') + call);
  }
  let sent = 0;
  while (sent < completed.length && html.length < WRITE_SIZE)
    html += takeReveal(request, completed[sent++]);
  completed.splice(0, sent);

  for (const boundary of completed.length > 0 ? [] : partial) {
    if (html.length >= WRITE_SIZE) break;
    partial.delete(boundary);
    if (boundary.status !== Status.Pending) continue;
    html += takeSegments(request, boundary, Occasion.Advance);
    html += takeParkedStyles(request, boundary.contentNeeds);
  }
  return html || null;
}

function takeShell(request: RenderRequest, shell: Segment): string | null {
  const page = settlePage(request);
  if (page === null) return null;
  request.shell = null;
  const serialization = { request, occasion: Occasion.Shell, needs: null, size: page.size };
  const hasHead = page.html !== undefined || page.head !== undefined;
  if (!hasHead) takeShellId(request);

  let html = page.html && request.output < Output.String ? '<!DOCTYPE html>' : '';
  if (hasHead) html += (page.html ?? '') + (page.head ?? '<head>');
  html += takeHead(request, true);
  for (const segment of page.headContent) html += serialize(serialization, segment);
  if (hasHead) html += '</head>';
  html += (page.body ?? '') + serialize(serialization, shell);

  if (hasMore(request)) {
    html += inlineScript(request, takeHelpers(request, 'shellTime'), takeShellId(request));
  }
  return html + takeBootstrap(request);
}

function takeBootstrap(request: RenderRequest): string {
  const { bootstrap } = request;
  request.bootstrap = '';
  return bootstrap;
}

function takeSegments(request: RenderRequest, boundary: Boundary, occasion: Occasion): string {
  const serialization = { request, occasion, needs: boundary.contentNeeds, size: boundary.size };
  let html = '';
  for (const segment of boundary.unsent.splice(0)) {
    html += hiddenContainer(request, segment, serialize(serialization, segment));
    if (segment.id === boundary.id) continue;
    const call = callText(
      '$RS',
      elementId(request, 'S', segment.id!),
      elementId(request, 'P', segment.id!),
    );
    html += inlineScript(request, takeHelpers(request, 'fillSegment') + call);
  }
  return html;
}

function takeReveal(request: RenderRequest, boundary: Boundary): string {
  const { contentNeeds } = boundary;
  const html =
    takeSegments(request, boundary, Occasion.Reveal) + takeParkedStyles(request, contentNeeds);
  const ids = [elementId(request, 'B', boundary.id!), elementId(request, 'S', boundary.id!)];
  const sheets = takeSheetAttributes(contentNeeds);

  let code = takeHelpers(request, 'revealBoundary');
  if (request.animatesReveals) code += takeHelpers(request, 'animateReveals');
  if (sheets.length > 0 || request.head.hasParkedStyles) {
    request.head.hasParkedStyles = false;
    code +=
      takeHelpers(request, 'abandonBoundary', 'revealWithStyles') + callText('$RR', ...ids, sheets);
  } else {
    code += callText('$RC', ...ids);
  }
  return html + inlineScript(request, code) + takeBootstrap(request);
}
