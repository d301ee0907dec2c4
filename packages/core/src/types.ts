// The shapes that core hands to renderers. Their field names are React's, and public.

export type Props = Record<string, unknown>;

export interface Element {
  $$typeof: symbol;
  type: unknown;
  key: string | null;
  props: Props;
}

export interface Portal {
  $$typeof: symbol;
  key: string | null;
  children: unknown;
  containerInfo: unknown;
  implementation: null;
}

export type FunctionComponent = (props: Props, ref?: unknown) => unknown;

export interface MemoType {
  $$typeof: symbol;
  type: unknown;
  compare: ((previous: Props, next: Props) => boolean) | null;
}

export interface ForwardRefType {
  $$typeof: symbol;
  render: FunctionComponent;
}

/** `_init` returns the loaded value, or throws a thenable while it is loading. */
export interface LazyType {
  $$typeof: symbol;
  _payload: unknown;
  _init: (payload: unknown) => unknown;
}

/** A context is its own provider type. Secondary renderers keep their value in `_currentValue2`. */
export interface Context<Value = unknown> {
  $$typeof: symbol;
  _currentValue: Value;
  _currentValue2: Value;
  _threadCount: number;
  Provider: Context<Value>;
  Consumer: ConsumerType<Value>;
}

export interface ConsumerType<Value = unknown> {
  $$typeof: symbol;
  _context: Context<Value>;
}

/** Anything with `then`. One that carries a `status` can be read without waiting. */
export interface Thenable<Value = unknown> {
  then(onFulfilled: (value: Value) => unknown, onRejected: (reason: unknown) => unknown): unknown;
  status?: string;
  value?: Value;
  reason?: unknown;
}

export type Ref = ((value: unknown) => unknown) | { current: unknown } | null | undefined;

export type Dependencies = readonly unknown[] | null | undefined;

export interface Transition {
  types: string[] | null;
}
