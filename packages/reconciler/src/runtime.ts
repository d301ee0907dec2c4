// Everything that the reconciler remembers between calls, apart from the roots themselves.

import { sharedState } from '#core/shared-state';
import type { Thenable } from '#core/types';
import type { Fiber } from './fiber.ts';
import type { Lanes } from './lanes.ts';
import type { Root } from './root.ts';
import type { Render } from './work.ts';

/** The step that a commit takes next. */
export const enum CommitStep {
  None,
  Mutation,
  Layout,
  Finish,
  Passive,
}

interface Runtime {
  /** The unfinished render. There is at most one, because contexts hold its values. */
  render: Render | null;
  isRendering: boolean;

  /** The render being committed, until its passive effects have run. */
  commit: Render | null;
  commitStep: CommitStep;
  isCommitting: boolean;
  /** The top of the subtree whose removal is under way. */
  deleting: Fiber | null;
  /** How many commits in a row have left urgent work behind on `lastRoot`. */
  nestedCommits: number;
  lastRoot: Root | null;
  /** When a Suspense boundary last showed or dropped its fallback. */
  lastFallbackTime: number;
  /** Boundaries with only `componentDidCatch` that have caught an error since things were last calm. */
  failedBoundaries: Set<Fiber> | null;

  /** The lane for updates made right now, or none to ask the host. */
  priority: Lanes;
  /** The lane that all transitions of the current event share. */
  eventTransitionLane: Lanes;
  lastTransitionLane: Lanes;
  lastDeferredLane: Lanes;
  lastRetryLane: Lanes;

  /** While async actions run, they share one lane, which waits on `actionsDone`. */
  actionLane: Lanes;
  actionsDone: Thenable | null;

  scheduledRoots: Set<Root>;
  /** Those of them that have had news since they were last given a task. */
  changedRoots: Set<Root>;
  isMicrotaskQueued: boolean;
  isQueuedInAct: boolean;
  mayHaveSyncWork: boolean;
  isFlushingSyncWork: boolean;

  /** Counts the ids that `useId` has made on the client. */
  nextId: number;
}

export const runtime = /* @__PURE__ */ sharedState<Runtime>('reconciler', {
  render: null,
  isRendering: false,
  commit: null,
  commitStep: CommitStep.None,
  isCommitting: false,
  deleting: null,
  nestedCommits: 0,
  lastRoot: null,
  lastFallbackTime: 0,
  failedBoundaries: null,
  priority: 0,
  eventTransitionLane: 0,
  lastTransitionLane: 0,
  lastDeferredLane: 0,
  lastRetryLane: 0,
  actionLane: 0,
  actionsDone: null,
  scheduledRoots: new Set(),
  changedRoots: new Set(),
  isMicrotaskQueued: false,
  isQueuedInAct: false,
  mayHaveSyncWork: false,
  isFlushingSyncWork: false,
  nextId: 0,
});
