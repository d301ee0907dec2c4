// Rendering in one go. A boundary that would have to wait shows its fallback, and is left to the client.

import { takeNext } from './flush.ts';
import { componentAt } from './frames.ts';
import { renderRequest } from './prerender.ts';
import { Output, Stage, type RenderOptions } from './request.ts';
import { abandonTasks, frameOfTask, performWork } from './schedule.ts';

type StringOptions = Pick<RenderOptions, 'identifierPrefix'>;

function renderNow(
  output: Output,
  name: string,
  children: unknown,
  options?: StringOptions,
): string {
  const request = renderRequest(output, children, {
    identifierPrefix: options?.identifierPrefix,
    onError() {},
  });
  performWork(request);
  if (request.stage === Stage.Failed) throw request.reason;

  const blocker = request.shellTasks > 0 && [...request.tasks].find((task) => !task.boundary);
  if (blocker) {
    throw Error(
      `A component suspended while responding to synchronous input: ${name} cannot wait for ${componentAt(frameOfTask(blocker))}. Put a Suspense boundary around it, or stream the page.`,
    );
  }
  request.stage = Stage.Aborted;
  request.reason = `The server used "${name}", which cannot wait for a promise. A stream can.`;
  abandonTasks(request);
  return takeNext(request)! + request.ending;
}

export function renderToString(children: unknown, options?: StringOptions): string {
  return renderNow(Output.String, 'renderToString', children, options);
}

export function renderToStaticMarkup(children: unknown, options?: StringOptions): string {
  return renderNow(Output.StaticMarkup, 'renderToStaticMarkup', children, options);
}
