import { RECOVERABLE } from './symbols.ts';

/** `use(browser())` leaves the nearest Suspense boundary to the client, where it does nothing. */
export function browser(reason?: unknown): object {
  return { $$typeof: RECOVERABLE, _reason: reason };
}
