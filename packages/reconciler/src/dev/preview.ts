// A value in a few characters, for messages.

import { isValidElement } from '#core/element';
import { typeName } from '#core/type-name';

const LONGEST = 60;

export function preview(value: unknown, depth = 0): string {
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value !== 'object' || value === null) return String(value);
  if (isValidElement(value)) return `<${typeName(value.type) ?? 'Anonymous'}>`;
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) return value.constructor?.name ?? 'object';
  if (depth > 1) return isArray ? '[…]' : '{…}';

  // Descriptors, so that looking runs none of the user's getters.
  const parts = Object.keys(isArray ? value.slice(0, 6) : value)
    .slice(0, 6)
    .map((key) => {
      const text = preview(Object.getOwnPropertyDescriptor(value, key)!.value, depth + 1);
      return isArray ? text : `${key}: ${text}`;
    });
  const inner = shorten(parts.join(', '));
  return isArray ? `[${inner}]` : `{${inner}}`;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

function shorten(text: string): string {
  return text.length > LONGEST ? text.slice(0, LONGEST) + '…' : text;
}
