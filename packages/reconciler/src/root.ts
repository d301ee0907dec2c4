// A root is one tree in one container. What it shows is state like any other: `renderRoot` queues
// an update, and the Root fiber's children are the result.

import { reportGlobalError } from '#core/report-error';
import type { Thenable } from '#core/types';
import { activity, offscreen } from './activity.ts';
import { followAsyncActions } from './async-actions.ts';
import { bailOut } from './bail-out.ts';
import { reconcileChildren } from './children.ts';
import { runCallbacks } from './commit/guard.ts';
import { logCaughtError, logUncaughtError } from './dev/error-logs.ts';
import { installDevelopmentAids } from './dev/install.ts';
import { notify } from './dev/observer.ts';
import { behaviours, type Behaviour, type Hydration } from './features.ts';
import { createFiber, Kind, Trait, type Fiber } from './fiber.ts';
import { installBasicHooks } from './hooks/dispatcher.ts';
import type { Host } from './host.ts';
import { Lane, type Lanes } from './lanes.ts';
import { suspense } from './suspense.ts';
import type { ScheduledTask } from './tasks.ts';
import { applyUpdates, createSnapshot, replaceState, type Snapshot } from './update-queue.ts';
import { createUpdate, dispatch, type Update } from './updates.ts';
import { Flag, type Render } from './work.ts';

export interface ErrorInfo {
  componentStack: string | null;
  errorBoundary?: unknown;
}

export type ErrorCallback = (error: unknown, info: ErrorInfo) => void;

export interface RootOptions {
  identifierPrefix?: string;
  onCaughtError?: ErrorCallback;
  onUncaughtError?: ErrorCallback;
  onRecoverableError?: ErrorCallback;
  unstable_strictMode?: boolean;
}

export interface Root {
  readonly host: Host;
  readonly container: unknown;
  readonly fiber: Fiber;
  readonly identifierPrefix: string;
  readonly onCaughtError: ErrorCallback;
  readonly onUncaughtError: ErrorCallback;
  readonly onRecoverableError: ErrorCallback;

  /** Updates wait here until no render is under way: see `deliverUpdates`. */
  inbox: Update[];
  hiddenUpdates: Update[];

  pendingLanes: Lanes;
  /** Pending, but waiting for a promise. */
  suspendedLanes: Lanes;
  /** Suspended, and a promise has settled since. */
  pingedLanes: Lanes;
  /** Suspended, and every component has had the chance to start its requests. */
  warmLanes: Lanes;
  expiredLanes: Lanes;
  /** Lanes that threw, and for which a second attempt only suspended. */
  failedLanes: Lanes;
  entangledLanes: Lanes;
  /** By the index of a lane: the lanes that it renders with, and the time when it expires. */
  readonly entanglements: Lanes[];
  readonly deadlines: number[];

  task: ScheduledTask | null;
  taskLane: Lanes;
  /** The lanes for which each promise is being listened to. */
  readonly listened: WeakMap<Thenable, Set<Lanes>>;
  /** Renders that suspended outside every boundary since the last commit. */
  suspensionsInARow: number;
  /** How many commits in a row were retries that asked for another. */
  retriesInARow: number;

  /** A finished render that has not been committed yet. */
  finished: Render | null;
  /** Set while it waits for the host, or while reveals are being paced. */
  cancelWait: (() => void) | null;
  cancelPause: (() => void) | null;

  /** Its container holds server HTML that no commit has adopted. */
  isDehydrated: boolean;
  createHydration: ((render: Render) => Hydration | null) | null;
}

export function createFiberRoot(host: Host, container: unknown, options?: RootOptions): Root {
  installBuiltIns();
  const fiber = createFiber(Kind.Root, null, null, {}, null);
  const root: Root = {
    host,
    container,
    fiber,
    identifierPrefix: options?.identifierPrefix ?? '',
    onCaughtError:
      options?.onCaughtError ?? (__DEV__ ? logCaughtError : (error) => console.error(error)),
    onUncaughtError: options?.onUncaughtError ?? (__DEV__ ? logUncaughtError : reportGlobalError),
    onRecoverableError: options?.onRecoverableError ?? reportGlobalError,
    inbox: [],
    hiddenUpdates: [],
    pendingLanes: Lane.None,
    suspendedLanes: Lane.None,
    pingedLanes: Lane.None,
    warmLanes: Lane.None,
    expiredLanes: Lane.None,
    failedLanes: Lane.None,
    entangledLanes: Lane.None,
    entanglements: [],
    deadlines: [],
    task: null,
    taskLane: Lane.None,
    listened: new WeakMap(),
    suspensionsInARow: 0,
    retriesInARow: 0,
    finished: null,
    cancelWait: null,
    cancelPause: null,
    isDehydrated: false,
    createHydration: null,
  };
  fiber.type = root;
  fiber.node = container;
  fiber.state = createSnapshot(fiber, null);
  fiber.traits = Trait.Container;
  if (__DEV__) {
    if (options?.unstable_strictMode) fiber.traits |= Trait.Strict;
    installDevelopmentAids();
    notify('rootCreated', root);
  }
  return root;
}

export function renderRoot(root: Root, element: unknown, callback?: (() => void) | null): void {
  const { queue } = root.fiber.state as Snapshot;
  dispatch(createUpdate(root.fiber, queue, element, callback));
}

/** The root of a mounted fiber. Null if any fiber on the way up has one of the `absent` traits. */
export function rootOf(fiber: Fiber, absent = Trait.Deleted | Trait.Detached): Root | null {
  let top = fiber;
  while (top.parent !== null && !(top.traits & absent)) top = top.parent;
  return top.kind === Kind.Root ? (top.type as Root) : null;
}

const rootBehaviour: Behaviour = {
  begin(render, work, isIdle) {
    if (isIdle) return bailOut(render, work);
    const before = work.state as Snapshot;
    work.lanes = Lane.None;
    const after = applyUpdates(render, work, before, replaceState, before.baseValue);
    work.state = after;
    work.flags |= Flag.Rendered | (after.callbacks ? Flag.Layout : 0);
    const isRefreshed = __DEV__ && work.flags & Flag.Refreshed;
    const isSame = after.value === (work.previousState as Snapshot).value;
    if (isSame && !isRefreshed) return bailOut(render, work);
    return reconcileChildren(render, work, after.value);
  },
  layout: ({ fiber }) => runCallbacks(fiber, fiber.state as Snapshot),
};

/** What can appear in any app without an import. */
export function installBuiltIns(): void {
  if (behaviours[Kind.Root]) return;
  behaviours[Kind.Root] = rootBehaviour;
  behaviours[Kind.Suspense] = suspense;
  behaviours[Kind.Activity] = activity;
  behaviours[Kind.Offscreen] = offscreen;
  installBasicHooks();
  followAsyncActions();
}
