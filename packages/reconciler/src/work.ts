// A render never changes a committed fiber's props, state or children. For each fiber that it
// visits it makes a Work record, and puts the new values there. Finished records go on one list.
// To commit is to apply the list. To throw a render away is to drop it, and to undo a part of a
// render, as Suspense and error boundaries do, is to cut the list short.

import type { Props, Thenable } from '#core/types';
import type { Provision, Subscription } from './context.ts';
import type { CaughtError } from './errors.ts';
import type { Hydration } from './features.ts';
import type { Fiber } from './fiber.ts';
import type { Host } from './host.ts';
import type { Lanes } from './lanes.ts';
import type { Trail } from './readers.ts';
import type { Root } from './root.ts';

export const enum Flag {
  // What the commit must do.

  /** Insert or move its host nodes. */
  Place = 1 << 0,
  /** Its ref changed. */
  Ref = 1 << 1,
  /** These four also name the phases of effects. */
  EffectEvent = 1 << 2,
  Insertion = 1 << 3,
  Layout = 1 << 4,
  Passive = 1 << 5,
  /** Call its behaviour's `beforeMutation`. */
  BeforeMutation = 1 << 6,
  /** Update its host node, or call its behaviour's `mutate`. */
  Mutate = 1 << 7,
  /** It read a context. */
  Subscribes = 1 << 8,
  /** It, or something below it, leaves work for a later render. */
  Pending = 1 << 9,
  /** It read an external store, which must be checked again before a sliced render commits. */
  ReadsStore = 1 << 10,
  /** The host may want to wait for it: see `Host.waitBeforeCommit`. */
  BlocksCommit = 1 << 11,
  ResetForm = 1 << 12,
  /** Apply the `ChildChanges` in its `state`. */
  Children = 1 << 13,
  ClearContent = 1 << 14,
  /** Listed on the way down, ahead of the fiber's descendants. It carries no new props or state. */
  Entry = 1 << 15,
  ForCommit = (1 << 16) - 1,
  Effects = EffectEvent | Insertion | Layout | Passive,
  ForMutation = Place | Ref | Insertion | Layout | Mutate | Children | ClearContent,

  // What the render knows.

  /** The fiber was made by this render. */
  New = 1 << 16,
  /** Its props, state or context differ from the committed ones. */
  Changed = 1 << 17,
  /** The component has returned its children. */
  Rendered = 1 << 18,
  /** It has set a context's value, which must be put back. */
  Provides = 1 << 19,
  /** Something below it threw, and it is the boundary that will deal with that. */
  ShouldCapture = 1 << 20,
  /** It is being rendered for the second time, to deal with what was thrown. */
  DidCapture = 1 << 21,
  /** Something below it threw, so it cannot be completed. */
  Incomplete = 1 << 22,
  /** Hidden content that was not rendered. The work pending inside it does not count for now. */
  Postponed = 1 << 23,
  /** A boundary that should try again without waiting for a promise. */
  RetrySoon = 1 << 24,
  /** A boundary inside which `useDeferredValue` asked for another render. */
  DidDefer = 1 << 25,
  /** Its code was edited, so dependency lists are not to be trusted. Development only. */
  Refreshed = 1 << 26,
  /** A class that has applied its updates; one of them was `forceUpdate`; it is owed `componentDidUpdate`. */
  Updated = 1 << 27,
  Forced = 1 << 28,
  DidUpdate = 1 << 29,
}

export const enum Visibility {
  /** After this commit it will be inside hidden content. */
  Hidden = 1 << 0,
  /** Before this commit it was. */
  WasHidden = 1 << 1,
  /** Its passive effects are set up, if at all, by a boundary above that reveals it. */
  Disconnected = 1 << 2,
}

