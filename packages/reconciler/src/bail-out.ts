// A fiber with nothing new keeps its children. The render goes on only into those that are marked,
// so an update to one of 10,000 siblings never looks at the others.

import { notify } from './dev/observer.ts';
import { Trait, type Fiber } from './fiber.ts';
import { Lane, type Lanes } from './lanes.ts';
import { updateReaders } from './readers.ts';
import { createWork, type Render, type Work } from './work.ts';

export function bailOut(render: Render, work: Work): Work | null {
  const { fiber, scope } = work;
  if (__DEV__) notify('bailedOut', work);
  work.subscriptions = fiber.subscriptions;
  render.skippedLanes |= work.lanes;
  const trail = render.trails?.get(fiber);
  const hasUpdatesBelow = fiber.childLanes & scope.lanes;
  if (!hasUpdatesBelow && !trail) return null;
  if (!hasUpdatesBelow) updateReaders(render, work, false);

  let marked = tidyMarkedChildren(fiber);
  if (hasUpdatesBelow && trail) marked = [...new Set(trail.children.concat(marked ?? []))];
  if (marked === null) return null;
  if (marked.length > 1) marked.sort((a, b) => a.index - b.index);
  let first: Work | null = null;
  for (let position = marked.length - 1; position >= 0; position--) {
    const child = marked[position];
    forgetLastUpdate(child);
    if (!hasPendingWork(render, child, scope.lanes)) continue;
    if (child.lanes & scope.lanes) child.traits |= Trait.JustUpdated;
    const childWork = createWork(child, child.props, 0, work, scope);
    childWork.next = first;
    first = childWork;
  }
  return first;
}

/** Updates of other lanes count too: the render notes them as skipped when it gets there. */
export function hasPendingWork(render: Render, fiber: Fiber, lanes: Lanes): boolean {
  return (fiber.lanes | (fiber.childLanes & lanes)) !== Lane.None || !!render.trails?.has(fiber);
}

/** For a fiber that a render passes, after which its setters may skip a render: see `dispatchState`. */
export function forgetLastUpdate(fiber: Fiber): void {
  if (fiber.lanes === Lane.None) fiber.traits &= ~Trait.JustUpdated;
}

/** Unmarks the children that have no work left, and returns the others. */
export function tidyMarkedChildren(fiber: Fiber): Fiber[] | null {
  const marked = fiber.markedChildren;
  if (marked === null) return null;
  let kept = 0;
  for (const child of marked) {
    const isGone = child.traits & (Trait.Deleted | Trait.Detached);
    const isWanted = child.lanes | child.childLanes | (child.traits & Trait.JustUpdated);
    if (!isGone && isWanted) marked[kept++] = child;
    else child.traits &= ~Trait.Marked;
  }
  if (kept === 0) return (fiber.markedChildren = null);
  if (kept < marked.length) marked.length = kept;
  return marked;
}
