import type { Props } from '#core/types';
import type { Fiber } from '#reconciler/fiber';
export function checkControl(_fiber: Fiber, _previous: Props | null): void {}
export function checkOption(_fiber: Fiber): void {}
