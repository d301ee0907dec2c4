// Rendering function components, and the `memo` and `forwardRef` wrappers around them.

import { legacy } from '#core/legacy';
import type { ForwardRefType, FunctionComponent, MemoType, Props } from '#core/types';
import { bailOut, forgetLastUpdate } from './bail-out.ts';
import { describeChild } from './child-types.ts';
import { reconcileChildren } from './children.ts';
import { hasContextChanged } from './context.ts';
import { features } from './features.ts';
import { Kind } from './fiber.ts';
import { renderWithHooks } from './hooks/cursor.ts';
import { keepCommittedEffects } from './hooks/effects.ts';

import { Flag, Visibility, type Render, type Work } from './work.ts';

export function beginFunction(render: Render, work: Work): Work | null {
  const { fiber } = work;
  let component = fiber.type as FunctionComponent;
  let props = legacy.resolveProps ? legacy.resolveProps(component, work.props) : work.props;
  let ref: unknown;
  if (fiber.kind === Kind.MemoFunction) {
    component = (fiber.type as MemoType).type as FunctionComponent;
  } else if (fiber.kind === Kind.ForwardRef) {
    component = (fiber.type as ForwardRefType).render;
    ref = props.ref ?? null;
    props = withoutRef(props);
  }
  if (__DEV__ && features.latestType)
    component = features.latestType(component) as FunctionComponent;
  const children = renderWithHooks(render, work, component, props, ref);

  // An update that leaves the state as it was is noticed only now. What was rendered is dropped.
  if (!(work.flags & (Flag.New | Flag.Changed)) && !hasContextChanged(fiber)) {
    const { lanes } = fiber;
    keepCommittedEffects(work);
    // Even if this render is thrown away, these lanes need not call the component again.
    fiber.lanes &= ~work.scope.lanes;
    // But hidden content may have missed a change of context, so its reader must still get a visit.
    if (fiber.subscriptions && work.scope.visibility & Visibility.WasHidden)
      fiber.childLanes |= lanes & work.scope.lanes;
    if (!work.lanes) forgetLastUpdate(fiber);
    return bailOut(render, work);
  }
  work.flags |= Flag.Rendered;
  return reconcileChildren(render, work, children);
}

export function beginMemo(render: Render, work: Work): Work | null {
  const { fiber } = work;
  const { type, compare } = fiber.type as MemoType;
  const props = legacy.resolveProps?.(fiber.type, work.props) ?? work.props;
  if (!(work.flags & (Flag.New | Flag.Refreshed))) {
    const shownProps = fiber.child!.props;
    const isEqual = (compare ?? shallowEqual)(shownProps, props);
    if (isEqual && (shownProps.ref ?? null) === (props.ref ?? null)) return bailOut(render, work);
  }
  return reconcileChildren(render, work, describeChild(type, props));
}

export function withoutRef(props: Props): Props {
  if (!('ref' in props)) return props;
  const { ref: _, ...others } = props;
  return others;
}

export function shallowEqual(a: Props, b: Props): boolean {
  let surplus = 0;
  for (const name in a) {
    const value = a[name];
    if (!Object.is(value, b[name]) || (value === undefined && !(name in b))) return false;
    surplus++;
  }
  for (const _ in b) surplus--;
  return surplus === 0;
}
