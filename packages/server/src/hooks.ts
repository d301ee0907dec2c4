// Hooks for a render that has no second one. They must remember something only because a component
// that sets its own state while rendering is called again.

import { throwInvalidHookCall } from '#core/hooks';
import { internals, type Dispatcher } from '#core/internals';
import { CONTEXT, MEMO_CACHE_SENTINEL, RECOVERABLE } from '#core/symbols';
import { isThenable, trackThenable } from '#core/thenable';
import { formatTreeId } from '#core/tree-id';
import type { Context, Dependencies, FunctionComponent, Props, Thenable } from '#core/types';
import { bindToState, isPostedTo, type ServerAction } from './actions.ts';
import { createBailOut } from './failures.ts';
import { componentAt, placeOf, type Frame } from './frames.ts';
import type { Task } from './request.ts';
import { contextValue } from './scope.ts';

const MOST_RERENDERS = 25;

interface StateRecord {
  value: unknown;
  actions: unknown[] | null;
  setter: (action: unknown) => void;
}

interface Call {
  task: Task | null;
  /** The frame of the component being called. */
  frame: Frame | null;
  /** Its hooks' records. Those from `count` on are left over from other components. */
  readonly records: unknown[];
  count: number;
  position: number;
  mustRepeat: boolean;
  ids: number;
  thenableIndex: number;
  /** A marker for each `useActionState`, which tells the client whether its form was posted. */
  actionMarkers: string[] | null;
  awaited: Thenable | null;
}

function createCall(): Call {
  return {
    task: null,
    frame: null,
    records: [],
    count: 0,
    position: 0,
    mustRepeat: false,
    ids: 0,
    thenableIndex: 0,
    actionMarkers: null,
    awaited: null,
  };
}

let call = /* @__PURE__ */ createCall();

const SUSPENSION = /* @__PURE__ */ new Error(
  'Suspense Exception: this pauses a render, so rethrow it.',
);

/** A component may itself call `renderToString`, so whatever was active is put back afterwards. */
export function withServerHooks(scope: () => void): void {
  const { H, A } = internals;
  const outerCall = call;
  internals.H = serverHooks;
  internals.A = null;
  call = createCall();
  try {
    scope();
  } finally {
    Object.assign(internals, { H, A });
    call = outerCall;
  }
}

export function callWithHooks(
  task: Task,
  frame: Frame,
  component: FunctionComponent,
  props: Props,
  ref: unknown,
): unknown {
  const own = call;
  own.task = task;
  own.frame = frame;
  own.count = 0;
  for (let repeats = 0; ; repeats++) {
    own.position = own.ids = own.thenableIndex = 0;
    own.mustRepeat = false;
    own.actionMarkers = null;
    const children = component(props, ref);
    if (!own.mustRepeat) {
      own.frame = null;
      frame.tookId = own.ids > 0;
      if (own.actionMarkers !== null && task.request.options.formState) {
        task.html += (own.actionMarkers as string[]).join('');
        frame.closing = '';
      }
      return children;
    }
    if (repeats === MOST_RERENDERS) {
      throw Error(
        `Too many re-renders. ${componentAt(frame)} sets its own state every time it renders.`,
      );
    }
  }
}

/** Ends the call that threw. Returns the promise that it waits for, or else what it threw. */
export function takeSuspension(thrown: unknown): unknown {
  const { awaited } = call;
  call.frame = call.awaited = null;
  return thrown === SUSPENSION ? awaited : thrown;
}

function currentFrame(): Frame {
  return call.frame ?? throwInvalidHookCall();
}

function nextRecord<Record>(): Record | undefined {
  currentFrame();
  return call.position++ < call.count ? (call.records[call.position - 1] as Record) : undefined;
}

function saveRecord<Record>(position: number, record: Record): Record {
  call.count = Math.max(call.count, position + 1);
  return (call.records[position] = record);
}

