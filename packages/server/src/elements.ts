// Tags. What each needs is worked out once, so that a plain one is written with a single lookup.

import type { Props } from '#core/types';
import { isCustomElement, isSafeTagName, isVoidElement } from '#markup/elements';
import { animationAttributes } from './animation.ts';
import { writeAttributes, writeCustomAttributes } from './attributes.ts';
import { assertEmpty, innerHtml, spareLineBreak, voidTag } from './content.ts';
import { escapeHtml } from './escape.ts';
import { formWriters } from './forms.ts';
import { componentAt } from './frames.ts';
import { headWriters } from './head/elements.ts';
import { HEAD_CONTENT, isPageTag, writePageTag } from './page.ts';
import type { Task } from './request.ts';
import { Mode, scopeInside, type Scope } from './scope.ts';
import { enter } from './walk.ts';

/** Returns the start tag with any raw content, or the whole element if it takes no children. */
export type TagWriter = (task: Task, tag: string, props: Props, scope: Scope) => string;

interface Tag {
  readonly opening: string;
  /** Null if it takes no children. */
  readonly closing: string | null;
  readonly writer: TagWriter | null;
  readonly opens: Mode | null;
}

const MODE_OF_TAG: Record<string, Mode> = {
  colgroup: Mode.Columns,
  foreignObject: Mode.Flow,
  head: Mode.Head,
  html: Mode.Html,
  math: Mode.Math,
  noscript: Mode.Flow,
  picture: Mode.Flow,
  select: Mode.Flow,
  svg: Mode.Svg,
  table: Mode.Table,
  tbody: Mode.TableBody,
  tfoot: Mode.TableBody,
  thead: Mode.TableBody,
  tr: Mode.Row,
};

const writeVoid: TagWriter = (_task, tag, props, scope) =>
  voidTag(tag, props, animationAttributes(scope));

const writeCustom: TagWriter = (_task, tag, props, scope) =>
  `<${tag}${writeCustomAttributes(props)}${animationAttributes(scope)}>${innerHtml(props)}`;

const writePreformatted: TagWriter = (_task, tag, props, scope) => {
  const html = innerHtml(props);
  return startTag(tag, props, scope) + spareLineBreak(html || props.children) + html;
};

const writeMenuItem: TagWriter = (_task, tag, props, scope) => {
  assertEmpty(tag, props);
  return startTag(tag, props, scope) + '</menuitem>';
};

export function startTag(tag: string, props: Props, scope: Scope): string {
  return `<${tag}${writeAttributes(tag, props)}${animationAttributes(scope)}>`;
}

function writerOf(tag: string): TagWriter | null {
  if (Object.hasOwn(formWriters, tag)) return formWriters[tag];
  if (Object.hasOwn(headWriters, tag)) return headWriters[tag];
  if (tag === 'pre' || tag === 'listing') return writePreformatted;
  if (tag === 'menuitem') return writeMenuItem;
  if (isVoidElement(tag)) return writeVoid;
  return isCustomElement(tag) ? writeCustom : null;
}

/** Tags can come from data, so not all of them are remembered. */
const CACHE_LIMIT = 500;
const tags = /* @__PURE__ */ new Map<string, Tag>();

function describeTag(task: Task, name: string): Tag {
  if (!isSafeTagName(name)) throw Error(`Invalid tag: ${name}, in ${componentAt(task.frame)}.`);
  const isLeaf = isVoidElement(name) || /^(script|style|textarea|title)$/.test(name);
  const tag = {
    opening: '<' + name,
    closing: isLeaf ? null : `</${name}>`,
    writer: writerOf(name),
    opens: Object.hasOwn(MODE_OF_TAG, name) ? MODE_OF_TAG[name] : null,
  };
  if (tags.size < CACHE_LIMIT) tags.set(name, tag);
  return tag;
}

/** Writes the start of an element. If it has children to walk, enters a frame and returns them. */
export function renderHostElement(
  task: Task,
  name: string,
  key: string | null,
  props: Props,
  index: number,
): unknown {
  const { opening, closing, writer, opens } = tags.get(name) ?? describeTag(task, name);
  const { scope } = task.frame;
  const { children } = props;

  if (task.replay || (scope.mode <= Mode.Html && isPageTag(name, scope))) {
    const isHead = !task.replay && writePageTag(task, name, props, scope);
    enter(task, name, key, index, scopeInside(scope, name, props, opens)).closing = '';
    return isHead ? HEAD_CONTENT : children;
  }

  let html;
  if (writer !== null) html = writer(task, name, props, scope);
  else if (scope.animation !== null || props.dangerouslySetInnerHTML != null)
    html = startTag(name, props, scope) + innerHtml(props);
  else html = opening + writeAttributes(name, props) + '>';
  task.endsInText = false;

  // Most elements hold nothing, or one text, and need no frame.
  if (closing === null) task.html += html;
  else if (typeof children === 'string') task.html += html + escapeHtml(children) + closing;
  else if (children == null) task.html += html + closing;
  else {
    enter(task, name, key, index, scopeInside(scope, name, props, opens)).closing = closing;
    task.html += html;
  }
  return children;
}
