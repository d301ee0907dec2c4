// The object that public hooks forward to while ramie renders. The basic hooks are always there; each
// of the others is added by importing it.

import type { Dispatcher } from '#core/internals';
import { sharedState } from '#core/shared-state';
import { CONTEXT, RECOVERABLE } from '#core/symbols';
import { isThenable } from '#core/thenable';
import type { Context } from '#core/types';
import { componentName } from '../component-stack.ts';
import { installContext, readContext } from '../context.ts';
import { runtime } from '../runtime.ts';
import { readThenable } from '../thenables.ts';
import { Flag } from '../work.ts';
import { currentWork } from './cursor.ts';
import { useEffectEvent, useEffectIn, useImperativeHandle } from './effects.ts';
import { useCallback, useId, useMemo, useMemoCache, useRef } from './memo.ts';
import { useReducer, useState } from './state.ts';

export const dispatcher = /* @__PURE__ */ sharedState('dispatcher', {} as Dispatcher);

export function installBasicHooks(): void {
  installContext();
  Object.assign(dispatcher, {
    readContext,
    use,
    useCallback,
    useContext,
    useDebugValue() {},
    useEffect: (setUp, deps) => useEffectIn(Flag.Passive, setUp, deps),
    useEffectEvent,
    useId,
    useImperativeHandle,
    useInsertionEffect: (setUp, deps) => useEffectIn(Flag.Insertion, setUp, deps),
    useLayoutEffect: (setUp, deps) => useEffectIn(Flag.Layout, setUp, deps),
    useMemo,
    useMemoCache,
    useReducer,
    useRef,
    useState,
    // Only Server Components have a cache, so on the client there is nothing to refresh.
    useCacheRefresh: () => useCallback(() => {}, []),
  } satisfies Partial<Dispatcher>);
}

export function useContext(context: Context): unknown {
  currentWork();
  return readContext(context);
}

function use(usable: unknown): unknown {
  const render = runtime.render!;
  if (isThenable(usable)) return readThenable(render, usable);
  const tag = (usable as Context | null)?.$$typeof;
  if (tag === CONTEXT) return readContext(usable as Context);
  if (tag === RECOVERABLE) return undefined;
  throw new Error(
    `An unsupported type was passed to use(): ${String(usable)}, in ${componentName(render.work!.fiber)}.`,
  );
}
