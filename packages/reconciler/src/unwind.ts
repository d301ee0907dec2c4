// When a fiber throws, a promise or an error, the render climbs to the boundary that deals with it,
// undoes everything below that boundary, and renders it a second time.

import { isThenable } from '#core/thenable';
import type { ChildChanges } from './children.ts';
import { leaveProvider } from './context.ts';
import { catchRenderError } from './errors.ts';
import { Kind, Trait, type Fiber } from './fiber.ts';
import { stopHooks } from './hooks/cursor.ts';
import { Lane } from './lanes.ts';
import { updateReaders } from './readers.ts';
import { catchSuspension } from './suspense.ts';
import { SUSPENDED } from './thenables.ts';
import { createWork, Flag, Outcome, type Render, type Work } from './work.ts';

/** Two boundaries that each put off their siblings can wake one another for as long as both wait. */
const MOST_RETRIES = 20;

/** Returns the work to go on with. `didWait` says that the promise was given a moment to settle. */
export function recover(
  render: Render,
  work: Work,
  caught: unknown,
  didWait: boolean,
): Work | null {
  const thrown = caught === SUSPENDED ? render.awaited : caught;
  render.awaited = render.thenablesOwner = null;
  stopHooks();
  const next = render.hydration?.recover(render, work, thrown);
  if (next !== undefined) return next;

  if (!isThenable(thrown)) {
    catchRenderError(render, work, thrown);
    return unwind(render, work, true);
  }

  updateReaders(render, work, true);
  catchSuspension(render, work, thrown);
  if (render.hydration?.isActive) return unwind(render, work, true);
  // Show the fallback first. The siblings get to start their own requests in a later render.
  const skipsSiblings =
    !render.isPrerender &&
    !(render.lanes & Lane.Offscreen) &&
    render.root.retriesInARow < MOST_RETRIES;
  if (skipsSiblings) {
    const { boundary } = work.scope;
    render.didSkipSiblings = true;
    if (!didWait && boundary?.fiber.kind === Kind.Suspense) boundary.flags |= Flag.RetrySoon;
  }
  return unwind(render, work, skipsSiblings);
}

/** Climbs from incomplete work to its boundary, or to a sibling if those are still wanted. */
export function unwind(render: Render, from: Work, skipsSiblings: boolean): Work | null {
  for (let work = from; ; work = work.parent) {
    leave(render, work);
    render.hydration?.unwind(work);
    if (work.flags & Flag.ShouldCapture) {
      rollBack(render, work);
      return work;
    }
    if (work.parent === null) {
      render.outcome = Outcome.Unfinished;
      return null;
    }
    work.parent.flags |= Flag.Incomplete;
    const next = skipsSiblings ? null : (work.next ?? idleSiblings(render, work));
    if (next !== null) return next;
  }
}

/**
 * React visits even the siblings that have nothing to do. Outside every boundary that shows: while
 * one is left, the render is still under way, and so a later update goes ahead of it.
 */
function idleSiblings(render: Render, { fiber, parent }: Work): Work | null {
  const { scope, flags, checkpoint } = parent!;
  if (scope.boundary || flags & Flag.New) return null;
  let later: (Fiber | null)[] = [];
  for (let { sibling } = fiber; sibling; sibling = sibling.sibling) later.push(sibling);
  const entry = render.changes[checkpoint];
  if (entry?.fiber === parent!.fiber && entry.flags & Flag.Children) {
    const { rest, lastUnchanged } = entry.state as ChildChanges;
    const position = rest.indexOf(fiber);
    if (position >= 0) later = rest.slice(position + 1);
    else later = later.slice(0, later.indexOf(lastUnchanged) + 1).concat(rest);
  }
  let first: Work | null = null;
  for (const sibling of later.reverse()) {
    if (sibling === null) continue;
    const work = createWork(sibling, sibling.props, 0, parent, scope);
    work.next = first;
    first = work;
  }
  return first;
}

export function leave(render: Render, work: Work): void {
  if (work.flags & Flag.Provides) {
    work.flags &= ~Flag.Provides;
    leaveProvider(render);
  }
}

/** Committed fibers below the boundary were never touched. New ones are simply let go. */
export function rollBack(render: Render, boundary: Work): void {
  const { fiber } = boundary;
  render.changes.length = boundary.checkpoint;
  boundary.flags = (boundary.flags & ~(Flag.ShouldCapture | Flag.Incomplete)) | Flag.DidCapture;
  boundary.scope = boundary.parent?.scope ?? boundary.scope;
  if (boundary.flags & Flag.New) {
    for (let child = fiber.child; child; child = child.sibling) child.traits |= Trait.Detached;
    fiber.child = null;
  }
}
