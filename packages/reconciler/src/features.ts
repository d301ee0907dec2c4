// How optional parts plug in. The work loop and the commit know elements, text and function
// components. Every other kind of fiber has a Behaviour, which keeps all of that kind in one file.
//
// A feature that cannot be used without importing something is installed by that import, so an app
// that never imports `Component` or `createPortal` ships no code for classes or portals.

import { sharedState } from '#core/shared-state';
import type { CaughtError } from './errors.ts';
import type { Fiber } from './fiber.ts';
import type { Update } from './updates.ts';
import type { Render, Work } from './work.ts';

export interface Behaviour {
  /** Renders the fiber and returns its first child to visit. If `isIdle`, it has nothing new. */
  begin(render: Render, work: Work, isIdle: boolean): Work | null;
  /** Its children are done. */
  complete?(render: Render, work: Work): void;

  // The commit calls these four in order, each if the work has the flag of that name.
  beforeMutation?(work: Work): void;
  mutate?(work: Work): void;
  layout?(work: Work): void;
  passive?(work: Work): void;
  /** Called, with `Flag.Passive`, among the passive clean-ups. */
  passiveCleanUp?(work: Work): void;

  /** It is being hidden or deleted. Parents are told first. */
  disconnect?(fiber: Fiber): void;
  /** It was hidden and is revealed. Children are told first. */
  reconnect?(fiber: Fiber): void;
  /** It is deleted, and its descendants have been. */
  remove?(fiber: Fiber): void;
  /** For a host node that the host cannot hide by itself. */
  setHidden?(this: void, fiber: Fiber, isHidden: boolean): void;
  /** What its ref gets, if not `fiber.node`. */
  refValue?(fiber: Fiber): unknown;
}

/** Indexed by Kind. */
export const behaviours = /* @__PURE__ */ sharedState<Behaviour[]>('behaviours', []);

/** A render's means of adopting server HTML. Only roots made by `hydrateRoot` have one. */
export interface Hydration {
  /** Whether the fibers now being rendered claim existing host nodes. */
  isActive: boolean;
  /** These stand in for `beginWork` and `completeWork`, and call them. */
  begin(render: Render, work: Work): Work | null;
  complete(render: Render, work: Work): void;
  /** Sees whatever is thrown. Returns the work to go on with, or undefined for the usual handling. */
  recover(render: Render, work: Work, thrown: unknown): Work | null | undefined;
  /** The render is leaving this fiber without completing it. */
  unwind(work: Work): void;
  /** Its children were given as a list, with `count` places. Server ids are made of these. */
  didListChildren(work: Work, count: number): void;
  /** The id that the server's `useId` gave here. */
  claimId(work: Work): string;
  /** The state that the server's `useActionState` rendered here. */
  claimActionState(initialState: unknown): unknown;
}

interface Features {
  /** An update that makes this class show the error, or null if it is no error boundary. */
  createErrorUpdate?(fiber: Fiber, error: CaughtError): Update | null;
  /** Gives class instances the render's props and state, or their committed ones. */
  showInstances?(render: Render, isStaged: boolean): void;
  /** Whether a store changed after the render read it. */
  isTorn?(render: Render): boolean;
  /** Whether any portal may exist. */
  hasPortals?: boolean;

  /** Takes over a fragment that has or had a ref. */
  beginFragmentRef?(render: Render, work: Work): void;
  /** A host node came into or left the visible tree. Fragment refs follow this. */
  hostNodeChanged?(fiber: Fiber, isPresent: boolean): void;

  /** May take over the steps of a commit, to run them inside a view transition. */
  animateCommit?(render: Render): boolean;
  /** The paused commit must finish now. */
  skipAnimation?(): void;
  /** Whether a commit must wait for an animation or its images. Works like `Host.waitBeforeCommit`. */
  waitForAnimation?(render: Render, proceed: () => void): (() => void) | null;

  /** Overrules whether an element's type fits a fiber, after code was edited. Development only. */
  matchType?(fiber: Fiber, type: unknown): boolean | undefined;
  /** The newest version of a component whose code was edited. Development only. */
  latestType?(type: unknown): unknown;
  /** Begins work inside a Profiler, through `begin`, and notes how long that took. */
  beginTimed?(
    render: Render,
    work: Work,
    begin: (render: Render, work: Work) => Work | null,
  ): Work | null;
}

export const features = /* @__PURE__ */ sharedState<Features>('features', {});

/**
 * Ties a feature to an export. A call marked as pure is dropped by bundlers, and the feature with it,
 * unless the value is used.
 */
export function using<Value>(install: () => void, value: Value): Value {
  install();
  return value;
}
