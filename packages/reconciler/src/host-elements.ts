// Rendering the host's own elements, such as `<div>`.

import { bailOut } from './bail-out.ts';
import { reconcileChildren } from './children.ts';
import { nextHostNode, Trait } from './fiber.ts';
import { provideFormStatus } from './form-actions.ts';
import { markRef } from './refs.ts';
import { Flag, listOnEntry, Visibility, type Render, type Work } from './work.ts';

export function beginElement(render: Render, work: Work, isIdle: boolean): Work | null {
  const { host } = render;
  const { fiber, props } = work;
  const type = fiber.type as string;
  setHostScope(work, host.childScope(outerHostScope(work), type));
  if (fiber.traits & Trait.RunsActions) provideFormStatus(render, work, isIdle);
  if (isIdle) return bailOut(render, work);

  markRef(work);
  if (props !== fiber.props && host.needsUpdate?.(fiber, props) !== false)
    work.flags |= Flag.Mutate;
  if (host.ownsContent(type, props)) {
    return fiber.child === null ? null : reconcileChildren(render, work, null);
  }
  if (!(work.flags & Flag.New) && fiber.child === null && host.ownsContent(type, fiber.props)) {
    listOnEntry(render, work, Flag.ClearContent);
  }
  return reconcileChildren(render, work, props.children);
}

/** Builds a new element around its finished children, so that the commit inserts only the top. */
export function completeElement(render: Render, work: Work): void {
  const { host } = render;
  const { fiber } = work;
  const node = host.createElement(fiber, outerHostScope(work));
  fiber.node = node;
  for (let child = nextHostNode(fiber, fiber); child; child = nextHostNode(child, fiber)) {
    host.appendInitial(node, child.node);
  }
  if (host.initializeElement(fiber) && !(work.scope.visibility & Visibility.Hidden)) {
    fiber.traits |= Trait.AwaitsMount;
    work.flags |= Flag.Layout;
  }
}

export function outerHostScope(work: Work): unknown {
  return work.parent!.scope.hostScope;
}

export function setHostScope(work: Work, hostScope: unknown): void {
  if (hostScope !== work.scope.hostScope) work.scope = { ...work.scope, hostScope };
}
