// Forms and their fields. The props that describe state are written last, as React writes them.

import { Children } from '#core/children';
import type { Props } from '#core/types';
import { WAITING_ACTION } from '#markup/elements';
import { hiddenInputs, postableFields, type FormFields, type ServerAction } from './actions.ts';
import { animationAttributes } from './animation.ts';
import { writeAttribute, writeAttributes } from './attributes.ts';
import { assertEmpty, innerHtml, spareLineBreak, voidTag } from './content.ts';
import type { TagWriter } from './elements.ts';
import { escapeHtml } from './escape.ts';
import type { RenderRequest } from './request.ts';
import { addFormRecorder } from './scripts.ts';

const FORM_PROPS = ['action', 'encType', 'method', 'target'];
const BUTTON_PROPS = ['name', 'formAction', 'formEncType', 'formMethod', 'formTarget'];
const VALUE_PROPS = ['value', 'defaultValue'];
const INPUT_PROPS = [...BUTTON_PROPS, ...VALUE_PROPS, 'checked'];
const OPTION_PROPS = ['selected'];

function writeListed(tag: string, names: string[], values: unknown[]): string {
  let html = '';
  for (let index = 0; index < names.length; index++) {
    if (values[index] != null) html += writeAttribute(tag, names[index], values[index]);
  }
  return html;
}

function writeWaitingAction(request: RenderRequest, name: string): string {
  addFormRecorder(request);
  return ` ${name}="${escapeHtml(WAITING_ACTION)}"`;
}

/** The attributes that say where a button submits to, and the inputs that go with them. */
function submitterParts(request: RenderRequest, tag: string, props: Props): [string, string] {
  const { name, formAction, formEncType, formMethod, formTarget } = props;
  if (typeof formAction !== 'function') {
    const values = [name, formAction, formEncType, formMethod, formTarget];
    return [writeListed(tag, BUTTON_PROPS, values), ''];
  }
  const fields = postableFields(request, formAction as ServerAction);
  if (!fields) return [writeWaitingAction(request, 'formAction'), ''];
  const values = [fields.name, fields.action, fields.encType, fields.method, fields.target];
  return [writeListed(tag, BUTTON_PROPS, values), hiddenInputs(fields.data)];
}

export const formWriters: Record<string, TagWriter> = {
  form({ request }, tag, props, scope) {
    const isFunction = typeof props.action === 'function';
    const fields = isFunction
      ? postableFields(request, props.action as ServerAction)
      : (props as FormFields);
    let html = '<form' + writeAttributes(tag, props, FORM_PROPS);
    html += fields
      ? writeListed(tag, FORM_PROPS, [fields.action, fields.encType, fields.method, fields.target])
      : writeWaitingAction(request, 'action');
    html += animationAttributes(scope) + '>';
    if (isFunction && fields) {
      html += voidTag('input', { type: 'hidden', name: fields.name }) + hiddenInputs(fields.data);
    }
    return html + innerHtml(props);
  },

  button({ request }, tag, props, scope) {
    const [attributes, inputs] = submitterParts(request, tag, props);
    const own = writeAttributes(tag, props, BUTTON_PROPS);
    return (
      '<button' + own + attributes + animationAttributes(scope) + '>' + inputs + innerHtml(props)
    );
  },

  input({ request }, tag, props, scope) {
    assertEmpty(tag, props);
    const [attributes, inputs] = submitterParts(request, tag, props);
    const checked = props.checked ?? props.defaultChecked;
    const isChecked = checked && typeof checked !== 'function' && typeof checked !== 'symbol';
    const state =
      (isChecked ? ' checked=""' : '') +
      writeAttribute(tag, 'value', props.value ?? props.defaultValue);
    return (
      '<input' +
      writeAttributes(tag, props, INPUT_PROPS) +
      attributes +
      state +
      animationAttributes(scope) +
      '/>' +
      inputs
    );
  },

  textarea(_task, tag, props, scope) {
    const { children } = props;
    const value = props.value ?? props.defaultValue;
    if (props.dangerouslySetInnerHTML != null) {
      throw Error('`dangerouslySetInnerHTML` does not make sense on <textarea>.');
    }
    if (children != null && value != null) {
      throw Error('If you supply `defaultValue` on a <textarea>, it cannot have children too.');
    }
    if (Array.isArray(children) && children.length > 1) {
      throw Error('<textarea> can only have at most one child.');
    }
    const text = '' + ((children ?? value ?? '') as string);
    const attributes = writeAttributes(tag, props, VALUE_PROPS) + animationAttributes(scope);
    return `<textarea${attributes}>${spareLineBreak(text)}${escapeHtml(text)}</textarea>`;
  },

  select(_task, tag, props, scope) {
    return `<select${writeAttributes(tag, props, VALUE_PROPS)}${animationAttributes(scope)}>${innerHtml(props)}`;
  },

  option(_task, tag, props, { selected }) {
    let isSelected = !!props.selected;
    if (selected != null) {
      const own = props.value ?? Children.toArray(props.children).join('');
      const chosen = (Array.isArray(selected) ? selected : [selected]) as string[];
      isSelected = chosen.some((value) => '' + value === '' + (own as string));
    }
    const attributes =
      writeAttributes(tag, props, OPTION_PROPS) + (isSelected ? ' selected=""' : '');
    return `<option${attributes}>${innerHtml(props)}`;
  },
};
