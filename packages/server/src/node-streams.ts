// The entry points for Node's streams.

import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable, type Writable } from 'node:stream';
import { sendHeaders } from './head/link-header.ts';
import { resumeRequest, type Postponed } from './postponed.ts';
import { renderRequest, runPrerender, type Prerendered } from './prerender.ts';
import { Output, type Destination, type RenderOptions, type RenderRequest } from './request.ts';
import { abort, cancel, followRequestsWith, start, startFlowing } from './schedule.ts';

interface PipeableStream {
  pipe<Target extends Writable>(target: Target): Target;
  abort(reason?: unknown): void;
}

interface NodePrerendered {
  prelude: Readable;
  postponed: Postponed | null;
}

/** Lets hints that are given after an `await` find their request. */
export function inNode<Value>(value: Value): Value {
  followRequestsWith(() => new AsyncLocalStorage());
  return value;
}

function pipeable(request: RenderRequest): PipeableStream {
  start(inNode(request));
  let isPiped = false;
  return {
    pipe(target) {
      if (isPiped) throw Error('React currently only supports piping to one writable stream.');
      isPiped = true;
      const destination: Destination = {
        write(html) {
          const hasRoom = target.write(Buffer.from(html));
          // Compression middleware holds data back until it is told not to.
          (target as { flush?(): void }).flush?.();
          return hasRoom;
        },
        end: () => void target.end(),
        destroy: (error) => void target.destroy(error as Error),
      };
      const onClose = (): void => cancel(request, Error('The destination stream closed early.'));
      target.on('drain', () => startFlowing(request, destination));
      target.on('error', () =>
        cancel(request, Error('The destination stream errored while writing data.')),
      );
      target.on('close', onClose);

      // The client may have left while the shell was being rendered. In HTTP/2 only the stream knows.
      if (target.destroyed || (target as { stream?: Writable }).stream?.destroyed) {
        onClose();
      } else {
        sendHeaders(request);
        startFlowing(request, destination);
      }
      return target;
    },
    abort: (reason) => abort(request, reason),
  };
}

export function renderToPipeableStream(children: unknown, options?: RenderOptions): PipeableStream {
  return pipeable(renderRequest(Output.Stream, children, { ...options }));
}

export function resumeToPipeableStream(
  children: unknown,
  state: Postponed,
  options?: RenderOptions,
): PipeableStream {
  return pipeable(resumeRequest(Output.Stream, children, state, { ...options }));
}

function toNodeResult({ chunks, postponed }: Prerendered): NodePrerendered {
  return { postponed, prelude: Readable.from(chunks, { objectMode: false }) };
}

export function prerenderToNodeStream(
  children: unknown,
  options?: RenderOptions,
): Promise<NodePrerendered> {
  return runPrerender(inNode(options), (all) =>
    renderRequest(Output.Prerender, children, all),
  ).then(toNodeResult);
}

export function resumeAndPrerenderToNodeStream(
  children: unknown,
  state: Postponed,
  options?: RenderOptions,
): Promise<NodePrerendered> {
  return runPrerender(inNode(options), (all) =>
    resumeRequest(Output.Prerender, children, state, all),
  ).then(toNodeResult);
}
