// How a render finds the readers of a context that has changed.
//
// A provider knows its readers, so it notes the trails down to them, and the render follows those.
// Trails belong to the render and vanish with it. Only where it stops short of a reader, at a fiber
// that has nothing to do or that waits, does the reader get an update. That one outlives a render
// that is thrown away, as it does in React.

import { Trait, type Fiber } from './fiber.ts';
import { runtime } from './runtime.ts';
import { markInParent } from './updates.ts';
import type { Render, Work } from './work.ts';

/** Kept for each fiber between a changed provider and its readers. */
export interface Trail {
  isReader: boolean;
  /** The children that lead on. */
  readonly children: Fiber[];
}

export function layTrails(render: Render, provider: Fiber, readers: Set<Fiber>): void {
  const trails = (render.trails ??= new Map());
  for (const reader of readers) {
    const known = trails.get(reader);
    if (known) {
      known.isReader = true;
      continue;
    }
    trails.set(reader, { isReader: true, children: [] });
    for (let child = reader; child !== provider; child = child.parent!) {
      const above = trails.get(child.parent!);
      if (above) {
        above.children.push(child);
        break;
      }
      trails.set(child.parent!, { isReader: false, children: [child] });
    }
  }
}

/** Gives the readers below this work an update: the outermost ones, or all of them. */
export function updateReaders(render: Render, work: Work, wantsAll: boolean): void {
  const { trails } = render;
  const { lanes } = work.scope;
  const ahead = trails?.get(work.fiber)?.children.slice() ?? [];
  for (const fiber of ahead) {
    const { isReader, children } = trails!.get(fiber)!;
    markInParent(fiber, lanes);
    if (isReader) fiber.lanes |= lanes;
    // React has no counterpart of the updates that a commit gives out.
    if (isReader && runtime.isRendering) fiber.traits |= Trait.JustUpdated;
    if (wantsAll || !isReader) for (const child of children) ahead.push(child);
  }
}
