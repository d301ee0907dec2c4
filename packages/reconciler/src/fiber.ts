// A fiber is one mounted thing: a component, a host element, a text. It lives from mount to unmount.
//
// React keeps two copies of the tree and renders into the spare one. ramie keeps one. A render
// writes what it wants to change into Work records (work.ts), and only the commit applies them.

import type { Props } from '#core/types';
import type { Subscription } from './context.ts';
import type { Lanes } from './lanes.ts';

export const enum Kind {
  /** A host element. `node` is its instance. */
  Element,
  /** `node` is the host's text, and `props` the string. */
  Text,
  /** Server HTML that no component has claimed yet. `node` is its first host node. */
  Dehydrated,
  Function,
  ForwardRef,
  /** `memo` around a plain function, with the default comparison: one fiber serves both. */
  MemoFunction,
  /** Any other `memo`. The wrapped type is its only child. */
  Memo,
  /** `node` is the instance. */
  Class,
  /** A fragment, a nested array, StrictMode, or a built-in whose feature was not imported. */
  Fragment,
  Provider,
  Consumer,
  /** A lazy type that has not loaded. Once it has, the fiber takes the kind of what was loaded. */
  Lazy,
  /** `node` is the container and `type` is the Root record. */
  Root,
  /** `node` is the container. */
  Portal,
  Suspense,
  Activity,
  /** The content of a Suspense or Activity boundary, which can be hidden without unmounting. */
  Offscreen,
  Profiler,
  ViewTransition,
  /** An element that the host puts somewhere else, such as `<title>`. */
  Hoisted,
  /** An element that the host already has, such as `<body>`. */
  Singleton,
  /** Stands in for an invalid child, and throws `state` when it is rendered. */
  Throw,
}

/** Bits 22 to 29 are left for the host to use. */
export const enum Trait {
  /** Its host nodes are not in their place yet. */
  Unplaced = 1 << 0,
  /** The top of a subtree that no commit has adopted. Updates from inside it are dropped. */
  Detached = 1 << 1,
  /** Its children's host nodes go into its `node` rather than among its siblings'. */
  Container = 1 << 2,
  /** It is in its parent's `markedChildren`. */
  Marked = 1 << 3,
  /** It has an update, or rendered for one and has not been visited since: see `dispatchState`. */
  JustUpdated = 1 << 4,
  /** An Offscreen fiber whose content is hidden. */
  Hidden = 1 << 5,
  /** An Offscreen fiber whose content has its passive effects set up. */
  PassiveConnected = 1 << 6,
  /** An element that runs actions and tells its descendants their status: a form. */
  RunsActions = 1 << 7,
  /** It is inside StrictMode. */
  Strict = 1 << 8,
  /** Its ref is attached. */
  RefAttached = 1 << 9,
  /** Its type was written as a lazy. */
  FromLazy = 1 << 10,

  /** It is inside a Profiler. */
  Profiled = 1 << 12,
  /** The top of a subtree that has been removed. */
  Deleted = 1 << 13,
  /** It has been given a ref, at some time. */
  TakesRef = 1 << 14,
  /** It has insertion or layout effects. */
  HasSyncEffects = 1 << 15,
  HasPassiveEffects = 1 << 16,
  /** A new element that wants `Host.didMount`. */
  AwaitsMount = 1 << 17,
  /** A class whose `componentDidMount` is not yet matched by a `componentWillUnmount`. */
  Mounted = 1 << 18,
  /** What a new fiber takes over from its parent. */
  Inherited = Strict | Profiled,
}

export interface Fiber<Node = unknown> {
  kind: Kind;
  traits: number;
  type: unknown;
  key: string | null;
  /** Its position among the children as they were written, so holes count. */
  index: number;
  props: Props;
  node: Node;
  /** Hooks, for a function component. Other kinds say what they keep here. */
  state: unknown;
  /** The contexts that its last render read. */
  subscriptions: Subscription | null;

  parent: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;

  /** The priorities of its own pending updates. */
  lanes: Lanes;
  /** The priorities of pending updates anywhere below it. */
  childLanes: Lanes;
  /** The children that have, or lately had, pending work, so that a render need not scan the rest. */
  markedChildren: Fiber[] | null;
}

export function createFiber(
  kind: Kind,
  type: unknown,
  key: string | null,
  props: Props,
  parent: Fiber | null,
): Fiber {
  return {
    kind,
    traits: parent === null ? 0 : parent.traits & Trait.Inherited,
    type,
    key,
    index: 0,
    props,
    node: null,
    state: null,
    subscriptions: null,
    parent,
    child: null,
    sibling: null,
    lanes: 0,
    childLanes: 0,
    markedChildren: null,
  };
}

/** Whether the fiber has a host node that stands among its siblings'. */
export function isHostNode(fiber: Fiber): boolean {
  return fiber.kind <= Kind.Dehydrated;
}

export function hasHooks(fiber: Fiber): boolean {
  return fiber.kind >= Kind.Function && fiber.kind <= Kind.MemoFunction;
}

/**
 * The host node after `from` among the outermost ones below `top`. Start with `top` itself. Nodes
 * that go into another container are left out.
 */
export function nextHostNode(from: Fiber, top: Fiber): Fiber | null {
  let fiber = from;
  let goesIn = from === top;
  for (;;) {
    if (goesIn && fiber.child !== null) {
      fiber = fiber.child;
    } else {
      while (fiber !== top && fiber.sibling === null) fiber = fiber.parent!;
      if (fiber === top) return null;
      fiber = fiber.sibling!;
    }
    if (isHostNode(fiber)) return fiber;
    goesIn = !(fiber.traits & Trait.Container);
  }
}

/**
 * Visits `top` and its descendants in tree order, without recursion. `enter` returns whether to go
 * into the fiber's children. `leave` is called for every entered fiber, after its children.
 */
export function walk(
  top: Fiber,
  enter: (fiber: Fiber) => boolean,
  leave?: (fiber: Fiber) => void,
): void {
  let fiber = top;
  for (;;) {
    if (enter(fiber) && fiber.child !== null) {
      fiber = fiber.child;
      continue;
    }
    for (;;) {
      // Read first, because `leave` may take the fiber apart.
      const { parent, sibling } = fiber;
      leave?.(fiber);
      if (fiber === top) return;
      if (sibling !== null) {
        fiber = sibling;
        break;
      }
      fiber = parent!;
    }
  }
}
