// useOptimistic, useActionState and useFormStatus.

import { internals } from '#core/internals';
import { isThenable } from '#core/thenable';
import { runInTransition } from '#core/transition';
import { createSignal, dispatchOptimistic, type Signal } from '../async-actions.ts';
import { componentName } from '../component-stack.ts';
import { notify } from '../dev/observer.ts';
import { FormStatus } from '../form-actions.ts';
import { createLine, dropFirst, joinLine, type Line } from '../line.ts';
import { runtime } from '../runtime.ts';
import { readThenable } from '../thenables.ts';
import { replaceState, withValue, type Queue, type Snapshot } from '../update-queue.ts';
import { createUpdate, dispatch } from '../updates.ts';
import { Flag } from '../work.ts';
import { cursor, nextHook, saveHook } from './cursor.ts';
import { dispatcher, useContext } from './dispatcher.ts';
import { useEffectIn } from './effects.ts';
import { saveValue, type ValueHook } from './memo.ts';
import { adaptReducer, applyStateAction, mountState, updateState } from './state.ts';

type Action = (previous: unknown, payload: unknown) => unknown;

interface Call {
  readonly action: Action;
  readonly payload: unknown;
  readonly isTransition: boolean;
  readonly result: Signal;
}

/** Calls run one at a time, because each needs the result of the one before. */
interface ActionRunner {
  /** Null once a call has failed. */
  action: Action | null;
  /** The last one that it was given. Only another one ends a failure. */
  given: unknown;
  lastResult: unknown;
  readonly calls: Line<Call>;
}

export function installOptimistic(): void {
  dispatcher.useOptimistic = useOptimistic;
}

export function installActionState(): void {
  dispatcher.useActionState = dispatcher.useFormState = useActionState;
}

export function installFormStatus(): void {
  dispatcher.useHostTransitionStatus = () => useContext(FormStatus);
}

/** The optimistic updates of running actions, applied on top of whatever the real value is now. */
function useOptimistic(passthrough: unknown, reducer?: unknown): unknown {
  let hook = nextHook<Snapshot>();
  if (hook === undefined) {
    hook = mountState(passthrough);
    hook.queue.setter = setOptimistic.bind(null, hook.queue);
  } else if (hook.backlog || hook.queue.pending) {
    const reduce = typeof reducer === 'function' ? (reducer as Action) : applyStateAction;
    // If the component is being called again, the real value may have changed since the first call.
    hook = updateState(hook, adaptReducer(reduce), passthrough, true);
  } else if (!Object.is(hook.value, passthrough)) {
    hook = saveHook(withValue(hook, passthrough));
  }
  return [hook.value, hook.queue.setter];
}

function setOptimistic(queue: Queue, action: unknown): void {
  refuseDuringRender(queue, 'Cannot update optimistic state while rendering');
  dispatchOptimistic(queue, action);
}

function refuseDuringRender({ fiber }: Queue, opening: string): void {
  if (cursor.work?.fiber === fiber) throw new Error(`${opening} ${componentName(fiber)}.`);
}

function useActionState(action: unknown, given: unknown): unknown {
  const render = runtime.render!;
  let state = nextHook<Snapshot>();
  if (state) state = updateState(state, replaceState, state.baseValue, true);
  else
    state = mountState(
      render.hydration?.isActive ? render.hydration.claimActionState(given) : given,
    );
  let pending = nextHook<Snapshot>();
  pending = pending
    ? updateState(pending, replaceState, pending.baseValue, true)
    : mountState(false);
  // After the first call the state is the latest call's result, which may not be known yet.
  const isCall = isThenable(state.value) && !(cursor.work!.flags & Flag.New);
  const value = isCall ? readThenable(render, state.value as Signal) : state.value;

  const hadEffects = cursor.work!.flags & Flag.Passive;
  const runner =
    nextHook<ValueHook<ActionRunner>>()?.value ??
    saveValue<ActionRunner>({
      action: action as Action,
      given: action,
      lastResult: value,
      calls: createLine(),
    });
  if (cursor.work!.flags & Flag.New) runner.given = action;
  function takeAction(): void {
    if (runner.given !== action) runner.action = runner.given = action as Action;
  }
  useEffectIn(Flag.Passive, takeAction, [action]);
  // On mount the runner has its action already, which is no reason for a passive step.
  if (cursor.work!.flags & Flag.New && !hadEffects) cursor.work!.flags &= ~Flag.Passive;
  state.queue.setter ??= callAction.bind(null, runner, state.queue, pending.queue);
  return [value, state.queue.setter, pending.value];
}

function callAction(runner: ActionRunner, state: Queue, pending: Queue, payload: unknown): void {
  refuseDuringRender(state, 'Cannot update form state while rendering');
  const { action, calls } = runner;
  if (action === null) return;
  const call = { action, payload, isTransition: !!internals.T, result: createSignal() };
  if (call.isTransition) dispatchOptimistic(pending, true);
  dispatch(createUpdate(state.fiber, state, call.result));
  const isIdle = calls.first === null;
  joinLine(calls, call);
  if (isIdle) runCalls(runner);
}

/** Runs calls until one returns a promise, which takes it from there. */
function runCalls(runner: ActionRunner): void {
  const { calls } = runner;

  function succeed(value: unknown): void {
    runner.lastResult = value;
    calls.first!.item.result.settle('fulfilled', value);
    dropFirst(calls);
  }
  function resume(value: unknown): void {
    succeed(value);
    runCalls(runner);
  }
  function fail(error: unknown): void {
    runner.action = null;
    for (; calls.first; dropFirst(calls)) calls.first.item.result.settle('rejected', error);
  }

  try {
    while (calls.first) {
      const { action, payload, isTransition } = calls.first.item;
      const run = (): unknown => action(runner.lastResult, payload);
      const returned = isTransition ? runInTransition(run) : run();
      if (__DEV__ && isThenable(returned) && !isTransition) notify('actionLeftTransition');
      if (isThenable(returned)) return void returned.then(resume, fail);
      succeed(returned);
    }
  } catch (error) {
    fail(error);
  }
}