function useReducer(reducer: unknown, argument: unknown, initialize?: unknown): unknown {
  const { position, frame } = call;
  let record = nextRecord<StateRecord>();
  if (record === undefined) {
    const created: StateRecord = {
      value: initialize ? (initialize as (argument: unknown) => unknown)(argument) : argument,
      actions: null,
      setter(action) {
        if (call.frame !== frame) return;
        (created.actions ??= []).push(action);
        call.mustRepeat = true;
      },
    };
    record = saveRecord(position, created);
  } else if (record.actions) {
    const reduce = reducer as (value: unknown, action: unknown) => unknown;
    for (const action of record.actions.splice(0)) record.value = reduce(record.value, action);
  }
  return [record.value, record.setter];
}

function applyAction(value: unknown, action: unknown): unknown {
  return typeof action === 'function' ? action(value) : action;
}

function evaluate(initial: unknown): unknown {
  return typeof initial === 'function' ? initial() : initial;
}

function useMemo(compute: () => unknown, deps: Dependencies): unknown {
  const { position } = call;
  const record = nextRecord<{ value: unknown; deps: Dependencies }>();
  if (record?.deps && deps?.every((dep, index) => Object.is(dep, record.deps![index]))) {
    return record.value;
  }
  return saveRecord(position, { value: compute(), deps }).value;
}

function readContext(context: Context): unknown {
  return contextValue(currentFrame().scope, context);
}

function use(usable: unknown): unknown {
  const tag = (usable as Context | null)?.$$typeof;
  if (tag === CONTEXT) return readContext(usable as Context);
  if (tag === RECOVERABLE) throw createBailOut(usable as object);
  if (!isThenable(usable)) {
    throw Error(
      `An unsupported type was passed to use(): ${String(usable)}, in ${componentAt(call.frame)}.`,
    );
  }
  // When a component is called again it may make a new promise. The first is the one that settled.
  const thenable = ((call.task!.thenables ??= [])[call.thenableIndex++] ??= usable);
  if (thenable !== usable) usable.then(ignore, ignore);
  trackThenable(thenable);
  if (thenable.status === 'fulfilled') return thenable.value;
  if (thenable.status === 'rejected') throw thenable.reason;
  call.awaited = thenable;
  throw SUSPENSION;
}

function useActionState(action: unknown, initialState: unknown, permalink?: string): unknown {
  const markers = (call.actionMarkers ??= []);
  const site = { frame: currentFrame(), position: markers.length, permalink };
  const { formState } = call.task!.request.options;
  const wasPosted = isPostedTo(action as ServerAction, site, formState);
  markers.push(wasPosted ? '<!--F!-->' : '<!--F-->');
  const state = wasPosted ? formState![0] : initialState;
  return [state, bindToState(action as ServerAction, state, site), false];
}

function ignore(): void {}

function refuse(message: string): () => never {
  return () => {
    throw Error(message);
  };
}

const NOT_SUBMITTING = { pending: false, data: null, method: null, action: null };

const serverHooks: Dispatcher = {
  readContext,
  use,
  useActionState,
  useCacheRefresh: () => refuse('Cache cannot be refreshed on the server.'),
  useCallback: (callback, deps) => useMemo(() => callback, deps),
  useContext: readContext,
  useDebugValue: ignore,
  useDeferredValue: (value, initialValue = value) => initialValue,
  useEffect: ignore,
  useEffectEvent: () =>
    refuse('A function wrapped in useEffectEvent is for effects, not for rendering.'),
  useFormState: useActionState,
  useHostTransitionStatus: () => NOT_SUBMITTING,
  useId: () => formatTreeId(call.task!.request.prefix, placeOf(currentFrame()), call.ids++),
  useImperativeHandle: ignore,
  useInsertionEffect: ignore,
  useLayoutEffect: ignore,
  useMemo,
  useMemoCache: (size) => Array.from({ length: size }, () => MEMO_CACHE_SENTINEL),
  useOptimistic: (value) => [value, refuse('Cannot update optimistic state while rendering.')],
  useReducer,
  useRef: (current) => nextRecord() ?? saveRecord(call.position - 1, { current }),
  useState: (initial) => useReducer(applyAction, initial, evaluate),
  useSyncExternalStore(_subscribe, _getSnapshot, getServerSnapshot) {
    if (getServerSnapshot) return getServerSnapshot();
    throw Error(`Missing getServerSnapshot, which ${componentAt(call.frame)} needs on the server.`);
  },
  useTransition: () => [false, refuse('startTransition cannot be called during server rendering.')],
};
