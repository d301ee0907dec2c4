import { checkLazyModule } from './dev/wrappers.ts';
import { LAZY } from './symbols.ts';
import type { LazyType, Thenable } from './types.ts';

type Loader = () => Thenable;

/** The values of `_status`. Libraries read them, so the numbers are React's. */
const enum Status {
  NotStarted = -1,
  Loading = 0,
  Loaded = 1,
  Failed = 2,
}

interface Payload {
  _status: Status;
  /** In turn: the loader, its thenable, and then the module or the error. */
  _result: unknown;
}

function startLoading(payload: Payload): void {
  const thenable = (payload._result as Loader)();
  const settle =
    (status: Status, label: string, field: 'value' | 'reason') => (result: unknown) => {
      if (payload._status > Status.Loading) return;
      payload._status = status;
      payload._result = result;
      // A renderer that holds the thenable can then tell that it has settled without waiting.
      if (thenable.status === undefined) {
        thenable.status = label;
        thenable[field] = result;
      }
    };
  thenable.then(
    settle(Status.Loaded, 'fulfilled', 'value'),
    settle(Status.Failed, 'rejected', 'reason'),
  );
  // A thenable may call back at once, and then nothing suspends.
  if (payload._status === Status.NotStarted) {
    payload._status = Status.Loading;
    payload._result = thenable;
  }
}

function readPayload(opaquePayload: unknown): unknown {
  const payload = opaquePayload as Payload;
  if (payload._status === Status.NotStarted) startLoading(payload);
  if (payload._status !== Status.Loaded) throw payload._result;
  if (__DEV__) checkLazyModule(payload._result);
  return (payload._result as { default: unknown } | undefined)?.default;
}

/** A component whose code is loaded when it is first rendered. */
export function lazy(load: Loader): LazyType {
  const payload: Payload = { _status: Status.NotStarted, _result: load };
  return { $$typeof: LAZY, _payload: payload, _init: readPayload };
}
