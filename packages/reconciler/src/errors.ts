// An error becomes an update to the nearest error boundary, or else one that empties the root.

import { internals } from '#core/internals';
import { componentName, componentStack } from './component-stack.ts';
import { notify } from './dev/observer.ts';
import { features } from './features.ts';
import { Kind, Trait, type Fiber } from './fiber.ts';
import { Lane, mostUrgentLane } from './lanes.ts';
import { rootOf, type ErrorCallback, type ErrorInfo, type Root } from './root.ts';
import { runtime } from './runtime.ts';
import { setTimeout } from './tasks.ts';
import { takePending, type Snapshot } from './update-queue.ts';
import { createUpdate, post, type Update } from './updates.ts';
import { Flag, Outcome, Visibility, type Render, type Work } from './work.ts';

export interface CaughtError {
  readonly error: unknown;
  readonly componentStack: string | null;
}

export function describeError(error: unknown, source: Fiber): CaughtError {
  if (__DEV__) notify('errorThrown', error, source);
  return { error, componentStack: componentStack(source) };
}

/** Flags the boundary that will show the error. The caller then unwinds to it. */
export function catchRenderError(render: Render, source: Work, error: unknown): void {
  const caught = describeError(error, source.fiber);
  render.errors.push({
    error: new Error(
      `There was an error during concurrent rendering of ${componentName(source.fiber)}, but a second attempt worked.`,
      { cause: error },
    ),
    componentStack: caught.componentStack,
  });
  if (render.outcome !== Outcome.SuspendedVisibly) render.outcome = Outcome.Errored;

  // A boundary catches a bad child that it returned, but not an error in its own code.
  const blamesChild = source.flags & Flag.Rendered || source.fiber.kind === Kind.Offscreen;
  let work = blamesChild ? source : (source.parent ?? source);
  for (; ; work = work.parent!) {
    const { fiber } = work;
    if (fiber.kind === Kind.Offscreen && work.props.isHidden) {
      // Nobody sees it, so it can wait. It will throw again if the content is revealed.
      if (work.scope.visibility & Visibility.Hidden) break;
    }
    const update = work.flags & Flag.DidCapture ? null : createErrorUpdate(fiber, caught);
    if (update !== null) {
      // Added to what this render has made of the state, so it is forgotten if the render is.
      const snapshot = work.state as Snapshot;
      update.lane = mostUrgentLane(render.lanes);
      const seen = snapshot.backlog?.length ?? 0;
      takePending(snapshot);
      // It goes ahead of the updates that no render has seen, so those can still mend things.
      const backlog = [...(snapshot.backlog ?? [])];
      backlog.splice(seen, 0, update);
      // A Suspense boundary in between may be reached first. Then the error waits for another render.
      work.lanes |= update.lane;
      work.state = { ...snapshot, backlog };
      break;
    }
  }
  work.flags |= Flag.ShouldCapture;
}

/** The commit goes on. The error is shown by a sync render right after it. */
export function catchCommitError(source: Fiber, error: unknown): void {
  const caught = describeError(error, source);
  // Boundaries that are being deleted along with the source cannot show anything.
  let survivor = source.parent ?? source;
  for (let fiber: Fiber | null = source; fiber !== null; fiber = fiber.parent) {
    if (fiber.traits & Trait.Deleted || fiber === runtime.deleting) survivor = fiber.parent!;
  }
  for (let fiber: Fiber | null = survivor; fiber !== null; fiber = fiber.parent) {
    const update = createErrorUpdate(fiber, caught);
    if (update !== null) {
      update.lane = Lane.Sync;
      return post(rootOf(fiber)!, update);
    }
  }
}

function createErrorUpdate(fiber: Fiber, caught: CaughtError): Update | null {
  if (fiber.kind === Kind.Class) return features.createErrorUpdate!(fiber, caught);
  if (fiber.kind !== Kind.Root) return null;
  return createUpdate(fiber, (fiber.state as Snapshot).queue, null, () => {
    const { error, componentStack } = caught;
    if (internals.actQueue) internals.thrownErrors.push(error);
    else report((fiber.type as Root).onUncaughtError, error, { componentStack });
  });
}

/** Calls one of the root's error callbacks. If that throws too, the root is not to suffer for it. */
export function report(callback: ErrorCallback, error: unknown, info: ErrorInfo): void {
  if (__DEV__) notify('reportStarted', error);
  try {
    callback(error, info);
  } catch (secondError) {
    setTimeout(() => {
      throw secondError;
    });
  }
  if (__DEV__) notify('reportEnded');
}
