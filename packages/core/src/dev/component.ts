import { typeName } from '../type-name.ts';
import { warnOnce } from './warn.ts';

const REMOVED_METHODS = {
  isMounted: 'Cancel timers and requests in componentWillUnmount, so that nothing needs to ask.',
  replaceState: 'Use setState.',
};

export function warnNotMounted(instance: object, method: string): void {
  const name = typeName(instance.constructor) ?? 'this class';
  warnOnce(
    `${name}.${method}`,
    `Can't call ${method} on a component that is not yet mounted. The call does nothing: in the ` +
      `constructor of ${name}, assign this.state.`,
  );
}

export function addRemovedMethodWarnings(prototype: object): void {
  for (const [method, advice] of Object.entries(REMOVED_METHODS)) {
    Object.defineProperty(prototype, method, {
      get: () =>
        console.warn('%s(...) is deprecated in plain JavaScript React classes. %s', method, advice),
    });
  }
}
