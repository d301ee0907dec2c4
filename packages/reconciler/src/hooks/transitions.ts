// useTransition and useDeferredValue: two ways to let an urgent render go ahead of a slow one.

import { isThenable } from '#core/thenable';
import { runTracked } from '../async-actions.ts';
import { Trait } from '../fiber.ts';
import { Lane, nextInGroup } from '../lanes.ts';
import { runtime } from '../runtime.ts';
import { readThenable } from '../thenables.ts';
import { replaceState, type Snapshot } from '../update-queue.ts';
import { Flag, Visibility, type Render, type Work } from '../work.ts';
import { committedHook, cursor, nextHook } from './cursor.ts';
import { dispatcher } from './dispatcher.ts';
import { saveValue, type ValueHook } from './memo.ts';
import { mountState, updateState } from './state.ts';

export function installTransition(): void {
  dispatcher.useTransition = useTransition;
}

export function installDeferredValue(): void {
  dispatcher.useDeferredValue = useDeferredValue;
}

function useTransition(): unknown {
  let hook = nextHook<Snapshot>();
  if (hook === undefined) {
    hook = mountState(false);
    hook.queue.setter = runTracked.bind(null, hook.queue, true, false);
  } else {
    hook = updateState(hook, replaceState, hook.baseValue);
  }
  const { value, queue } = hook;
  return [isThenable(value) ? readThenable(runtime.render!, value) : value, queue.setter];
}

function useDeferredValue(value: unknown, initialValue?: unknown): unknown {
  nextHook();
  const render = runtime.render!;
  const work = cursor.work!;
  const { lanes, visibility } = work.scope;
  const committed = committedHook<ValueHook>();
  if (committed && Object.is(committed.value, value)) return value;

  // Content that was hidden has no old value on screen, so it starts over as if it were new.
  const isFirst = !committed || visibility & Visibility.WasHidden;
  // As in React, a component that is called again for a promise among its children forgets this.
  const isAwaitedRender =
    lanes & Lane.DeferredTag && !(render.lanes & Lane.Updates) && !(work.flags & Flag.Rendered);
  const lagsBehind = isFirst ? initialValue !== undefined : lanes & Lane.Urgent;
  let shown = value;
  if (lagsBehind && !isAwaitedRender) {
    shown = isFirst ? initialValue : committed.value;
    requestDeferredRender(render, work);
  }
  if (!Object.is(shown, committed?.value)) work.flags |= Flag.Changed;
  return saveValue(shown);
}

function requestDeferredRender(render: Render, work: Work): void {
  if (render.deferredLane === Lane.None) {
    if (render.lanes & Lane.Offscreen && !render.hydration?.isActive) {
      render.deferredLane = Lane.Offscreen;
    } else {
      runtime.lastDeferredLane = nextInGroup(runtime.lastDeferredLane, Lane.DeferredValues);
      render.deferredLane = runtime.lastDeferredLane;
    }
  }
  work.fiber.traits |= Trait.JustUpdated;
  work.lanes |= render.deferredLane;
  render.skippedLanes |= render.deferredLane;
  if (work.scope.boundary) work.scope.boundary.flags |= Flag.DidDefer;
}
