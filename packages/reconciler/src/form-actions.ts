// An element that runs actions keeps two pieces of state: the status that `useFormStatus` reads
// below it, and a token that changes when it should be reset.

import { sharedState } from '#core/shared-state';
import { isThenable } from '#core/thenable';
import type { Context } from '#core/types';
import { runTracked } from './async-actions.ts';
import { provide } from './context.ts';
import type { Fiber } from './fiber.ts';
import { runtime } from './runtime.ts';
import { readThenable } from './thenables.ts';
import {
  applyUpdates,
  createSnapshot,
  forgetTransitions,
  replaceState,
  type Snapshot,
} from './update-queue.ts';
import { createUpdate, dispatch } from './updates.ts';
import { Flag, type Render, type Work } from './work.ts';

interface FormState {
  readonly status: Snapshot;
  /** The status, once any promise for it has been read. */
  readonly shownStatus: unknown;
  readonly resetToken: Snapshot;
  readonly readers: Set<Fiber>;
}

const IDLE = /* @__PURE__ */ sharedState('idleStatus', {
  pending: false,
  data: null,
  method: null,
  action: null,
});

export const FormStatus = /* @__PURE__ */ sharedState('formStatus', {
  _currentValue: IDLE,
} as Context);

export function provideFormStatus(render: Render, work: Work, isIdle: boolean): void {
  const { fiber } = work;
  const before = (fiber.state ??= {
    status: createSnapshot(fiber, IDLE),
    shownStatus: IDLE,
    resetToken: createSnapshot(fiber, null),
    readers: new Set(),
  }) as FormState;
  let after = before;
  if (!isIdle) {
    forgetTransitions(before.status);
    forgetTransitions(before.resetToken);
    const status = applyUpdates(render, work, before.status, replaceState, before.status.baseValue);
    const shownStatus = isThenable(status.value)
      ? readThenable(render, status.value)
      : status.value;
    const resetToken = applyUpdates(
      render,
      work,
      before.resetToken,
      replaceState,
      before.resetToken.baseValue,
    );
    if (resetToken.value !== before.resetToken.value) work.flags |= Flag.ResetForm;
    after = { status, shownStatus, resetToken, readers: before.readers };
  }
  work.state = after;
  const hasChanged = after.status.value !== before.status.value;
  provide(render, work, FormStatus, after.readers, after.shownStatus, hasChanged);
}

/** Runs `action` as a transition, and then resets the form. With no action, only the status shows. */
export function runFormAction(
  form: Fiber,
  pendingStatus: unknown,
  action: (() => unknown) | null,
): void {
  const state = form.state as FormState | null;
  if (state === null) return;
  runTracked(state.status.queue, pendingStatus, IDLE, () => {
    if (action) requestReset(form);
    return action?.();
  });
}

export function didEventStartTransition(): boolean {
  return runtime.eventTransitionLane !== 0;
}

export function requestReset(form: Fiber): void {
  const state = form.state as FormState | null;
  if (state) dispatch(createUpdate(form, state.resetToken.queue, {}));
}
