// Takes a root from pending lanes to a commit: render, check the result, and commit when it is time.

import { internals } from '#core/internals';
import { commitRoot } from './commit/commit.ts';
import { notify } from './dev/observer.ts';
import { features } from './features.ts';
import { includesAll, Lane, type Lanes } from './lanes.ts';
import { chooseLanes, isPrerender, markSuspended } from './root-lanes.ts';
import type { Root } from './root.ts';
import { runtime } from './runtime.ts';
import { scheduleRoot } from './schedule.ts';
import { timeUntilNextReveal } from './suspense.ts';
import { clearTimeout, setTimeout } from './tasks.ts';
import { continueRender, Pace, startRender } from './work-loop.ts';
import { Outcome, type Render } from './work.ts';

export function performWork(root: Root, lanes: Lanes, mustBlock: boolean): void {
  let render = runtime.render;
  if (render?.root !== root || render.lanes !== lanes) {
    cancelPendingCommit(root);
    render = startRender(root, lanes);
  }
  const isBlocking = mustBlock || lanes & (Lane.Blocking | root.expiredLanes);
  const isWarmUp = isPrerender(root, lanes);
  const isSliced = !isBlocking || isWarmUp;
  if (isSliced) render.isPrerender = isWarmUp;

  if (continueRender(render, isSliced ? Pace.Sliced : Pace.Blocking)) {
    // Between slices a store may have changed, so that components saw different values.
    const mayBeTorn = isSliced && render.outcome !== Outcome.Unfinished;
    if (mayBeTorn && features.isTorn?.(render)) render = renderAgain(render, lanes, false);
    if (render.outcome === Outcome.Errored) render = retryAfterError(render);
    conclude(render);
  } else if (!isSliced) {
    markSuspended(render, false, Lane.None);
  }
  scheduleRoot(root);
}

function renderAgain(first: Render, lanes: Lanes, isRetry: boolean): Render {
  if (__DEV__) notify('renderDiscarded', first);
  const second = startRender(first.root, lanes, isRetry);
  continueRender(second, Pace.ToTheEnd);
  return second;
}

/** An error may come from seeing only some of the updates, so try once more with all of them. */
function retryAfterError(first: Render): Render {
  const { root } = first;
  const lanes = root.pendingLanes & ~Lane.Offscreen;
  if (lanes === Lane.None || root.failedLanes & first.lanes) return first;
  const second = renderAgain(first, lanes, true);
  if (second.outcome === Outcome.Errored || second.outcome === Outcome.Unfinished) return second;
  if (second.didListen && !root.isDehydrated) {
    // It only suspended where it had thrown. Let the first lanes run again, and fail for good.
    root.failedLanes |= first.lanes;
    second.updatedLanes |= first.lanes;
    second.outcome = Outcome.SuspendedVisibly;
  } else {
    second.recoveredErrors = first.errors.concat(second.recoveredErrors);
  }
  return second;
}

function conclude(render: Render): void {
  const { root, lanes, outcome } = render;
  const isRetry = includesAll(Lane.Retries, lanes);
  const keepsScreen = isRetry || includesAll(Lane.AnyTransition, lanes);
  if (outcome === Outcome.Unfinished || (outcome === Outcome.SuspendedVisibly && keepsScreen)) {
    if (__DEV__) notify('renderDiscarded', render);
    return park(render);
  }
  if (outcome === Outcome.Errored) render.recoveredErrors = [];
  root.finished = render;
  if (internals.actQueue) return commitRoot(render);

  const delay = isRetry ? timeUntilNextReveal() : 0;
  if (delay <= 10) return commitWhenReady(render);
  park(render);
  const timer = setTimeout(() => {
    root.cancelPause = null;
    commitWhenReady(render);
  }, delay);
  root.cancelPause = () => clearTimeout(timer);
  // Other work would overtake it anyway.
  if (chooseLanes(root) !== Lane.None) cancelPendingCommit(root);
}

function park(render: Render): void {
  markSuspended(render, !render.didSkipSiblings, render.deferredLane);
}

/** Commits as soon as the host has its stylesheets, and any running animation has ended. */
function commitWhenReady(render: Render): void {
  const { root } = render;
  const commit = (): void => {
    root.cancelWait = null;
    commitRoot(render);
  };
  const awaitAnimation = (): void => {
    root.cancelWait = features.waitForAnimation?.(render, commit) ?? null;
    if (root.cancelWait) park(render);
    else commit();
  };
  root.cancelWait = render.host.waitBeforeCommit?.(render, awaitAnimation) ?? null;
  if (root.cancelWait) park(render);
  else awaitAnimation();
}

export function cancelPendingCommit(root: Root): void {
  if (__DEV__ && root.finished) notify('renderDiscarded', root.finished);
  root.cancelWait?.();
  root.cancelPause?.();
  root.finished = root.cancelWait = root.cancelPause = null;
}
