// Renders to the end, or until it is aborted, and only then gives out HTML.

import { closeRequest } from './failures.ts';
import { takeNext } from './flush.ts';
import { describePostponed, type Postponed } from './postponed.ts';
import { createRequest, Output, type RenderOptions, type RenderRequest } from './request.ts';
import { start } from './schedule.ts';
import { addShellTask } from './tasks.ts';

export interface Prerendered {
  chunks: string[];
  postponed: Postponed | null;
}

export function runPrerender(
  given: RenderOptions | undefined,
  create: (options: RenderOptions) => RenderRequest,
): Promise<Prerendered> {
  return new Promise((resolve, reject) => {
    function onAllReady(): void {
      const chunks: string[] = [];
      for (let html; (html = takeNext(request)) !== null;) chunks.push(html);
      if (request.shell === null) chunks.push(request.ending);
      const postponed = describePostponed(request);
      closeRequest(request);
      resolve({ chunks, postponed });
    }
    // The result is for every visitor, so it must not carry the nonce of one.
    const request = create({
      ...given,
      nonce: undefined,
      onShellReady: undefined,
      onShellError: undefined,
      onAllReady,
    });
    request.onFailure = reject;
    start(request);
  });
}

export function renderRequest(
  output: Output,
  children: unknown,
  options: RenderOptions,
): RenderRequest {
  const request = createRequest(output, options);
  addShellTask(request, children);
  return request;
}
