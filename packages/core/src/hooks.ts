// The public hooks hold no logic. Each forwards to the renderer that is running the component, which
// is how one component works in the browser, on the server and in renderers made by others.

import { checkContext, checkEffectCallback, hookCallAdvice } from './dev/hooks.ts';
import { internals, type Dispatcher } from './internals.ts';
import type { Context, Dependencies, Ref } from './types.ts';

export function throwInvalidHookCall(): never {
  throw Error(
    'Invalid hook call. No function component is rendering.' + (__DEV__ ? hookCallAdvice() : ''),
  );
}

function renderer(): Dispatcher {
  return internals.H ?? throwInvalidHookCall();
}

export function use(usable: unknown): unknown {
  return renderer().use(usable);
}

export function useState(initialState?: unknown): unknown {
  return renderer().useState(initialState);
}

export function useReducer(
  reducer: unknown,
  initialArgument: unknown,
  initialize?: unknown,
): unknown {
  return renderer().useReducer(reducer, initialArgument, initialize);
}

export function useContext(context: Context): unknown {
  if (__DEV__) checkContext(context);
  return renderer().useContext(context);
}

export function useRef(initialValue?: unknown): unknown {
  return renderer().useRef(initialValue);
}

export function useMemo(compute: () => unknown, deps: Dependencies): unknown {
  return renderer().useMemo(compute, deps);
}

export function useCallback(callback: unknown, deps: Dependencies): unknown {
  return renderer().useCallback(callback, deps);
}

export function useEffect(setUp: () => unknown, deps?: Dependencies): void {
  if (__DEV__) checkEffectCallback('useEffect', setUp);
  renderer().useEffect(setUp, deps);
}

export function useLayoutEffect(setUp: () => unknown, deps?: Dependencies): void {
  if (__DEV__) checkEffectCallback('useLayoutEffect', setUp);
  renderer().useLayoutEffect(setUp, deps);
}

export function useInsertionEffect(setUp: () => unknown, deps?: Dependencies): void {
  if (__DEV__) checkEffectCallback('useInsertionEffect', setUp);
  renderer().useInsertionEffect(setUp, deps);
}

export function useEffectEvent(callback: unknown): unknown {
  return renderer().useEffectEvent(callback);
}

export function useImperativeHandle(ref: Ref, create: () => unknown, deps?: Dependencies): void {
  renderer().useImperativeHandle(ref, create, deps);
}

export function useSyncExternalStore(
  subscribe: (notify: () => void) => unknown,
  getSnapshot: () => unknown,
  getServerSnapshot?: () => unknown,
): unknown {
  return renderer().useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot);
}

export function useId(): string {
  return renderer().useId();
}

export function useTransition(): unknown {
  return renderer().useTransition();
}

export function useDeferredValue(value: unknown, initialValue?: unknown): unknown {
  return renderer().useDeferredValue(value, initialValue);
}

export function useActionState(
  action: unknown,
  initialState: unknown,
  permalink?: string,
): unknown {
  return renderer().useActionState(action, initialState, permalink);
}

export function useOptimistic(passthrough: unknown, reducer?: unknown): unknown {
  return renderer().useOptimistic(passthrough, reducer);
}

export function useFormState(action: unknown, initialState: unknown, permalink?: string): unknown {
  return renderer().useFormState(action, initialState, permalink);
}

export function useFormStatus(): unknown {
  return renderer().useHostTransitionStatus();
}

/** Only development tools show the value. */
export function useDebugValue(value: unknown, format?: unknown): void {
  if (__DEV__) renderer().useDebugValue(value, format);
}

export function unstable_useCacheRefresh(): unknown {
  return renderer().useCacheRefresh();
}

/** The slots in which code from the React Compiler keeps its memoised values. */
export function useMemoCache(size: number): unknown[] {
  return renderer().useMemoCache(size);
}
