// What the work loop does with each kind of fiber, on the way down and on the way up.

import type { LazyType } from '#core/types';
import { bailOut } from './bail-out.ts';
import { assignKind } from './child-types.ts';
import { reconcileChildren } from './children.ts';
import { componentName } from './component-stack.ts';
import { beginFunction, beginMemo } from './components.ts';
import { hasContextChanged } from './context.ts';
import { behaviours, features } from './features.ts';
import { Kind, Trait } from './fiber.ts';
import { beginElement, completeElement } from './host-elements.ts';
import { Lane } from './lanes.ts';
import { resolveLazy } from './thenables.ts';
import { Flag, type Render, type Work } from './work.ts';

/** Far beyond any real tree, yet reached in a moment by a component that renders itself. */
const MOST_LEVELS = 100_000;

/** Renders one fiber, and returns the first of its children that needs a visit. */
export function beginWork(render: Render, work: Work): Work | null {
  const { fiber } = work;
  if (work.props !== fiber.props) work.flags |= Flag.Changed;
  const isIdle =
    !(work.flags & (Flag.New | Flag.Changed | Flag.DidCapture)) &&
    (fiber.lanes & work.scope.lanes) === Lane.None &&
    !hasContextChanged(fiber);
  if (!isIdle && work.state === work.previousState) work.lanes = Lane.None;
  if (!isIdle) work.subscriptions = null;
  if (work.depth > MOST_LEVELS) {
    throw new RangeError(
      `The tree is over ${MOST_LEVELS} levels deep. Does ${componentName(fiber)} render itself without end?`,
    );
  }

  switch (fiber.kind) {
    case Kind.Element:
      return beginElement(render, work, isIdle);
    case Kind.Text:
      if (work.flags & Flag.Changed) work.flags |= Flag.Mutate;
      return null;
    case Kind.Function:
    case Kind.ForwardRef:
    case Kind.MemoFunction:
      return isIdle ? bailOut(render, work) : beginFunction(render, work);
    case Kind.Memo:
      return isIdle ? bailOut(render, work) : beginMemo(render, work);
    case Kind.Fragment:
      if (!isIdle && (work.props.ref || fiber.props.ref)) features.beginFragmentRef?.(render, work);
      return beginFragment(render, work, isIdle);
    case Kind.Lazy:
      fiber.type = resolveLazy(render, fiber.type as LazyType);
      fiber.traits |= Trait.FromLazy;
      assignKind(render, fiber, work.scope);
      return beginWork(render, work);
    case Kind.Throw:
      throw fiber.state;
    default:
      return behaviours[fiber.kind].begin(render, work, isIdle);
  }
}

/** For any fiber that only passes its children through. */
export function beginFragment(render: Render, work: Work, isIdle: boolean): Work | null {
  const { fiber, props } = work;
  const hasUpdate = work.flags & Flag.New || fiber.lanes & work.scope.lanes;
  return isIdle || (!hasUpdate && props.children === fiber.props.children)
    ? bailOut(render, work)
    : reconcileChildren(render, work, props.children);
}

/** The fiber's children are done. New host nodes are made here, still detached from the screen. */
export function completeWork(render: Render, work: Work): void {
  const { fiber } = work;
  if (fiber.kind > Kind.Fragment) {
    behaviours[fiber.kind]?.complete?.(render, work);
  } else if (work.flags & Flag.New) {
    if (fiber.kind === Kind.Element) {
      completeElement(render, work);
    } else if (fiber.kind === Kind.Text) {
      fiber.node = render.host.createText(fiber.props as never, work.scope.hostScope, fiber);
    }
  }
}
