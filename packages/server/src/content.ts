// The content of elements that hold raw HTML, or text that is not parsed as HTML.

import type { Props } from '#core/types';
import { writeAttributes } from './attributes.ts';
import { escapeHtml, escapeScript, escapeStyle } from './escape.ts';

/** The value of `dangerouslySetInnerHTML`, or nothing. */
export function innerHtml({ dangerouslySetInnerHTML: given, children }: Props): string {
  if (given == null) return '';
  if (children != null) {
    throw Error('Can only set one of `children` or `props.dangerouslySetInnerHTML`.');
  }
  if (typeof given !== 'object' || !('__html' in given)) {
    throw Error('`props.dangerouslySetInnerHTML` must be in the form `{__html: ...}`.');
  }
  return '' + ((given.__html as string | null) ?? '');
}

export function assertEmpty(tag: string, props: Props): void {
  if (props.children == null && props.dangerouslySetInnerHTML == null) return;
  throw Error(`${tag} is a self-closing tag, so it cannot have content.`);
}

/** A title or a style takes one piece of text. Several children give it none. */
function loneText({ children }: Props): string {
  const child: unknown = Array.isArray(children) && children.length < 2 ? children[0] : children;
  const isList = child === children && Array.isArray(child);
  const isText = child != null && typeof child !== 'function' && typeof child !== 'symbol';
  return isText && !isList ? '' + (child as string) : '';
}

export function styleRules(props: Props): string {
  return escapeStyle(loneText(props)) + innerHtml(props);
}

export function voidTag(tag: string, props: Props, extraAttributes = ''): string {
  assertEmpty(tag, props);
  return `<${tag}${writeAttributes(tag, props)}${extraAttributes}/>`;
}

export function titleTag(props: Props): string {
  const text = escapeHtml(loneText(props)) + innerHtml(props);
  return `<title${writeAttributes('title', props)}>${text}</title>`;
}

export function styleTag(props: Props): string {
  return `<style${writeAttributes('style', props)}>${styleRules(props)}</style>`;
}

export function scriptTag(props: Props): string {
  const code = typeof props.children === 'string' ? escapeScript(props.children) : '';
  return `<script${writeAttributes('script', props)}>${innerHtml(props)}${code}</script>`;
}

/** A parser drops a line break that comes first in <pre> or <textarea>, so it gets one to drop. */
export function spareLineBreak(content: unknown): string {
  return typeof content === 'string' && content[0] === '\n' ? '\n' : '';
}
