// Props as the text of attributes, by the rules that the DOM host follows too.

import type { Props } from '#core/types';
import { attributeFor, attributeValue, isSafeAttributeName, Rule } from '#markup/attributes';
import { cssName, styleValue } from '#markup/styles';
import { escapeHtml } from './escape.ts';

// Inside `for…in`, V8 answers this call from the loop's own cache. It does not for `Object.hasOwn`.
// oxlint-disable-next-line typescript/unbound-method
const hasOwnProperty = /* @__PURE__ */ (() => Object.prototype.hasOwnProperty)();

/** Each attribute starts with a space. `heldBack` names the props that the caller writes itself. */
export function writeAttributes(tag: string, props: Props, heldBack?: readonly string[]): string {
  let html = '';
  for (const prop in props) {
    if (prop === 'children' || !hasOwnProperty.call(props, prop)) continue;
    const value = props[prop];
    if (prop === 'className' && typeof value === 'string') {
      html += classAttributes.get(value) ?? writeClass(value);
    } else if (value != null && !heldBack?.includes(prop)) {
      html += writeAttribute(tag, prop, value);
    }
  }
  return html;
}

export function writeAttribute(tag: string, prop: string, value: unknown): string {
  if (prop === 'style') return writeStyle(value);
  const attribute = attributeFor(prop);
  // The common cases, in which there is nothing to decide.
  if (attribute.rule <= Rule.Enumerated) {
    if (typeof value === 'string') return attribute.opening + escapeHtml(value) + '"';
    if (typeof value === 'number') return attribute.opening + value + '"';
  }
  // An object is converted once, so that it cannot pass the check as one URL and be written as another.
  const isUrlObject = attribute.rule === Rule.Url && typeof value === 'object' && value !== null;
  const given = isUrlObject ? new String('' + (value as never as string)) : value;
  const text = attributeValue(attribute, given, tag) as string | null;
  return text === null ? '' : attribute.opening + escapeHtml('' + text) + '"';
}

/** The element may have a property for an object or a function, which only the client can set. */
export function writeCustomAttributes(props: Props): string {
  let html = '';
  for (const [prop, value] of Object.entries(props)) {
    if (prop === 'style' && value != null) {
      html += writeStyle(value);
    } else if (/^(bigint|number|string)$/.test(typeof value) || value === true) {
      if (NOT_FOR_CUSTOM_ELEMENTS.test(prop) || !isSafeAttributeName(prop)) continue;
      const text = value === true ? '' : escapeHtml('' + (value as string));
      html += ` ${prop === 'className' ? 'class' : prop}="${text}"`;
    }
  }
  return html;
}

const NOT_FOR_CUSTOM_ELEMENTS =
  /^(children|dangerouslySetInnerHTML|ref|suppress(ContentEditable|Hydration)Warning)$/;

/** Names can come from data, so a long-lived server must not remember them all, nor long ones. */
const CACHE_LIMIT = 2000;
const LONGEST_CACHED_CLASS = 500;

/** A page repeats few class names many times. Each is escaped once, and joined into one flat piece. */
const classAttributes = /* @__PURE__ */ new Map<string, string>();

function writeClass(names: string): string {
  const text = escapeHtml(names);
  if (classAttributes.size >= CACHE_LIMIT || names.length > LONGEST_CACHED_CLASS) {
    return ' class="' + text + '"';
  }
  const html = [' class="', text, '"'].join('');
  classAttributes.set(names, html);
  return html;
}

const styleNames = /* @__PURE__ */ new Map<string, string>();

function styleName(name: string): string {
  let text = styleNames.get(name);
  if (text === undefined) {
    text = escapeHtml(cssName(name)) + ':';
    if (styleNames.size < CACHE_LIMIT) styleNames.set(name, text);
  }
  return text;
}

function writeStyle(style: unknown): string {
  if (typeof style !== 'object') {
    throw Error(
      `The \`style\` prop expects a mapping from names to values, not a ${typeof style}.`,
    );
  }
  let text = '';
  for (const name in style) {
    const value = (style as Props)[name];
    if (value == null || value === '' || typeof value === 'boolean') continue;
    if (!hasOwnProperty.call(style, name)) continue;
    text +=
      (text === '' ? ' style="' : ';') + styleName(name) + escapeHtml(styleValue(name, value));
  }
  return text && text + '"';
}