/** What a fiber's surroundings tell it. Never changed: whoever differs makes a copy. */
export interface Scope {
  hostScope: unknown;
  /** The lanes to render. Content that was hidden adds the lanes that it missed. */
  lanes: Lanes;
  visibility: number;
  /** The nearest boundary that can catch a suspension. */
  boundary: Work | null;
  /** The outermost boundary whose content is not on screen yet. Suspending there hides nothing. */
  freshBoundary: Work | null;
}

export interface Work {
  readonly fiber: Fiber;
  /** The chain of parents is the render's stack, which is why no walk needs recursion. */
  readonly parent: Work | null;
  /** The next sibling that needs a visit. */
  next: Work | null;
  readonly depth: number;
  flags: number;
  /** The scope for its children. Its own is its parent's. */
  scope: Scope;
  /** The length of the list of changes when it was begun: where to cut to undo its subtree. */
  checkpoint: number;

  props: Props;
  state: unknown;
  subscriptions: Subscription | null;
  /** The lanes of its updates that this render leaves undone. */
  lanes: Lanes;

  readonly previousProps: Props;
  readonly previousState: unknown;
}

export function createWork(
  fiber: Fiber,
  props: Props,
  flags: number,
  parent: Work | null,
  scope: Scope,
): Work {
  return {
    fiber,
    parent,
    next: null,
    depth: parent === null ? 0 : parent.depth + 1,
    flags,
    scope,
    checkpoint: 0,
    props,
    state: fiber.state,
    subscriptions: fiber.subscriptions,
    lanes: fiber.lanes,
    previousProps: fiber.props,
    previousState: fiber.state,
  };
}

/** Lists something to do for this fiber before anything is done for its descendants. */
export function listOnEntry(render: Render, work: Work, flags: number, state?: unknown): void {
  const entry = createWork(work.fiber, work.props, flags | Flag.Entry, work.parent, work.scope);
  entry.state = state;
  render.changes.push(entry);
}

export const enum Outcome {
  Fine,
  Errored,
  /** A new boundary shows its fallback. */
  Suspended,
  /** A fallback would replace content that is on screen, which a transition must not do. */
  SuspendedVisibly,
  /** Something suspended outside every boundary, so there is nothing to commit. */
  Unfinished,
}

export interface Render {
  readonly root: Root;
  readonly host: Host;
  readonly lanes: Lanes;
  /** The fiber being worked on, or null when the render is over. */
  work: Work | null;
  /** Finished work, children before parents: the order in which effects run. */
  readonly changes: Work[];
  /** All the flags in `changes`, and the changes that two of the steps concern. The commit sorts them. */
  flags: number;
  readonly mutations: Work[];
  readonly passives: Work[];
  outcome: Outcome;

  /** The providers that `work` is inside, outermost first, and the innermost for each context. */
  readonly provisions: Provision[];
  readonly providers: Map<unknown, Provision | undefined>;
  /** The ways to the readers of the contexts that it changes. */
  trails: Map<Fiber, Trail> | null;

  /** The promise that `work` is waiting for, during the one pause that it gets to settle in. */
  awaited: Thenable | null;
  /** The promises that `thenablesOwner` has read, in order: see `readThenable`. */
  thenables: Thenable[];
  thenablesOwner: Work | null;
  thenableIndex: number;
  /** It is known to suspend, and goes on only so that the other components start their requests. */
  isPrerender: boolean;
  didSkipSiblings: boolean;
  didListen: boolean;

  /** The lanes of updates that it passed over. */
  skippedLanes: Lanes;
  /** The lanes that got an update, or whose promise settled, while it was under way. */
  updatedLanes: Lanes;
  pingedLanes: Lanes;
  /** The further renders that it asks for. */
  deferredLane: Lanes;
  retryLanes: Lanes;

  /** It is the second attempt, after an error. */
  readonly isRetry: boolean;
  readonly errors: CaughtError[];
  recoveredErrors: CaughtError[];

  /** Committed class instances that it has given new props and state. */
  readonly instances: Work[];
  hydration: Hydration | null;
}
