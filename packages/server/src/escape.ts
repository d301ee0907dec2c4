// Keeps text from being read as anything else, in each of the places where HTML can hold it.

const NEEDS_ESCAPING = /["&'<>]/g;

/** For text and for quoted attribute values. */
export function escapeHtml(text: string): string {
  let escaped = '';
  let copied = 0;
  // Each search goes on from `lastIndex`, and the one that finds nothing puts that back to 0.
  while (NEEDS_ESCAPING.test(text)) {
    const index = NEEDS_ESCAPING.lastIndex - 1;
    escaped += text.slice(copied, index) + entityOf(text.charCodeAt(index));
    copied = index + 1;
  }
  return copied === 0 ? text : escaped + text.slice(copied);
}

function entityOf(code: number): string {
  if (code === 34) return '&quot;';
  if (code === 38) return '&amp;';
  if (code === 39) return '&#x27;';
  return code === 60 ? '&lt;' : '&gt;';
}

// Scripts and styles know no entities. Spelling one letter of the tag's name as an escape of their own
// language keeps the meaning, and the parser no longer sees a tag.

export function escapeScript(code: string): string {
  return code.replace(/(?<=<\/?)s(?=cript)/gi, (s) => '\\u00' + s.charCodeAt(0).toString(16));
}

export function escapeStyle(rules: string): string {
  return rules.replace(/(?<=<\/?)s(?=tyle)/gi, (s) => `\\${s.charCodeAt(0).toString(16)} `);
}

/** Data, as an expression for an inline script. */
export function toScriptLiteral(value: unknown): string {
  return JSON.stringify(value).replace(
    /[&<>\u2028\u2029]/g,
    (character) => '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0'),
  );
}
