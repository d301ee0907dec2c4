// The hooks that only remember a value.

import { MEMO_CACHE_SENTINEL } from '#core/symbols';
import type { Dependencies } from '#core/types';
import { runtime } from '../runtime.ts';
import { Flag } from '../work.ts';
import { areDependenciesEqual, committedHook, cursor, nextHook, saveHook } from './cursor.ts';
import { callPure } from './state.ts';

export interface ValueHook<Value = unknown> {
  readonly value: Value;
  readonly deps: Dependencies;
}

export function saveValue<Value>(value: Value, deps: Dependencies = null): Value {
  return saveHook<ValueHook<Value>>({ value, deps }).value;
}

export function useRef<Value>(initial: Value): { current: Value } {
  const hook = nextHook<ValueHook<{ current: Value }>>();
  return hook ? hook.value : saveValue({ current: initial });
}

export function useMemo(compute: () => unknown, deps: Dependencies): unknown {
  const hook = nextHook<ValueHook>();
  if (hook && areDependenciesEqual(hook.deps, deps)) return hook.value;
  // Hooks inside `compute` are a mistake, but must not make us write to the wrong place.
  const { index } = cursor;
  const value = callPure(compute);
  cursor.index = index;
  return saveValue(value, deps);
}

export function useCallback(callback: unknown, deps: Dependencies): unknown {
  const hook = nextHook<ValueHook>();
  return hook && areDependenciesEqual(hook.deps, deps) ? hook.value : saveValue(callback, deps);
}

export function useId(): string {
  const hook = nextHook<ValueHook<string>>();
  if (hook) return hook.value;
  const { hydration, root } = runtime.render!;
  return saveValue(
    hydration?.isActive
      ? hydration.claimId(cursor.work!)
      : `_${root.identifierPrefix}r_${(runtime.nextId++).toString(32)}_`,
  );
}

/** The React Compiler's cache. Compiled code writes into it, so each render gets its own copy. */
export function useMemoCache(size: number): unknown[] {
  const hook = nextHook<ValueHook<unknown[]>>();
  if (hook === undefined || (__DEV__ && cursor.work!.flags & Flag.Refreshed)) {
    return saveValue(Array.from({ length: size }, () => MEMO_CACHE_SENTINEL));
  }
  return hook === committedHook() ? saveValue(hook.value.slice()) : hook.value;
}
