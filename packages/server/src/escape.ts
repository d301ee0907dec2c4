// Keeps text from being read as anything else, in each of the places where HTML can hold it.

const NEEDS_ESCAPING = /["&'<>]/;

/** For text and for quoted attribute values. */
export function escapeHtml(text: string): string {
  if (!NEEDS_ESCAPING.test(text)) return text;
  let escaped = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityOf(text.charCodeAt(index));
    if (entity === '') continue;
    escaped += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}

function entityOf(code: number): string {
  if (code > 62) return '';
  if (code === 34) return '&quot;';
  if (code === 38) return '&amp;';
  if (code === 39) return '&#x27;';
  if (code === 60) return '&lt;';
  return code === 62 ? '&gt;' : '';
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
