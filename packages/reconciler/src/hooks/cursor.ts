// A component's hooks are an array, and a hook is known only by its place in it. That is why they
// must be called in the same order every time.
//
// The array and its records are never changed once committed. A hook that has something new writes
// a new record, into a copy of the array that belongs to the render.

import { throwInvalidHookCall } from '#core/hooks';
import { sharedState } from '#core/shared-state';
import type { Dependencies, FunctionComponent, Props } from '#core/types';
import { componentName } from '../component-stack.ts';
import { notify } from '../dev/observer.ts';
import { Trait } from '../fiber.ts';
import type { Update } from '../updates.ts';
import { Flag, type Render, type Work } from '../work.ts';

const MOST_RERENDERS = 25;

interface Cursor {
  /** The component being called. */
  work: Work | null;
  /** The place of the hook being called. */
  index: number;
  /** What the component has set of its own state while rendering, and not yet seen. */
  ownUpdates: Update[] | null;
  mustRepeat: boolean;
  /** Whether StrictMode wants the functions given to hooks called twice. */
  doublesCalls: boolean;
}

export const cursor = /* @__PURE__ */ sharedState<Cursor>('hooks', {
  work: null,
  index: -1,
  ownUpdates: null,
  mustRepeat: false,
  doublesCalls: false,
});

export function renderWithHooks(
  render: Render,
  work: Work,
  component: FunctionComponent,
  props: Props,
  ref: unknown,
): unknown {
  const isStrict = __DEV__ && (work.fiber.traits & Trait.Strict) !== 0;
  cursor.work = work;
  if (__DEV__) cursor.doublesCalls = isStrict;
  let children = callUntilStable(render, work, component, props, ref);
  if (isStrict) {
    render.thenableIndex = 0;
    children = callUntilStable(render, work, component, props, ref);
  }

  const count = cursor.index + 1;
  stopHooks();
  if (work.state !== null && count < (work.state as unknown[]).length) {
    if (count > 0) throw hookOrderError('Rendered fewer hooks than expected', work);
    // As in React, returning before the very first hook is allowed, and forgets them all.
    work.state = null;
  }
  return children;
}

/** A component that sets its own state while rendering is called again, before its children are. */
function callUntilStable(
  render: Render,
  work: Work,
  component: FunctionComponent,
  props: Props,
  ref: unknown,
): unknown {
  for (let repeats = 0; ; repeats++) {
    cursor.index = -1;
    cursor.mustRepeat = false;
    if (__DEV__) notify('componentCalled', work);
    const children = component(props, ref);
    if (__DEV__) cursor.doublesCalls = false;
    if (!cursor.mustRepeat) return children;
    if (repeats === MOST_RERENDERS) {
      throw new Error(
        `Too many re-renders. ${componentName(work.fiber)} sets its own state every time it renders.`,
      );
    }
    render.thenablesOwner = null;
  }
}

export function stopHooks(): void {
  cursor.work = cursor.ownUpdates = null;
  cursor.mustRepeat = false;
}

export function currentWork(): Work {
  if (cursor.work === null) {
    throwInvalidHookCall();
  }
  return cursor.work;
}

/** Moves on to the next hook, and returns its latest record: none if it is being mounted. */
export function nextHook<Hook>(): Hook | undefined {
  const work = currentWork();
  const index = ++cursor.index;
  const hooks = work.state as Hook[] | null;
  if (hooks !== null && index < hooks.length) return hooks[index];
  if (work.previousState !== null) {
    throw hookOrderError('Rendered more hooks than during the previous render', work);
  }
  return undefined;
}

/** The record on screen. It is not the latest if this render has already been through the hook. */
export function committedHook<Hook>(): Hook | undefined {
  return (cursor.work!.previousState as Hook[] | null)?.[cursor.index];
}

export function saveHook<Hook>(hook: Hook): Hook {
  const work = cursor.work!;
  if (work.state === work.previousState) work.state = (work.state as Hook[] | null)?.slice() ?? [];
  (work.state as Hook[])[cursor.index] = hook;
  return hook;
}

export function hookOrderError(opening: string, work: Work): Error {
  return new Error(
    `${opening}. ${componentName(work.fiber)} must call the same hooks in the same order every time.`,
  );
}

/** No list at all means "every time". */
export function areDependenciesEqual(previous: Dependencies, next: Dependencies): boolean {
  if (__DEV__) {
    notify('dependenciesCompared', cursor.work!, previous, next);
    if (cursor.work!.flags & Flag.Refreshed) return false;
  }
  if (previous == null || next == null) return false;
  for (let index = 0; index < previous.length && index < next.length; index++) {
    if (!Object.is(previous[index], next[index])) return false;
  }
  return true;
}
