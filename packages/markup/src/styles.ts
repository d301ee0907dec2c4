// Which numbers in a `style` object are lengths, and so get `px`.

import { splitWords } from './attributes.ts';

const UNITLESS =
  /^(animationIterationCount|aspectRatio|borderImage(Outset|Slice|Width)|box(Flex|FlexGroup|OrdinalGroup)|columnCount|columns|flex(Grow|Negative|Order|Positive|Shrink)?|fontWeight|gridArea|grid(Column|Row)(End|Span|Start)?|lineClamp|lineHeight|opacity|(fill|flood|stop|stroke)Opacity|order|orphans|scale|stroke(Dasharray|Dashoffset|Miterlimit|Width)|tabSize|widows|zIndex|zoom|(Moz|ms|Webkit)AnimationIterationCount|(Moz|Webkit)(BoxFlex|LineClamp)|(Moz|WebKit)BoxFlexGroup|(ms|Webkit)Flex(Grow|Positive|Shrink)?|ms(FlexNegative|FlexOrder|Grid(Column|Row)(Span)?|Zoom)|Webkit(BoxOrdinalGroup|ColumnCount|Columns))$/;

export function isCustomProperty(name: string): boolean {
  return name.startsWith('--');
}

/** The text of one declaration's value. It is empty if there should be no declaration. */
export function styleValue(name: string, value: unknown): string {
  if (value == null || typeof value === 'boolean') return '';
  if (typeof value === 'number') {
    return value === 0 || UNITLESS.test(name) || isCustomProperty(name) ? '' + value : value + 'px';
  }
  return ('' + (value as string)).trim();
}

/** How CSS spells the property. */
export function cssName(name: string): string {
  return isCustomProperty(name) ? name : splitWords(name, '-').replace(/^ms-/, '-ms-');
}
