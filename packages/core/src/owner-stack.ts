import { internals } from './internals.ts';

/** The components that created the running one. Null in production, or when none is running. */
export function captureOwnerStack(): string | null {
  return __DEV__ ? (internals.getCurrentStack?.() ?? null) : null;
}
