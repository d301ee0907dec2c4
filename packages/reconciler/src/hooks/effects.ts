// Rendering an effect only notes whether it is due. The commit runs it, in the step of its phase.

import type { Dependencies, Ref } from '#core/types';
import { componentName } from '../component-stack.ts';
import { notify } from '../dev/observer.ts';
import { catchCommitError } from '../errors.ts';
import { Trait, type Fiber } from '../fiber.ts';
import { runtime } from '../runtime.ts';
import { Flag, type Work } from '../work.ts';
import { areDependenciesEqual, committedHook, cursor, nextHook, saveHook } from './cursor.ts';
import { useRef } from './memo.ts';

export type Phase = Flag.EffectEvent | Flag.Insertion | Flag.Layout | Flag.Passive;

export interface EffectHook {
  readonly phase: Phase;
  /** The latest one, even if it is not due: revealing hidden content runs it again. */
  readonly setUp: () => unknown;
  readonly deps: Dependencies;
  readonly isDue: boolean;
  /** Shared by all of the effect's records, because a clean-up outlives the render that made it. */
  readonly running: { cleanUp: unknown };
}

export function useEffectIn(phase: Phase, setUp: () => unknown, deps: Dependencies): void {
  const latest = nextHook<EffectHook>();
  const work = cursor.work!;
  const committed = committedHook<EffectHook>();
  const isDue = committed === undefined || !areDependenciesEqual(committed.deps, deps);
  if (isDue) {
    work.flags |= phase;
    work.fiber.traits |= phase === Flag.Passive ? Trait.HasPassiveEffects : Trait.HasSyncEffects;
  }
  const running = latest?.running ?? { cleanUp: undefined };
  saveHook<EffectHook>({ phase, setUp, deps, isDue, running });
}

export function useImperativeHandle(ref: Ref, create: () => unknown, deps: Dependencies): void {
  function setUp(): unknown {
    if (typeof ref === 'function') {
      const cleanUp = ref(create());
      return typeof cleanUp === 'function' ? cleanUp : () => ref(null);
    }
    if (!ref) return undefined;
    ref.current = create();
    return () => (ref.current = null);
  }
  useEffectIn(Flag.Layout, setUp, deps && [...deps, ref]);
}

export function useEffectEvent(callback: unknown): unknown {
  const latest = useRef(callback);
  useEffectIn(Flag.EffectEvent, () => void (latest.current = callback), null);
  return (...args: unknown[]): unknown => {
    if (runtime.isRendering) {
      throw new Error('A function wrapped in useEffectEvent is for effects, not for rendering.');
    }
    return (latest.current as (...args: unknown[]) => unknown)(...args);
  };
}

/**
 * For a render whose result is dropped: its state is kept, but its effects never happen. As in React,
 * their dependencies still count as seen.
 */
export function keepCommittedEffects(work: Work): void {
  const committed = work.previousState as EffectHook[] | null;
  const hooks = work.state as EffectHook[] | null;
  work.flags &= ~Flag.Effects;
  if (committed === null || hooks === null || hooks === committed) return;
  for (let index = 0; index < hooks.length; index++) {
    const { phase, deps } = hooks[index];
    if (phase) hooks[index] = { ...committed[index], deps };
  }
}

/** If one throws, the component's later effects of this phase are not set up. */
export function setUpEffects(fiber: Fiber, phase: Phase, onlyDue: boolean): void {
  if (fiber.state === null) return;
  for (const effect of fiber.state as EffectHook[]) {
    if (effect.phase !== phase || (onlyDue && !effect.isDue)) continue;
    const { setUp } = effect;
    if (__DEV__) notify('effectStarted', fiber, effect, false);
    try {
      effect.running.cleanUp = setUp();
    } catch (error) {
      return catchCommitError(fiber, error);
    } finally {
      if (__DEV__) notify('effectEnded', fiber, effect, false);
    }
  }
}

/** Every clean-up runs, whichever of them throw, and none runs twice. */
export function cleanUpEffects(fiber: Fiber, phase: Phase, onlyDue: boolean): void {
  if (fiber.state === null) return;
  for (const effect of fiber.state as EffectHook[]) {
    if (effect.phase !== phase || (onlyDue && !effect.isDue)) continue;
    const { cleanUp } = effect.running;
    if (cleanUp === undefined) continue;
    effect.running.cleanUp = undefined;
    if (__DEV__) notify('effectStarted', fiber, effect, true);
    try {
      if (typeof cleanUp !== 'function') {
        throw new TypeError(
          `What an effect of ${componentName(fiber)} returned is not a function.`,
        );
      }
      cleanUp();
    } catch (error) {
      catchCommitError(fiber, error);
    }
    if (__DEV__) notify('effectEnded', fiber, effect, true);
  }
}
