import type { EffectHook, Owner } from './program.ts';

/** What traces and listings call a component, a hook or an element. */
export function nameOf(owner: Owner): string {
  if (owner.kind === 'effect') return ((owner as EffectHook).phase ?? 'passive') + owner.id;
  if (owner.kind === 'function') return `F${owner.id}`;
  if (owner.kind === 'class') return `C${owner.id}`;
  if (owner.kind === 'element' || owner.kind === 'field' || owner.kind === 'form')
    return elementId(owner.id);
  return owner.kind + owner.id;
}

export function elementId(id: number): string {
  return `e${id}`;
}
