import type { Thenable } from './types.ts';

export function isThenable(value: unknown): value is Thenable {
  return typeof value === 'object' && typeof (value as Thenable | null)?.then === 'function';
}

export function isSettled(thenable: Thenable): boolean {
  return thenable.status === 'fulfilled' || thenable.status === 'rejected';
}

/**
 * Makes a thenable record its outcome on itself, so that a later render can read it without waiting.
 * One that already has a status keeps its own books, and may start loading only when asked.
 */
export function trackThenable(thenable: Thenable): void {
  if (isSettled(thenable)) return;
  const isOurs = typeof thenable.status !== 'string';
  if (isOurs) thenable.status = 'pending';
  const record = (status: string, field: 'value' | 'reason') => (outcome: unknown) => {
    if (isOurs && thenable.status === 'pending') {
      thenable.status = status;
      thenable[field] = outcome;
    }
  };
  thenable.then(record('fulfilled', 'value'), record('rejected', 'reason'));
}
