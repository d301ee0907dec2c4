import { MEMO } from '../symbols.ts';

interface Wrapped {
  $$typeof?: symbol;
  name?: string;
  displayName?: string;
  defaultProps?: unknown;
}

function kindOf(value: unknown): string {
  return value === null ? 'null' : typeof value;
}

export function checkMemo(type: unknown): void {
  if (type == null) {
    console.error(
      'memo: The first argument must be a component. It is %s: check the import.',
      kindOf(type),
    );
  }
}

export function checkForwardRef(render: unknown): void {
  const wrapped = render as Wrapped | null | undefined;
  if (wrapped?.$$typeof === MEMO) {
    console.error(
      'forwardRef requires a render function but received a `memo` component. Put memo on the outside.',
    );
  } else if (typeof render !== 'function') {
    console.error('forwardRef requires a render function but was given %s.', kindOf(render));
  } else if (render.length !== 0 && render.length !== 2) {
    console.error(
      'forwardRef render functions accept exactly two parameters: props and ref. %s declares %s.',
      render.name || 'This one',
      render.length,
    );
  }
  if (wrapped?.defaultProps != null) {
    console.error(
      'forwardRef render functions do not support defaultProps. Give the parameters defaults.',
    );
  }
}

/** Lends the wrapper's `displayName` to an anonymous component, so that stack traces show it. */
export function shareDisplayName(wrapper: object, inner: unknown): void {
  const wrapped = inner as Wrapped | null | undefined;
  let displayName: string | undefined;
  Object.defineProperty(wrapper, 'displayName', {
    configurable: true,
    get: () => displayName,
    set(name: string) {
      displayName = name;
      if (wrapped && !wrapped.name && !wrapped.displayName) {
        Object.defineProperty(wrapped, 'name', { value: name });
        wrapped.displayName = name;
      }
    },
  });
}

export function checkLazyModule(loaded: unknown): void {
  if (!('default' in Object(loaded))) {
    console.error(
      'lazy: Expected the result of a dynamic import() call. The promise gave %s, but must give ' +
        "an object whose `default` is the component, as in lazy(() => import('./Chart')).",
      loaded,
    );
  }
}
