// A root's books on its lanes: which have work, which wait for data, and which to render next.

import { firstBatch, forEachLane, includesAll, Lane, mostUrgentLane, type Lanes } from './lanes.ts';
import type { Root } from './root.ts';
import { runtime } from './runtime.ts';
import type { Render } from './work.ts';

export function chooseLanes(root: Root): Lanes {
  const { pendingLanes, suspendedLanes } = root;
  const candidates = pendingLanes & Lane.NonIdle || pendingLanes;
  const isAboutToCommit = root.cancelWait !== null || root.cancelPause !== null;
  // With nothing better to do, go through suspended work again so that all of its requests start.
  const next = firstBatch(
    candidates & ~suspendedLanes ||
      candidates & root.pingedLanes ||
      (isAboutToCommit ? Lane.None : candidates & ~root.warmLanes),
  );

  const { render } = runtime;
  if (next === Lane.None || render?.root !== root || render.lanes & suspendedLanes) return next;
  // Only more urgent work is worth throwing a render away for. A timer is not, for a transition.
  const lane = mostUrgentLane(next);
  const renderLane = mostUrgentLane(render.lanes);
  const interrupts =
    lane < renderLane && !(lane === Lane.Default && renderLane & Lane.AnyTransition);
  return interrupts ? next : render.lanes;
}

/** Whether these lanes are known to suspend, so that a render can only start their requests. */
export function isPrerender(root: Root, lanes: Lanes): boolean {
  const blocked = root.suspendedLanes & ~root.pingedLanes;
  return (root.pendingLanes & ~blocked & lanes) === Lane.None;
}

/** From now on none of these lanes renders without the others. */
export function entangle(root: Root, lanes: Lanes): void {
  const { entanglements } = root;
  root.entangledLanes |= lanes;
  forEachLane(root.entangledLanes, (lane, index) => {
    if ((lane | entanglements[index]) & lanes) entanglements[index] |= lanes;
  });
}

export function withEntangled(root: Root, lanes: Lanes): Lanes {
  let all = lanes;
  forEachLane(lanes & root.entangledLanes, (_, index) => (all |= root.entanglements[index]));
  return all;
}

/** A lane that is interrupted for too long expires, and then renders without yielding. */
export function expireStarvedLanes(root: Root, time: number): void {
  const { deadlines } = root;
  const canExpire = Lane.Blocking | Lane.TransitionHydration | Lane.AnyTransition;
  forEachLane(root.pendingLanes & canExpire, (lane, index) => {
    if (deadlines[index]) {
      if (deadlines[index] <= time) root.expiredLanes |= lane;
    } else if (!isPrerender(root, lane)) {
      deadlines[index] = time + (lane <= Lane.Continuous ? 250 : 5000);
    }
  });
}

export function markUpdated(root: Root, lane: Lanes): void {
  root.pendingLanes |= lane;
  // Any update might remove what was suspended, so everything deserves another try.
  root.suspendedLanes = root.pingedLanes = root.warmLanes = Lane.None;
}

/** Parks the render's lanes until a promise settles. They are warm if it reached every component. */
export function markSuspended(render: Render, isWarm: boolean, deferredLane: Lanes): void {
  const { root } = render;
  const lanes = withEntangled(root, render.lanes) & ~render.pingedLanes & ~render.updatedLanes;
  root.suspendedLanes |= lanes;
  root.pingedLanes &= ~lanes;
  if (isWarm) root.warmLanes |= lanes;
  forEachLane(lanes, (_, index) => (root.deadlines[index] = 0));
  addDeferredLane(root, deferredLane, lanes & Lane.Updates);
}

export function markCommitted(render: Render): void {
  const { root } = render;
  const before = root.pendingLanes;
  const remaining = root.fiber.lanes | root.fiber.childLanes;
  root.pendingLanes = Lane.None;
  markUpdated(root, remaining);
  root.expiredLanes &= remaining;
  root.entangledLanes &= remaining;
  root.failedLanes &= remaining;
  root.suspensionsInARow = 0;
  const isRetry = includesAll(Lane.Retries, render.lanes);
  root.retriesInARow = isRetry && render.retryLanes ? root.retriesInARow + 1 : 0;
  forEachLane(before & ~remaining, (_, index) => {
    root.entanglements[index] = root.deadlines[index] = 0;
  });
  addDeferredLane(root, render.deferredLane, Lane.None);
  // A retry that only warms up skipped siblings starts out suspended, which makes it a prerender.
  if (render.updatedLanes === Lane.None) {
    root.suspendedLanes |= render.retryLanes & ~(before & ~render.lanes);
  }
}

function addDeferredLane(root: Root, lane: Lanes, companions: Lanes): void {
  root.suspendedLanes &= ~lane;
  renderAlong(root, Lane.DeferredTag | companions, lane);
}

/** Makes `lane` pending, and has it bring the `passengers` along. They can still render without it. */
export function renderAlong(root: Root, passengers: Lanes, lane: Lanes): void {
  root.pendingLanes |= lane;
  root.entangledLanes |= lane;
  forEachLane(lane, (_, index) => (root.entanglements[index] |= passengers));
}
