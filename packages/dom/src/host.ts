// The DOM, as the reconciler sees it.

import { Kind, type Fiber } from '#reconciler/fiber';
import type { Host } from '#reconciler/host';
import {
  childScope,
  containerScope,
  createElement,
  foreignTrait,
  type DomScope,
} from './create.ts';
import { eventLane, wantsEagerTransition } from './events/priority.ts';
import { afterMutations, beforeMutations } from './focus.ts';
import { resetForm } from './forms/actions.ts';
import { fiberOf, linkNode, unlinkNode } from './node-map.ts';
import { didMount, initializeProps, updateProps } from './props/apply.ts';
import { ownsContent, setText } from './props/content.ts';
import { repairDisturbed } from './repair.ts';
import { traitsOfTag } from './tags.ts';
import { clearContainer, insert, remove, removeAll, setHidden, updateText } from './tree.ts';

function classify(fiber: Fiber, scope: DomScope): Kind {
  const tag = fiber.type as string;
  fiber.traits |= traitsOfTag(tag) | foreignTrait(scope, tag);
  return Kind.Element;
}

export const domHost: Host<Node, DomScope> = {
  containerScope,
  childScope,
  classify,
  ownsContent,
  createElement,
  initializeElement(fiber) {
    linkNode(fiber.node, fiber);
    return initializeProps(fiber);
  },
  createText: (text, scope) => scope.owner.createTextNode(text),
  appendInitial(parent, child) {
    parent.appendChild(child);
  },

  beforeMutations,
  afterMutations(container) {
    repairDisturbed();
    afterMutations(container);
  },
  clearContainer,
  insert,
  remove,
  removeAll,
  clearContent: (fiber) => setText(fiber.node as Element, ''),
  updateElement: updateProps,
  updateText,
  setHidden,
  didMount,
  resetForm,
  release({ node }) {
    if (fiberOf(node)) unlinkNode(node);
  },

  eventLane,
  wantsEagerTransition,
};
