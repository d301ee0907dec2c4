// A boundary's content and its fallback are each a task with a segment of its own.

import { SUSPENSE } from '#core/symbols';
import type { Props } from '#core/types';
import { contentScope, fallbackScope } from './animation.ts';
import { createFrame, FALLBACK, ONLY_CHILD } from './frames.ts';
import type { Needs } from './head/state.ts';
import { replaySuspense } from './replay.ts';
import { createBoundary, Output, Status, type Boundary, type Task } from './request.ts';
import { Mode } from './scope.ts';
import { addPart, createTask, mayDefer } from './tasks.ts';

/** Returns the task to run before the walk goes on. */
export function renderSuspense(
  task: Task,
  key: string | null,
  props: Props,
  index: number,
): Task | null {
  if (task.replay) return replaySuspense(task, key, props, index);
  const { request, frame } = task;
  const boundary = createBoundary(
    frame.scope.mode,
    frame.scope.mode <= Mode.Html && request.output < Output.String,
  );
  addPart(task, boundary);
  if (boundary.pages) task.page!.boundaries.push(boundary);

  const content = createTask(
    request,
    {
      boundary,
      fallbackOf: task.fallbackOf,
      needs: boundary.contentNeeds,
      page: boundary.pages?.content ?? task.page,
    },
    boundary.content,
    props.children,
    createFrame(frame, SUSPENSE, key, index, contentScope(frame.scope)),
    ONLY_CHILD,
  );
  content.depth = task.depth;

  function createFallback(fallbackOf: Boundary | null, needs: Needs | null): Task {
    const target = {
      boundary: task.boundary,
      fallbackOf,
      needs,
      page: boundary.pages?.fallback ?? task.page,
    };
    const origin = createFrame(frame, FALLBACK, key, index, fallbackScope(request, frame.scope));
    return createTask(request, target, boundary.fallback, props.fallback, origin, ONLY_CHILD);
  }

  // A prerender can be aborted at any moment, and must have its fallbacks by then.
  if (request.output === Output.Prerender) {
    request.readyTasks.push(content);
    return createFallback(task.fallbackOf, task.needs);
  }
  content.onReturn = () => {
    if (boundary.status === Status.Complete && !mayDefer(request, boundary)) return;
    request.readyTasks.push(createFallback(boundary, boundary.fallbackNeeds));
  };
  return content;
}
