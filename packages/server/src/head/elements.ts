// The tags that may go into the head instead of where they are rendered.

import type { Props } from '#core/types';
import { isHoisted } from '#markup/elements';
import { animationAttributes } from '../animation.ts';
import { assertEmpty, scriptTag, styleTag, titleTag, voidTag } from '../content.ts';
import type { TagWriter } from '../elements.ts';
import type { Task } from '../request.ts';
import { Mode, Within, type Scope } from '../scope.ts';
import { TEXT_SEPARATOR } from '../tasks.ts';
import { addScript, addSheet, addStyle, preloadImage } from './resources.ts';

function movesToHead(tag: string, props: Props, { mode, within }: Scope): boolean {
  return mode !== Mode.Svg && !(within & Within.Noscript) && isHoisted(tag, props);
}

/** The tag leaves nothing behind, so the texts on either side of it must be kept apart. */
function gap(task: Task): string {
  return task.endsInText ? TEXT_SEPARATOR : '';
}

/** Metadata in a fallback is dropped, because nothing could take it back. */
function isLasting({ within }: Scope): boolean {
  return !(within & Within.Fallback);
}

export const headWriters: Record<string, TagWriter> = {
  title(task, tag, props, scope) {
    if (!movesToHead(tag, props, scope)) return titleTag(props);
    if (isLasting(scope)) task.request.head.metadata += titleTag(props);
    return '';
  },

  meta(task, tag, props, scope) {
    const isMoved = movesToHead(tag, props, scope);
    if (isMoved && !isLasting(scope)) return gap(task);
    const html = voidTag(tag, props, animationAttributes(scope));
    if (!isMoved) return html;
    const { head } = task.request;
    if (typeof props.charSet === 'string') head.charset += html;
    else if (props.name === 'viewport') head.viewport += html;
    else head.metadata += html;
    return gap(task);
  },

  link(task, tag, props, scope) {
    if (!movesToHead(tag, props, scope)) return voidTag(tag, props);
    const { head } = task.request;
    if (props.rel === 'stylesheet') {
      assertEmpty(tag, props);
      const { precedence } = props;
      const sheet = addSheet(head, precedence as string, {
        ...props,
        'data-precedence': precedence,
        precedence: null,
      });
      if (sheet) task.needs?.sheets.add(sheet);
    } else if (isLasting(scope)) {
      head.metadata += voidTag(tag, props);
    }
    return gap(task);
  },

  style(task, tag, props, scope) {
    if (!movesToHead(tag, props, scope)) return styleTag(props);
    const group = addStyle(task.request, props);
    if (group) task.needs?.groups.add(group);
    return gap(task);
  },

  script(task, tag, props, scope) {
    if (!movesToHead(tag, props, scope)) return scriptTag(props);
    addScript(task.request.head, props);
    return gap(task);
  },

  img(task, tag, props, scope) {
    preloadImage(task, props, scope);
    return voidTag(tag, props, animationAttributes(scope));
  },
};
