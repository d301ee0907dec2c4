// Development only: declarations in a `style` object that the browser would drop without a word.

import type { Props } from '#core/types';
import { isCustomProperty } from '../styles.ts';
import type { ReportOnce } from './report.ts';

export function checkStyles(style: Props, once: ReportOnce): void {
  for (const [name, value] of Object.entries(style)) {
    if (isCustomProperty(name)) continue;
    if (name.includes('-')) {
      const meant = name
        .replace(/^-ms-/, 'ms-')
        .replace(/-(.)/g, (_, next: string) => next.toUpperCase());
      once('style ' + name, `Unsupported style property ${name}. Did you mean ${meant}?`);
    } else if (/^(moz|o|webkit)[A-Z]/.test(name)) {
      const meant = name[0].toUpperCase() + name.slice(1);
      once('style ' + name, `Unsupported vendor-prefixed style property ${name}. Write ${meant}.`);
    } else if (typeof value === 'string' && value.trimEnd().endsWith(';')) {
      once(
        'style value ' + value,
        `Style property values shouldn't contain a semicolon. Take it off the end of \`${name}\`.`,
      );
    }
    if (typeof value === 'number' && !Number.isFinite(value)) {
      const number = Math.abs(value);
      once(
        `style ${number}`,
        `\`${number}\` is an invalid value for the \`${name}\` style. Check the arithmetic behind it.`,
      );
    }
  }
}
