// A ViewTransition leaves `vt-` attributes on its outermost elements, so that the stream can animate
// the reveal of a boundary before any client code has arrived.

import type { Props } from '#core/types';
import { writeAttributes } from './attributes.ts';
import type { RenderRequest } from './request.ts';
import { Within, type Scope } from './scope.ts';

/** A class for each way in which it can change: "auto" for the browser's own, "none" for none. */
export interface TransitionClasses {
  readonly name: string;
  /** The name that it has if it was given none. */
  readonly autoName: string;
  readonly update: string;
  readonly enter: string;
  readonly exit: string;
  readonly share: string;
  /** How many elements have taken the name so far. */
  uses: number;
}

function classFor(props: Props, change: string): string {
  const pick = (given: unknown): unknown =>
    typeof given === 'object' ? (given as Props | null)?.default : given;
  return (pick(props[change]) ?? pick(props.default) ?? 'auto') as string;
}

export function enterViewTransition(
  request: RenderRequest,
  scope: Scope,
  props: Props,
  autoName: string,
): Scope {
  const { within, animation: around } = scope;
  const isNamed = props.name != null;
  const animation: TransitionClasses = {
    name: isNamed ? (props.name as string) : (around?.name ?? 'auto'),
    autoName,
    update: classFor(props, 'update'),
    enter: within & Within.ContentTop ? classFor(props, 'enter') : 'none',
    exit: within & Within.FallbackTop ? classFor(props, 'exit') : 'none',
    share: isNamed ? classFor(props, 'share') : (around?.share ?? 'none'),
    uses: 0,
  };
  if (within & Within.Top || (isNamed && within & Within.Fallback)) request.animatesReveals = true;

  let inner = within & ~(Within.Top | Within.AnimatedUpdate);
  if (animation.update !== 'none') inner |= Within.AnimatedUpdate;
  if (animation.enter !== 'none') inner |= Within.AnimatedEntry;
  return { ...scope, within: inner, animation };
}

/** Directly inside a ViewTransition, a fallback and its content are one thing that changes. */
function pairAcrossBoundary(around: TransitionClasses | null): TransitionClasses | null {
  return (
    around && {
      ...around,
      name: around.autoName,
      enter: 'none',
      exit: 'none',
      share: around.update,
      uses: 0,
    }
  );
}

export function contentScope(scope: Scope): Scope {
  const animation = pairAcrossBoundary(scope.animation);
  const entry = animation && animation.share !== 'none' ? Within.AnimatedEntry : 0;
  return { ...scope, within: scope.within | Within.ContentTop | entry, animation };
}

export function fallbackScope(request: RenderRequest, scope: Scope): Scope {
  if (scope.within & Within.AnimatedUpdate) request.animatesReveals = true;
  const within = scope.within | Within.Fallback | Within.FallbackTop;
  return { ...scope, within, animation: pairAcrossBoundary(scope.animation) };
}

export function animationAttributes({ animation }: Scope): string {
  if (animation === null) return '';
  const { name, update, enter, exit, share } = animation;
  const suffix = animation.uses++ > 0 ? '_' + (animation.uses - 1) : '';
  const unlessNone = (value: string): string | null => (value === 'none' ? null : value);
  return writeAttributes('', {
    'vt-name': name === 'auto' ? null : name + suffix,
    'vt-update': update,
    'vt-enter': unlessNone(enter),
    'vt-exit': unlessNone(exit),
    'vt-share': unlessNone(share),
  });
}
