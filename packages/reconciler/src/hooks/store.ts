// useSyncExternalStore. A store has only its present value and no lanes, so its updates are always
// sync, and a render that yielded must check that the store stood still meanwhile.

import { componentName } from '../component-stack.ts';
import { features } from '../features.ts';
import type { Fiber } from '../fiber.ts';
import { Lane } from '../lanes.ts';
import { runtime } from '../runtime.ts';
import { forceRender } from '../updates.ts';
import { Flag, type Render } from '../work.ts';
import { committedHook, cursor, nextHook, saveHook } from './cursor.ts';
import { dispatcher } from './dispatcher.ts';
import { useEffectIn } from './effects.ts';

interface Reading {
  snapshot: unknown;
  getSnapshot: () => unknown;
}

export interface StoreHook extends Readonly<Reading> {
  /** The reading on screen, for the subscription to compare with. Shared by all of its records. */
  readonly shown: Reading;
}

export function installStores(): void {
  dispatcher.useSyncExternalStore = useSyncExternalStore;
  features.isTorn = isTorn;
}

function useSyncExternalStore(
  subscribe: (notify: () => void) => unknown,
  getSnapshot: () => unknown,
  getServerSnapshot?: () => unknown,
): unknown {
  const latest = nextHook<StoreHook>();
  const work = cursor.work!;
  const { fiber } = work;
  const isHydrating = runtime.render!.hydration?.isActive;
  if (isHydrating && !getServerSnapshot) {
    throw new Error(`Missing getServerSnapshot, which ${componentName(fiber)} needs to hydrate.`);
  }
  const snapshot = isHydrating ? getServerSnapshot!() : getSnapshot();
  const shown = latest?.shown ?? { snapshot, getSnapshot };
  const committed = committedHook<StoreHook>();
  const hasChanged = !committed || !Object.is(committed.snapshot, snapshot);
  if (hasChanged) work.flags |= Flag.Changed;
  if (hasChanged || latest !== committed || committed.getSnapshot !== getSnapshot) {
    saveHook<StoreHook>({ snapshot, getSnapshot, shown });
    // If the component is called twice, the second call decides.
    const { lanes } = latest ? work.scope : runtime.render!;
    if (isHydrating || lanes & Lane.Blocking) work.flags &= ~Flag.ReadsStore;
    else work.flags |= Flag.ReadsStore;
  }

  useEffectIn(Flag.Passive, () => subscribe(renderIfStale.bind(null, fiber, shown)), [subscribe]);
  // The store may have changed between the render and the subscription.
  const recheck = (): void => {
    shown.snapshot = snapshot;
    shown.getSnapshot = getSnapshot;
    renderIfStale(fiber, shown);
  };
  useEffectIn(Flag.Passive, recheck, [subscribe, getSnapshot, snapshot]);
  return snapshot;
}

function renderIfStale(fiber: Fiber, shown: Reading): void {
  if (isStale(shown)) forceRender(fiber, Lane.Sync);
}

/** A selector may throw for a row that is about to be removed. The render sorts that out. */
function isStale({ snapshot, getSnapshot }: Reading): boolean {
  try {
    return !Object.is(snapshot, getSnapshot());
  } catch {
    return true;
  }
}

function isTorn(render: Render): boolean {
  return render.changes.some(
    (work) =>
      work.flags & Flag.ReadsStore &&
      (work.state as StoreHook[]).some((hook) => hook.shown && isStale(hook)),
  );
}
