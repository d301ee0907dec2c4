// The last step of a commit, which may wait until the browser has painted.

import type { ChildChanges } from '../children.ts';
import { notify } from '../dev/observer.ts';
import { behaviours } from '../features.ts';
import { hasHooks, isHostNode, Kind } from '../fiber.ts';
import { cleanUpEffects, setUpEffects } from '../hooks/effects.ts';
import { Lane } from '../lanes.ts';
import { CommitStep, runtime } from '../runtime.ts';
import { flushSyncWork, withPriority } from '../schedule.ts';
import { Flag, Visibility, type Render } from '../work.ts';
import { dismantle } from './deletion.ts';

/**
 * Whether the changes from `start` on could alter what the host shows. Some commits have a passive
 * step for that alone, as in React, and it shows in how their tasks are ordered.
 */
export function hasVisibleChange({ changes }: Render, start: number): boolean {
  for (let position = changes.length - 1; position >= start; position--) {
    const { fiber, flags } = changes[position];
    let telling = Flag.Place | Flag.DidUpdate;
    if (isHostNode(fiber)) telling |= Flag.Changed;
    if (hasHooks(fiber)) telling |= Flag.EffectEvent | Flag.Insertion | Flag.Layout;
    if (fiber.kind !== Kind.Offscreen) telling |= Flag.Mutate;
    if (flags & telling) return true;
  }
  return false;
}

/** Returns whether there were any to run. */
export function flushPassiveEffects(): boolean {
  if (runtime.commitStep !== CommitStep.Passive) return false;
  const render = runtime.commit!;
  runtime.commitStep = CommitStep.None;
  withPriority(render.lanes & Lane.NonIdle ? Lane.Default : Lane.Idle, () => {
    runtime.isCommitting = true;
    if (__DEV__) notify('passiveEffectsStarted', render);
    try {
      runPassiveEffects(render);
    } finally {
      runtime.commit = null;
      runtime.isCommitting = false;
    }
    if (__DEV__) notify('commitEnded', render);
    flushSyncWork();
  });
  return true;
}

function runPassiveEffects({ passives: due, host }: Render): void {
  for (const work of due) {
    const { fiber } = work;
    if (work.flags & Flag.Children) {
      for (const child of (work.state as ChildChanges).deleted) dismantle(host, child);
    } else if (hasHooks(fiber)) {
      if (!(work.flags & Flag.New)) cleanUpEffects(fiber, Flag.Passive, true);
    } else {
      behaviours[fiber.kind].passiveCleanUp?.(work);
    }
  }
  for (const work of due) {
    const { fiber } = work;
    if (work.flags & Flag.Children) continue;
    if ((work.parent ?? work).scope.visibility & Visibility.Disconnected) continue;
    if (hasHooks(fiber)) setUpEffects(fiber, Flag.Passive, true);
    else behaviours[fiber.kind].passive?.(work);
  }
}
