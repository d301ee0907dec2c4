// The way back from a DOM node to its fiber.

import type { Fiber } from '#reconciler/fiber';

// A property on the node is faster to write and to read than a WeakMap entry. The key is a symbol
// so that loops over the node never see it, and is common to all copies of one build.
const FIBER = /* @__PURE__ */ Symbol.for('ramie.fiber' + __BUILD__);

type Linked = Record<symbol, Fiber | undefined>;

export function fiberOf(node: object): Fiber | undefined {
  return (node as Linked)[FIBER];
}

export function linkNode(node: object, fiber: Fiber): void {
  (node as Linked)[FIBER] = fiber;
}

/** Assigns rather than deletes, which would turn the node's wrapper into a slow dictionary. */
export function unlinkNode(node: object): void {
  (node as Linked)[FIBER] = undefined;
}
