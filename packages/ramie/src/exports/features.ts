// The part of `react` that brings code of the reconciler with it. What is not imported is not shipped.

import * as classes from '#core/component';
import * as hooks from '#core/hooks';
import { installClasses } from '#reconciler/classes/lifecycles';
import { using } from '#reconciler/features';
import {
  installActionState,
  installFormStatus,
  installOptimistic,
} from '#reconciler/hooks/actions';
import { installStores } from '#reconciler/hooks/store';
import { installDeferredValue, installTransition } from '#reconciler/hooks/transitions';

export {
  unstable_useCacheRefresh,
  use,
  useCallback,
  useContext,
  useDebugValue,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from '#core/hooks';
export { PROFILER as Profiler, STRICT_MODE as StrictMode } from '#core/symbols';

export const Component = /* @__PURE__ */ using(installClasses, classes.Component);
export const PureComponent = /* @__PURE__ */ using(installClasses, classes.PureComponent);

export const useActionState = /* @__PURE__ */ using(installActionState, hooks.useActionState);
export const useDeferredValue = /* @__PURE__ */ using(installDeferredValue, hooks.useDeferredValue);
export const useFormState = /* @__PURE__ */ using(installActionState, hooks.useFormState);
export const useFormStatus = /* @__PURE__ */ using(installFormStatus, hooks.useFormStatus);
export const useOptimistic = /* @__PURE__ */ using(installOptimistic, hooks.useOptimistic);
export const useSyncExternalStore = /* @__PURE__ */ using(
  installStores,
  hooks.useSyncExternalStore,
);
export const useTransition = /* @__PURE__ */ using(installTransition, hooks.useTransition);
