// The commit phase makes a finished render real. It goes through the list of changes once per step:
//
//   adopt      fibers take their new props, state and lanes
//   snapshot   getSnapshotBeforeUpdate sees the host as it still is
//   mutation   the host changes; refs are detached, insertion effects and layout clean-ups run
//   layout     refs are attached, and layout effects see the new host before it is painted
//   passive    later: all passive clean-ups, then all passive effects (passive.ts)
//
// The list has children before parents, and deletions ahead of both. That alone gives React's order.

import type { ChildChanges } from '../children.ts';
import { commitSubscriptions } from '../context.ts';
import { notify } from '../dev/observer.ts';
import { catchCommitError, report } from '../errors.ts';
import { behaviours, features } from '../features.ts';
import { hasHooks, Kind, Trait, type Fiber } from '../fiber.ts';
import { cleanUpEffects, setUpEffects } from '../hooks/effects.ts';
import type { Host } from '../host.ts';
import { includesAll, Lane, type Lanes } from '../lanes.ts';
import { updateReaders } from '../readers.ts';
import { attachRef, detachRef } from '../refs.ts';
import { markCommitted } from '../root-lanes.ts';
import { CommitStep, runtime } from '../runtime.ts';
import { flushSyncWork, forgetTask, scheduleRoot, withPriority } from '../schedule.ts';
import { Patience, requestPaint, scheduleTask } from '../tasks.ts';
import { ageHiddenUpdates, deliverUpdates, markInParent } from '../updates.ts';
import { Flag, Visibility, type Render, type Work } from '../work.ts';
import { guard } from './guard.ts';
import { flushPassiveEffects, hasVisibleChange } from './passive.ts';
import { applyChildChanges, place, type Anchors } from './placement.ts';

export function commitRoot(render: Render): void {
  const { root, host } = render;
  while (flushPendingCommit());
  // Those effects may have rendered this root again.
  if (root.finished !== render) return;
  root.finished = null;
  if (__DEV__) notify('commitStarted', render);

  const isFirstContent = root.fiber.child === null;
  for (const work of render.changes) {
    render.flags |= work.flags;
    if (work.flags & Flag.ForMutation) render.mutations.push(work);
    if (work.flags & Flag.Passive) render.passives.push(work);
    // The render that catches up will see no change of context, so its readers need updates.
    if (work.flags & Flag.Postponed) updateReaders(render, work, true);
    adopt(work);
  }
  // As in React, a commit that could be animated has a passive step, even if it has no such effects.
  if (includesAll(Lane.Animated, render.lanes) && hasVisibleChange(render, 0))
    render.flags |= Flag.Passive;
  features.showInstances?.(render, false);
  deliverUpdates(root);
  markCommitted(render);
  ageHiddenUpdates(root);
  forgetTask(root);
  if (render.flags & Flag.Passive) scheduleTask(Patience.Normal, () => void flushPassiveEffects());

  runtime.commit = render;
  runStep(CommitStep.Mutation, () => {
    host.beforeMutations?.(root.container);
    forEachVisible(render, render.changes, Flag.BeforeMutation, (work) => {
      behaviours[work.fiber.kind].beforeMutation!(work);
    });
    if (isFirstContent && !root.isDehydrated) host.clearContainer(root.container);
  });
  if (!features.animateCommit?.(render)) finishCommit();
}

function adopt(work: Work): void {
  const { fiber, flags } = work;
  if (flags & Flag.Entry) {
    if (flags & Flag.Children) {
      for (const child of (work.state as ChildChanges).deleted) child.lanes = child.childLanes = 0;
    }
    return;
  }
  fiber.props = work.props;
  fiber.state = work.state;
  fiber.traits &= ~Trait.Detached;
  if (fiber.subscriptions !== work.subscriptions) commitSubscriptions(fiber, work.subscriptions);
  if (flags & Flag.EffectEvent) setUpEffects(fiber, Flag.EffectEvent, true);

  // Its children come earlier in the list, so their lanes are final.
  let childLanes: Lanes = Lane.None;
  if (fiber.markedChildren !== null && !(flags & Flag.Postponed)) {
    for (const child of fiber.markedChildren) childLanes |= child.lanes | child.childLanes;
  }
  if (work.lanes !== Lane.None) fiber.traits |= Trait.JustUpdated;
  fiber.lanes = work.lanes;
  fiber.childLanes = childLanes;
  if (work.lanes | childLanes && fiber.parent) markInParent(fiber, work.lanes | childLanes);
}

/** Updates made during a step are sync, so they are rendered before the browser paints. */
function runStep(next: CommitStep, step: () => void): void {
  runtime.commitStep = CommitStep.None;
  runtime.isCommitting = true;
  try {
    withPriority(Lane.Sync, step);
  } finally {
    runtime.isCommitting = false;
    runtime.commitStep = next;
  }
}

