// The meeting point of `react` and a renderer. Other renderers and tools reach in here, so the
// one-letter names are React's.

import { publicState } from './shared-state.ts';
import type { Context, Dependencies, Ref, Transition } from './types.ts';

/** The hooks of whichever renderer is running. Every public hook forwards to one of these. */
export interface Dispatcher {
  readContext(context: Context): unknown;
  use(usable: unknown): unknown;
  useActionState(action: unknown, initialState: unknown, permalink?: string): unknown;
  useCacheRefresh(): unknown;
  useCallback(callback: unknown, deps: Dependencies): unknown;
  useContext(context: Context): unknown;
  useDebugValue(value: unknown, format?: unknown): void;
  useDeferredValue(value: unknown, initialValue?: unknown): unknown;
  useEffect(setUp: () => unknown, deps: Dependencies): void;
  useEffectEvent(callback: unknown): unknown;
  useFormState(action: unknown, initialState: unknown, permalink?: string): unknown;
  useHostTransitionStatus(): unknown;
  useId(): string;
  useImperativeHandle(ref: Ref, create: () => unknown, deps: Dependencies): void;
  useInsertionEffect(setUp: () => unknown, deps: Dependencies): void;
  useLayoutEffect(setUp: () => unknown, deps: Dependencies): void;
  useMemo(compute: () => unknown, deps: Dependencies): unknown;
  useMemoCache(size: number): unknown[];
  useOptimistic(passthrough: unknown, reducer?: unknown): unknown;
  useReducer(reducer: unknown, initialArgument: unknown, initialize?: unknown): unknown;
  useRef(initialValue: unknown): unknown;
  useState(initialState: unknown): unknown;
  useSyncExternalStore(
    subscribe: (notify: () => void) => unknown,
    getSnapshot: () => unknown,
    getServerSnapshot?: () => unknown,
  ): unknown;
  useTransition(): unknown;
}

/** A piece of work that `act` runs. It returns its continuation if it is not finished. */
export type Task = (didTimeOut: boolean) => Task | null | void;

export interface Internals {
  /** The active hooks, or null outside a render. */
  H: Dispatcher | null;
  /** In development, tells new elements which component is creating them. */
  A: { getOwner(): unknown } | null;
  /** The transition whose scope is running. */
  T: Transition | null;
  /** Told what a transition's scope returned, so that renderers can follow async actions. */
  S: ((transition: Transition, result: unknown) => void) | null;
  /** Inside `act`, renderers put their tasks here instead of scheduling them. */
  actQueue: Task[] | null;
  /** Inside `act`, uncaught errors collect here, and `act` throws them. */
  thrownErrors: unknown[];
  /** Set when a render met a pending promise, so that `act` lets microtasks run before going on. */
  didUsePromise: boolean;
  /** Development only: how many async transitions are running. */
  asyncTransitions?: number;
  /** Development only: gives the owner stack of the running component. */
  getCurrentStack?: (() => string) | null;
  /** Development only: limits how many elements record a stack trace. Renderers reset it. */
  recentlyCreatedOwnerStacks?: number;
}

export const internals = publicState<Internals>('internals', {
  H: null,
  A: null,
  T: null,
  S: null,
  actQueue: null,
  thrownErrors: [],
  didUsePromise: false,
  ...(__DEV__ && { asyncTransitions: 0, getCurrentStack: null, recentlyCreatedOwnerStacks: 0 }),
});
