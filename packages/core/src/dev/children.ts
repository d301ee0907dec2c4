import { ELEMENT } from '../symbols.ts';
import {
  createDevelopmentElement,
  KeyCheck,
  originOf,
  type DevelopmentElement,
} from './element.ts';
import { warnOnce } from './warn.ts';

/** Copies `element` under a new key. `listItem` is the child it stands for, if that was in a list. */
export function copyWithKeyCheck(
  element: DevelopmentElement,
  key: string,
  listItem: unknown,
): DevelopmentElement {
  const copy = createDevelopmentElement(element.type, key, element.props, originOf(element));
  const source = listItem as DevelopmentElement | null;
  const lackedKey =
    source?.$$typeof === ELEMENT &&
    source.key == null &&
    source._store?.validated === KeyCheck.Unchecked;
  copy._store!.validated = lackedKey
    ? KeyCheck.Missing
    : (element._store?.validated ?? KeyCheck.Unchecked);
  return copy;
}

export function warnIfMap(iterable: object): void {
  const candidate = iterable as Record<PropertyKey, unknown>;
  if (candidate[Symbol.iterator] === candidate.entries) {
    warnOnce(
      'map as children',
      'Using Maps as children is not supported. Its keys would be rendered too: pass [...map.values()].',
      'warn',
    );
  }
}
