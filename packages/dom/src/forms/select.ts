// A select has no value of its own. Its `value` prop says which options are selected.

import type { Props } from '#core/types';
import { setIfDifferent, toText } from './values.ts';

function selectOptions(select: HTMLSelectElement, value: unknown, isDefault?: boolean): void {
  const options = [...select.options];
  if (select.multiple) {
    const wanted = new Set(Array.from(value as ArrayLike<unknown>, toText));
    for (const option of options) {
      const isWanted = wanted.has(option.value);
      setIfDifferent(option, 'selected', isWanted);
      if (isWanted && isDefault) option.defaultSelected = true;
    }
  } else {
    const wanted = toText(value);
    const match = options.find((option) => option.value === wanted);
    const shown = match ?? options.find((option) => !option.disabled);
    if (shown) shown.selected = true;
    if (match && isDefault) match.defaultSelected = true;
  }
}

export function updateSelect(
  select: HTMLSelectElement,
  props: Props,
  previous: Props | null,
): void {
  const { value, defaultValue, multiple } = props;
  if (value != null) {
    selectOptions(select, value);
  } else if (!previous || !previous.multiple !== !multiple) {
    // An uncontrolled select starts over when it changes between single and multiple choice.
    if (defaultValue != null) selectOptions(select, defaultValue, true);
    else if (previous) selectOptions(select, '');
  }
}
