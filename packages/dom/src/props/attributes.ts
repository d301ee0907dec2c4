// Writes one prop of a built-in element, by the rules that the server follows too.

import { attributeFor, attributeValue, Rule } from '#markup/attributes';
import { listenForProp } from '../events/listen.ts';
import { isData } from '../forms/values.ts';

/** The form's `submit` event runs the function. This is reached only by going around that event. */
export const FUNCTION_ACTION =
  "javascript:throw new Error('A React form was unexpectedly submitted. Use requestSubmit().')";

export function setAttribute(element: Element, tag: string, prop: string, value: unknown): void {
  const attribute = attributeFor(prop);
  const { name, namespace, rule } = attribute;
  if (rule >= Rule.Handler) {
    if (value != null) listenForProp(prop, element);
    return;
  }
  let text = attributeValue(attribute, value, tag) as string | null;
  switch (prop) {
    case 'autoFocus':
    case 'innerText':
    case 'textContent':
      return;
    case 'selected':
    case 'multiple':
    case 'muted':
      if (prop === 'selected' && tag !== 'option') break;
      // The attributes hold only the initial state, and the props mean the current one.
      (element as unknown as Record<string, boolean>)[prop] = !!value && isData(value);
      return;
    case 'action':
    case 'formAction':
      if (typeof value === 'function') text = FUNCTION_ACTION;
      break;
    case 'popover':
      listenForProp(prop, element);
  }
  if (text === null) element.removeAttribute(name);
  else if (namespace === null) element.setAttribute(name, text);
  else element.setAttributeNS(namespace, name, text);
}
