// A textarea's default value is its text content, so it has no children of its own.

import type { Props } from '#core/types';
import { setIfDifferent, toText } from './values.ts';

function initialText({ value, defaultValue, children }: Props): unknown {
  if (value != null || children == null) return value ?? defaultValue;
  if (defaultValue != null) {
    throw Error('If you supply `defaultValue` on a <textarea>, it cannot have children too.');
  }
  if (!Array.isArray(children)) return children;
  if (children.length > 1) throw Error('<textarea> can only have at most one child.');
  return children[0];
}

export function initializeTextarea(textarea: HTMLTextAreaElement, props: Props): void {
  const initial = initialText(props) ?? '';
  const text = toText(initial);
  textarea.defaultValue = text;
  // Assigning the value stops it from following later defaults.
  if (text && text === initial) textarea.value = text;
}

export function updateTextarea(textarea: HTMLTextAreaElement, props: Props): void {
  const { value, defaultValue } = props;
  if (value != null) setIfDifferent(textarea, 'value', toText(value));
  setIfDifferent(textarea, 'defaultValue', toText(defaultValue ?? value ?? ''));
}
