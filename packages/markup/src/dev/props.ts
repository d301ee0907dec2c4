// Development only: props that are misspelt, or whose value cannot become an attribute.

import type { Props } from '#core/types';
import { attributeFor, Rule } from '../attributes.ts';
import { isCustomElement } from '../elements.ts';
import { isAriaAttribute, standardName } from './names.ts';
import { onceFor, type Report } from './report.ts';
import { checkStyles } from './styles.ts';

/** What only the client knows. */
export interface ClientFacts {
  /** The handler prop that this name spells, whatever its case. */
  handlerName(name: string): string | undefined;
  /** The element's last props, on an update. */
  previous: Props | null;
}

const ARIA = /^aria[-A-Z][-.:\w]*$/;

function ariaProblem(name: string): string | null {
  const meant = 'aria-' + name.slice(4).replace(/^-/, '').toLowerCase();
  const isHyphenated = name[4] === '-';
  if (!isAriaAttribute(meant)) {
    return isHyphenated
      ? `Invalid aria prop \`${name}\`. WAI-ARIA has no such attribute, so check its spelling.`
      : `Invalid ARIA attribute \`${name}\`. Write these in lower case, starting with "aria-".`;
  }
  if (name === meant) return null;
  return `${isHyphenated ? 'Unknown' : 'Invalid'} ARIA attribute \`${name}\`. Did you mean \`${meant}\`?`;
}

function handlerProblem(name: string, client?: ClientFacts): string | null {
  const invalid = `Invalid event handler property \`${name}\`.`;
  if (!client)
    return /^on[A-Z]/.test(name) ? null : `${invalid} Use camel case, as in \`onClick\`.`;
  const meant = client.handlerName(name);
  if (meant) return meant === name ? null : `${invalid} Did you mean \`${meant}\`?`;
  return `Unknown event handler property \`${name}\`. Nothing will call it.`;
}

function nameProblem(name: string): string | null {
  const lowerCase = name.toLowerCase();
  if (lowerCase === 'innerhtml') {
    return 'Directly setting property `innerHTML` is not permitted. Use `dangerouslySetInnerHTML`.';
  }
  if (lowerCase === 'aria') {
    return 'The `aria` attribute is reserved. Give each `aria-` attribute a prop of its own.';
  }
  const meant = standardName(name);
  if (meant)
    return meant === name ? null : `Invalid DOM property \`${name}\`. Did you mean \`${meant}\`?`;
  if (name === lowerCase) return null;
  return (
    `React does not recognize the \`${name}\` prop on a DOM element. Keep it out of the props that ` +
    `you pass on, or, for an attribute of your own, write \`${lowerCase}\`.`
  );
}

function valueProblem(tag: string, name: string, value: unknown): string | null {
  if (name === 'is' && value != null && typeof value !== 'string') {
    return `Received a \`${typeof value}\` for a string attribute \`is\`. Pass the element's name.`;
  }
  if (Number.isNaN(value)) {
    return `Received NaN for the \`${name}\` attribute. Check the arithmetic behind it.`;
  }
  const { rule } = attributeFor(name);
  const isReserved = rule === Rule.Skipped && /^\w+$/.test(name);
  if (isReserved || name === 'style') return null;
  const isBoolean = rule === Rule.Boolean || name === 'checked' || name === 'selected';
  if (typeof value === 'boolean') {
    if (isBoolean || rule === Rule.Enumerated || rule === Rule.Overloaded) return null;
    return (
      `Received \`${value}\` for a non-boolean attribute \`${name}\`. Pass the string "${value}" to ` +
      'write it out, or undefined to leave the attribute off.'
    );
  }
  if ((value === 'true' || value === 'false') && isBoolean && name !== 'autoFocus') {
    return (
      `Received the string \`${value}\` for the boolean attribute \`${name}\`. Any text turns it on, ` +
      `so write ${name}={${value}}.`
    );
  }
  const isAction =
    typeof value === 'function' &&
    (tag === 'form' ? name === 'action' : name === 'formAction' && /^(button|input)$/.test(tag));
  if ((typeof value === 'function' && !isAction) || typeof value === 'symbol') {
    return `Invalid value for prop \`${name}\` on <${tag}> tag. A ${typeof value} cannot be an attribute.`;
  }
  return null;
}

function problemWith(
  tag: string,
  name: string,
  value: unknown,
  client?: ClientFacts,
): string | null {
  if (/^onfocus(in|out)$/i.test(name)) {
    return `React uses onFocus and onBlur instead of \`${name}\`. Here those two bubble.`;
  }
  if (/^on./.test(name) || client?.handlerName(name)) return handlerProblem(name, client);
  return nameProblem(name) ?? valueProblem(tag, name, value);
}

export function checkProps(tag: string, props: Props, report: Report, client?: ClientFacts): void {
  const once = onceFor(client ? 'client' : 'server', report);
  const isCustom = isCustomElement(tag);
  for (const [name, value] of Object.entries(props)) {
    const takesAnything = isCustom || typeof props.is === 'string';
    const problem = ARIA.test(name)
      ? ariaProblem(name)
      : !takesAnything && problemWith(tag, name, value, client);
    if (problem) once('prop ' + name, problem);

    if (value === client?.previous?.[name] || value == null) continue;
    if (name === 'style' && typeof value === 'object') checkStyles(value as Props, once);
    if (isCustom) continue;
    if (value === '' && isLoadedUrl(tag, name)) {
      report(
        `An empty string ("") was passed to the ${name} attribute, so it is left off. ` +
          'Pass null, or render no element until there is a URL.',
      );
    } else if (value === '' && name === 'inert') {
      once(
        'empty inert',
        'Received an empty string for a boolean attribute `inert`, which means false.',
      );
    } else if (client && name === 'popoverTarget' && typeof value === 'object') {
      once('popover', 'The `popoverTarget` prop expects the ID of an element, not an object.');
    }
  }
  if (props.contentEditable && props.children != null && !props.suppressContentEditableWarning) {
    report(
      'A component is `contentEditable` and contains `children`. Edits will change nodes that the ' +
        'next render counts on. If that is intended, set `suppressContentEditableWarning`.',
    );
  }
}

function isLoadedUrl(tag: string, name: string): boolean {
  return (
    name === 'src' || (name === 'href' && tag !== 'a') || (name === 'data' && tag === 'object')
  );
}
