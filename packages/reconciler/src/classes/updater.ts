// `setState`, `forceUpdate` and caught errors. They go through the same queue as the state of hooks.

import type { Updater } from '#core/component';
import type { Props } from '#core/types';

import { notify } from '../dev/observer.ts';
import { report, type CaughtError } from '../errors.ts';
import { Trait, type Fiber } from '../fiber.ts';
import { markUpdated } from '../root-lanes.ts';
import { rootOf } from '../root.ts';
import { runtime } from '../runtime.ts';
import { requestLane, scheduleRoot } from '../schedule.ts';
import { enqueue, type Snapshot } from '../update-queue.ts';
import {
  createUpdate,
  dispatch,
  entangleTransitions,
  forceRender,
  markPath,
  type Update,
} from '../updates.ts';
import { Flag, type Work } from '../work.ts';
import type { ClassType, Instance, State } from './instance.ts';

/** The action of a class's update. */
export type Change = (state: State, props: Props, work: Work) => State;

/** Calls a function that should be pure. StrictMode calls it twice, to show if it is not. */
export function callPurely<Result>(fiber: Fiber, name: string | false, pure: () => Result): Result {
  if (__DEV__) notify('methodStarted', fiber, name as string);
  const result = pure();
  if (__DEV__ && fiber.traits & Trait.Strict) pure();
  if (__DEV__) notify('methodEnded', fiber, name as string, result);
  return result;
}

export function merge(state: State, part: unknown): State {
  return part == null ? state : { ...state, ...part };
}

export const updater: Required<Omit<Updater, 'isMounted'>> = {
  enqueueSetState(instance, change, callback) {
    send(instance, callback, (state, props) =>
      merge(state, evaluate(instance, change, state, props)),
    );
  },
  enqueueReplaceState(instance, next, callback) {
    send(instance, callback, (state, props) => evaluate(instance, next, state, props));
  },
  enqueueForceUpdate(instance, callback) {
    send(instance, callback, (state, _, work) => {
      work.flags |= Flag.Forced;
      return state;
    });
  },
};

function evaluate(instance: object, change: unknown, state: State, props: Props): State {
  if (typeof change !== 'function') return change as State;
  return callPurely((instance as Instance)._reactInternals.fiber, __DEV__ && 'updater', () =>
    change.call(instance, state, props),
  );
}

function send(instance: object, callback: unknown, change: Change): void {
  const fiber = (instance as Instance)._reactInternals.fiber;
  if (fiber.state === null) return;
  const { queue } = fiber.state as Snapshot;
  const update = createUpdate(fiber, queue, change, callback as () => void);
  const { render, isRendering } = runtime;
  if (!isRendering || rootOf(fiber, Trait.Deleted) !== render!.root) return dispatch(update);

  // The old `componentWill…` methods set state during the render, and expect that render to use it.
  update.lane = requestLane(render!.root);
  enqueue(queue, update);
  const { root, work } = render!;
  if (work!.fiber !== fiber || work!.flags & Flag.Updated) {
    forceRender(fiber, update.lane);
  } else {
    if (__DEV__) notify('updateAbsorbed', update);
    // If this render is thrown away, the update is still to be done.
    if (!(work!.flags & Flag.New)) markPath(fiber, update.lane);
    markUpdated(root, update.lane);
    scheduleRoot(root);
  }
  entangleTransitions(root, update);
}

export function createErrorUpdate(fiber: Fiber, caught: CaughtError): Update | null {
  const instance = fiber.node as Instance | null;
  const derive = (fiber.type as ClassType).getDerivedStateFromError;
  // With only `componentDidCatch` a boundary shows nothing until that sets its state. If what it
  // shows then throws too, it must not catch again, or the two would take turns for ever.
  const catches = derive || (instance?.componentDidCatch && !runtime.failedBoundaries?.has(fiber));
  if (!instance || !catches) return null;

  const { error, componentStack } = caught;
  const change: Change = (state, _, work) => {
    work.flags |= Flag.DidCapture;
    return derive
      ? merge(
          state,
          callPurely(fiber, __DEV__ && 'getDerivedStateFromError', () => derive(error)),
        )
      : state;
  };
  return createUpdate(fiber, (fiber.state as Snapshot).queue, change, () => {
    report(rootOf(fiber)!.onCaughtError, error, { componentStack, errorBoundary: instance });
    if (!derive) (runtime.failedBoundaries ??= new Set()).add(fiber);
    if (__DEV__) notify('methodStarted', fiber, 'componentDidCatch');
    instance.componentDidCatch?.(error, { componentStack: componentStack ?? '' });
    if (__DEV__) notify('methodEnded', fiber, 'componentDidCatch', undefined);
  });
}
