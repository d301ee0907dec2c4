// Content that can be hidden and keep its state. Activity hides it on request and Suspense while it
// waits; both do so through an Offscreen fiber around it.
//
// A render that meets hidden content does not go in. It notes the lanes that the content is missing,
// and whichever render does go in catches up on them. For Activity that is the idlest lane of all,
// so hidden content is kept ready in spare time.

import type { Element } from '#core/types';
import { bailOut } from './bail-out.ts';
import { describeChild, InnerType } from './child-types.ts';
import { reconcileChildren } from './children.ts';
import { hasVisibleChange } from './commit/passive.ts';
import {
  connectLayout,
  connectPassive,
  disconnectLayout,
  disconnectPassive,
  setHostNodesHidden,
} from './commit/visibility.ts';
import type { Behaviour } from './features.ts';
import { Kind, Trait } from './fiber.ts';
import { Lane, type Lanes } from './lanes.ts';
import { updateReaders } from './readers.ts';
import { runtime } from './runtime.ts';
import { becomeBoundary, completeBoundary, listenForRetry } from './suspense.ts';
import { now } from './tasks.ts';
import { Flag, Visibility, type Work } from './work.ts';

/** Given to content that is hidden behind a fallback. */
interface Suspension {
  readonly remainingLanes: Lanes;
}

interface ContentProps {
  readonly children: unknown;
  readonly isHidden: boolean;
  readonly suspension: Suspension | undefined;
}

export function describeContent(
  children: unknown,
  isHidden: boolean,
  suspension?: Suspension,
): Element {
  return describeChild(InnerType.Offscreen, { children, isHidden, suspension });
}

export const activity: Behaviour = {
  begin(render, work, isIdle) {
    if (isIdle) return bailOut(render, work);
    const { children, mode } = work.props;
    return reconcileChildren(render, work, describeContent(children, mode === 'hidden'));
  },
};

/** An Offscreen fiber's `state` is the lanes that its content has missed. */
export const offscreen: Behaviour = {
  begin(render, work, isIdle) {
    const { fiber, scope } = work;
    const { children, isHidden, suspension } = work.props as unknown as ContentProps;
    const missedLanes = (fiber.state as Lanes | null) ?? Lane.None;
    const wasHidden = (fiber.traits & Trait.Hidden) !== 0;
    if (suspension && isIdle) return postpone(work, missedLanes, fiber.lanes | fiber.childLanes);

    if (isHidden !== wasHidden) work.flags |= Flag.Mutate | Flag.Layout | Flag.Passive;
    const allLanes = missedLanes | scope.lanes;
    if (suspension) return postpone(work, allLanes, suspension.remainingLanes);
    if (work.flags & Flag.DidCapture) {
      let pendingLanes: Lanes = Lane.None;
      for (const child of fiber.markedChildren ?? [])
        pendingLanes |= child.lanes | child.childLanes;
      return postpone(work, allLanes, pendingLanes & ~allLanes);
    }
    if (isHidden && !(scope.lanes & Lane.Offscreen)) {
      updateReaders(render, work, true);
      // The server leaves hidden content out, so there is no hydration for it to miss.
      return postpone(work, render.hydration?.isActive ? Lane.None : allLanes, Lane.Offscreen);
    }

    // Its children are reached as if it had bailed out.
    for (const child of (isIdle && fiber.markedChildren) || []) {
      if (child.lanes & allLanes) child.traits |= Trait.JustUpdated;
    }

    let { visibility } = scope;
    if (work.flags & Flag.New && !isHidden && !(visibility & Visibility.Disconnected)) {
      fiber.traits |= Trait.PassiveConnected;
    }
    if (isHidden) visibility |= Visibility.Hidden | Visibility.Disconnected;
    if (wasHidden) visibility |= Visibility.WasHidden;
    if (!(fiber.traits & Trait.PassiveConnected)) visibility |= Visibility.Disconnected;
    work.scope = { ...scope, lanes: allLanes, visibility };
    work.state = work.lanes = Lane.None;
    if (isHidden) {
      becomeBoundary(work, true);
      // Whatever this render adds must be hidden as well.
      work.flags |= Flag.Mutate;
    }
    return reconcileChildren(render, work, children);
  },

  complete(render, work) {
    completeBoundary(render, work);
    // As in React, a commit that changes hidden content has a passive step.
    if (work.props.isHidden && hasVisibleChange(render, work.checkpoint))
      work.flags |= Flag.Passive;
  },

  mutate(work) {
    const { fiber } = work;
    const isHidden = work.props.isHidden as boolean;
    const didToggle = isHidden !== ((fiber.traits & Trait.Hidden) !== 0);
    if (didToggle) {
      fiber.traits ^= Trait.Hidden;
      // Server HTML counts as a fallback already, so giving it up starts no new pause.
      const isNewsworthy =
        fiber.parent!.kind === Kind.Suspense && work.parent!.previousState === null;
      if (isNewsworthy) runtime.lastFallbackTime = now();
      if (isHidden) disconnectLayout(fiber);
    }
    if (didToggle || !(work.flags & Flag.Postponed)) setHostNodesHidden(fiber, isHidden);
    listenForRetry(work);
  },

  layout(work) {
    if (!work.props.isHidden) connectLayout(work.fiber);
  },

  // Content behind a fallback keeps its passive effects. Content that Activity hides does not.
  passiveCleanUp({ fiber, props }) {
    if (props.isHidden && !props.suspension) disconnectPassive(fiber);
  },

  passive({ fiber, props }) {
    if (!props.isHidden && !(fiber.traits & Trait.PassiveConnected)) connectPassive(fiber);
  },
};

function postpone(work: Work, missedLanes: Lanes, remainingLanes: Lanes): null {
  work.flags |= Flag.Postponed;
  work.state = missedLanes;
  work.lanes = remainingLanes;
  return null;
}
