// The entry points for web streams. Nothing here may come from Node.

import { resumeRequest, type Postponed } from './postponed.ts';
import { renderRequest, runPrerender, type Prerendered } from './prerender.ts';
import { Output, type RenderOptions, type RenderRequest } from './request.ts';
import {
  cancel,
  followRequestsWith,
  start,
  startFlowing,
  type RequestStorage,
} from './schedule.ts';

type RenderStream = ReadableStream<Uint8Array> & { allReady: Promise<void> };

interface WebPrerendered {
  prelude: ReadableStream<Uint8Array>;
  postponed: Postponed | null;
}

/** Here `onHeaders` takes a `Headers` object. */
function forTheWeb(options: RenderOptions | undefined): RenderOptions {
  // Edge runtimes offer it as a global.
  const { AsyncLocalStorage } = globalThis as { AsyncLocalStorage?: new () => RequestStorage };
  if (AsyncLocalStorage) followRequestsWith(() => new AsyncLocalStorage());
  const onHeaders = options?.onHeaders;
  return {
    ...options,
    onHeaders: onHeaders && ((headers) => onHeaders(new Headers(headers) as never)),
  };
}

function close(controller: ReadableByteStreamController): void {
  controller.close();
  // A reader that brought its own buffer waits until it gets that back.
  controller.byobRequest?.respond(0);
}

function streamOf(request: RenderRequest): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream(
    {
      type: 'bytes',
      pull(controller) {
        startFlowing(request, {
          // One write for each read, so a slow reader holds back the rest.
          write(html) {
            controller.enqueue(encoder.encode(html));
            return false;
          },
          end: () => close(controller),
          destroy: (error) => controller.error(error),
        });
      },
      cancel: (reason) => cancel(request, reason),
    },
    { highWaterMark: 0 },
  );
}

function openStream(
  given: RenderOptions | undefined,
  create: (options: RenderOptions) => RenderRequest,
): Promise<RenderStream> {
  return new Promise((resolve, reject) => {
    let onAllReady!: () => void;
    let onFailure!: (error: unknown) => void;
    const allReady = new Promise<void>((...settle) => ([onAllReady, onFailure] = settle));
    // The failure also reaches the stream, and most callers never look at this promise.
    allReady.catch(() => {});

    const onShellReady = (): void => resolve(Object.assign(streamOf(request), { allReady }));
    const request = create({ ...forTheWeb(given), onShellReady, onShellError: reject, onAllReady });
    request.onFailure = onFailure;
    start(request);
  });
}

export function renderToReadableStream(
  children: unknown,
  options?: RenderOptions,
): Promise<RenderStream> {
  return openStream(options, (all) => renderRequest(Output.Stream, children, all));
}

export function resume(
  children: unknown,
  state: Postponed,
  options?: RenderOptions,
): Promise<RenderStream> {
  return openStream(options, (all) => resumeRequest(Output.Stream, children, state, all));
}

function toWebResult({ chunks, postponed }: Prerendered): WebPrerendered {
  const prelude = new ReadableStream({
    type: 'bytes',
    start(controller) {
      const encoder = new TextEncoder();
      // A byte stream refuses an empty chunk.
      for (const html of chunks) if (html !== '') controller.enqueue(encoder.encode(html));
      close(controller);
    },
  });
  return { postponed, prelude };
}

export function prerender(children: unknown, options?: RenderOptions): Promise<WebPrerendered> {
  return runPrerender(forTheWeb(options), (all) =>
    renderRequest(Output.Prerender, children, all),
  ).then(toWebResult);
}

export function resumeAndPrerender(
  children: unknown,
  state: Postponed,
  options?: RenderOptions,
): Promise<WebPrerendered> {
  return runPrerender(forTheWeb(options), (all) =>
    resumeRequest(Output.Prerender, children, state, all),
  ).then(toWebResult);
}