/** Hidden content is left out, and so is content being revealed: its boundary connects all of it. */
function forEachVisible(
  render: Render,
  works: Work[],
  flags: number,
  visit: (work: Work) => void,
): void {
  if (!(render.flags & flags)) return;
  for (const work of works) {
    if (!(work.flags & flags)) continue;
    const { visibility } = (work.parent ?? work).scope;
    if (!(visibility & (Visibility.Hidden | Visibility.WasHidden))) visit(work);
  }
}

export function commitMutations(): void {
  if (runtime.commitStep !== CommitStep.Mutation) return;
  const { root, host, changes, mutations, flags } = runtime.commit!;
  runStep(CommitStep.Layout, () => {
    const anchors: Anchors = new Map();
    for (const work of mutations) {
      try {
        mutate(host, work, anchors);
      } catch (error) {
        catchCommitError(work.fiber, error);
      }
    }
    if (flags & Flag.ResetForm) {
      for (const work of changes) if (work.flags & Flag.ResetForm) host.resetForm?.(work.fiber);
    }
    host.afterMutations?.(root.container);
  });
}

function mutate(host: Host, work: Work, anchors: Anchors): void {
  const { fiber, flags, previousProps } = work;
  if (flags & Flag.Children) return applyChildChanges(host, work, anchors);
  if (flags & Flag.ClearContent) return host.clearContent(fiber);
  if (flags & Flag.Place) place(host, work, anchors);
  if (flags & Flag.Ref) detachRef(fiber, previousProps);

  if (fiber.kind <= Kind.Text) {
    if (!(flags & Flag.Mutate)) return;
    if (__DEV__) notify('hostChanged', fiber, 'update');
    if (fiber.kind === Kind.Text) host.updateText(fiber, previousProps as never);
    else host.updateElement(fiber, previousProps);
  } else if (hasHooks(fiber)) {
    if (flags & Flag.Insertion) {
      cleanUpEffects(fiber, Flag.Insertion, true);
      setUpEffects(fiber, Flag.Insertion, true);
    }
    if (flags & Flag.Layout && !(flags & Flag.New)) cleanUpEffects(fiber, Flag.Layout, true);
  } else if (flags & Flag.Mutate) {
    behaviours[fiber.kind].mutate!(work);
  }
}

export function commitLayout(): void {
  if (runtime.commitStep !== CommitStep.Layout) return;
  const render = runtime.commit!;
  runStep(CommitStep.Finish, () => {
    forEachVisible(render, render.mutations, Flag.Layout | Flag.Ref, (work) => {
      const { fiber, flags } = work;
      if (flags & Flag.Layout) {
        if (hasHooks(fiber)) setUpEffects(fiber, Flag.Layout, true);
        else if (fiber.kind === Kind.Element) announceMount(render.host, fiber);
        else behaviours[fiber.kind].layout!(work);
      }
      if (flags & Flag.Ref) attachRef(fiber);
    });
  });
}

export function announceMount(host: Host, fiber: Fiber): void {
  fiber.traits &= ~Trait.AwaitsMount;
  guard(fiber, __DEV__ && 'host mount', () => host.didMount!(fiber));
}

/** Takes whichever steps are left before the passive one, and then whatever work they caused. */
export function finishCommit(): void {
  commitMutations();
  commitLayout();
  if (runtime.commitStep !== CommitStep.Finish) return;
  const render = runtime.commit!;
  const { root, lanes } = render;
  const hasPassive = render.flags & Flag.Passive;
  runtime.commitStep = hasPassive ? CommitStep.Passive : CommitStep.None;
  if (!hasPassive) runtime.commit = null;
  requestPaint();
  if (root.pendingLanes === Lane.None) runtime.failedBoundaries = null;
  if (__DEV__) notify('committed', render);
  if (__DEV__ && !hasPassive) notify('commitEnded', render);
  for (const { error, componentStack } of render.recoveredErrors) {
    withPriority(Lane.Sync, () => report(root.onRecoverableError, error, { componentStack }));
  }

  // The result of a click must be complete before the next click.
  if (lanes & Lane.AnySync) flushPassiveEffects();
  scheduleRoot(root);

  const isNested = lanes & Lane.Updates && root.pendingLanes & Lane.Urgent;
  runtime.nestedCommits = isNested && root === runtime.lastRoot ? runtime.nestedCommits + 1 : 0;
  runtime.lastRoot = isNested ? root : null;
  flushSyncWork();
}

/** Whether a view transition is holding a commit between two of its steps. */
export function isCommitPaused(): boolean {
  return runtime.commitStep !== CommitStep.None && runtime.commitStep !== CommitStep.Passive;
}

/** A render starts only when the last commit is over. Returns whether passive effects were run. */
export function flushPendingCommit(): boolean {
  if (isCommitPaused()) {
    features.skipAnimation!();
    finishCommit();
  }
  return flushPassiveEffects();
}
