// The part of `react` that needs nothing from a renderer.

import { useMemoCache } from '#core/hooks';

export { act } from '#core/act';
export { browser } from '#core/browser';
export { cache, cacheSignal } from '#core/cache';
export { Children } from '#core/children';
export { createContext } from '#core/context';
export { cloneElement, createElement, isValidElement } from '#core/element';
export { internals as __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE } from '#core/internals';
export { lazy } from '#core/lazy';
export { captureOwnerStack } from '#core/owner-stack';
export { createRef } from '#core/ref';
export { ACTIVITY as Activity, SUSPENSE as Suspense } from '#core/symbols';
export { addTransitionType, startTransition } from '#core/transition';
export { version } from '#core/version';
export { forwardRef, memo } from '#core/wrappers';

export const __COMPILER_RUNTIME = { c: useMemoCache };
