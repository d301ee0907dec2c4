// What a node's surroundings tell it. A scope is never changed, so a task that waits for a promise
// keeps its context just by keeping its scope, and requests can share nothing by accident.

import type { Context, Props } from '#core/types';
import type { TransitionClasses } from './animation.ts';

/** What the HTML parser expects here, which decides how late content must be wrapped. */
export const enum Mode {
  Top,
  Html,
  Flow,
  Head,
  Svg,
  Math,
  Table,
  TableBody,
  Row,
  Columns,
}

export const enum Within {
  Noscript = 1 << 0,
  Picture = 1 << 1,
  Fallback = 1 << 2,
  /** No element lies between here and a fallback, or a boundary's content. */
  FallbackTop = 1 << 3,
  ContentTop = 1 << 4,
  Top = FallbackTop | ContentTop,
  /** The nearest ViewTransition animates updates. */
  AnimatedUpdate = 1 << 5,
  /** It appears with an animation, for which its images should be there. */
  AnimatedEntry = 1 << 6,
}

export interface ProvidedValue {
  readonly context: Context;
  readonly value: unknown;
  readonly above: ProvidedValue | null;
  /** What long searches from here have found, so that deep chains of providers stay linear. */
  found?: Map<Context, unknown>;
}

export interface Scope {
  readonly mode: Mode;
  readonly within: number;
  /** The value of the <select> around it. */
  readonly selected: unknown;
  /** The ViewTransition whose outermost elements come next. */
  readonly animation: TransitionClasses | null;
  readonly provided: ProvidedValue | null;
}

export function rootScope(mode: Mode): Scope {
  return { mode, within: 0, selected: null, animation: null, provided: null };
}

/** `opens` is the mode that the tag starts, if it has one of its own. */
export function scopeInside(scope: Scope, tag: string, props: Props, opens: Mode | null): Scope {
  const { mode, provided } = scope;
  const startsMode =
    opens !== null &&
    (opens !== Mode.Head || mode <= Mode.Html) &&
    (opens !== Mode.Html || mode === Mode.Top);
  let within = scope.within & ~Within.Top;
  if (!startsMode && mode > Mode.Html && mode < Mode.Table) {
    const isSame = within === scope.within && scope.animation === null;
    return isSame ? scope : { ...scope, within, animation: null };
  }
  if (tag === 'noscript') within |= Within.Noscript;
  if (tag === 'picture') within |= Within.Picture;
  const selected = tag === 'select' ? (props.value ?? props.defaultValue) : null;
  return { mode: startsMode ? opens : Mode.Flow, within, selected, animation: null, provided };
}

export function withProvided(scope: Scope, context: Context, value: unknown): Scope {
  return { ...scope, provided: { context, value, above: scope.provided } };
}

const LONG_SEARCH = 32;

export function contextValue({ provided: nearest }: Scope, context: Context): unknown {
  let provided = nearest;
  let steps = 0;
  for (; provided && provided.context !== context && !provided.found?.has(context); steps++) {
    provided = provided.above;
  }
  // A client render may be under way around this one, and keeps its values in `_currentValue`.
  let value = context._currentValue2;
  if (provided)
    value = provided.context === context ? provided.value : provided.found!.get(context);
  if (steps > LONG_SEARCH) (nearest!.found ??= new Map()).set(context, value);
  return value;
}
