// Lets a form work before hydration. A Server Function says, through `$$FORM_ACTION`, how a plain
// POST can call it. Any other function must wait: the page saves the submission for the client.

import { isThenable } from '#core/thenable';
import { typeName } from '#core/type-name';
import { voidTag } from './content.ts';
import { stepKey, type Frame } from './frames.ts';
import type { RenderOptions, RenderRequest } from './request.ts';

export interface FormFields {
  name?: string;
  action?: string;
  encType?: string;
  method?: string;
  target?: string;
  data?: FormData | null;
}

export interface ServerAction {
  (...parameters: unknown[]): unknown;
  $$FORM_ACTION?(prefix: string): FormFields;
  $$IS_SIGNATURE_EQUAL?(id: unknown, boundCount: unknown): boolean;
}

/** One call of `useActionState`. */
interface Site {
  frame: Frame;
  position: number;
  permalink: string | undefined;
}

/** Goes out with the form and comes back with the POST, to find the same hook in the next render. */
function keyOf({ frame, position, permalink }: Site): string {
  if (permalink !== undefined) return 'p' + permalink;
  let path = '' + position;
  for (let at: Frame | null = frame; at; at = at.parent) {
    if (at.type) path += `/${typeName(at.type)}:${stepKey(at.type, at.key, at.index)}`;
  }
  // FNV-1a, so that names of components stay out of the page.
  let hash = 0x811c9dc5;
  for (let index = 0; index < path.length; index++) {
    hash = Math.imul(hash ^ path.charCodeAt(index), 0x01000193);
  }
  return 'k' + (hash >>> 0);
}

export function isPostedTo(
  action: ServerAction,
  site: Site,
  formState: RenderOptions['formState'],
): boolean {
  if (!formState || !action.$$FORM_ACTION) return false;
  const [, key, id, boundCount] = formState;
  return !!action.$$IS_SIGNATURE_EQUAL?.(id, boundCount) && key === keyOf(site);
}

export function bindToState(action: ServerAction, state: unknown, site: Site): ServerAction {
  const bound: ServerAction = action.bind(null, state);
  const dispatch: ServerAction = (payload) => void bound(payload);
  if (!action.$$FORM_ACTION || !bound.$$FORM_ACTION) return dispatch;
  dispatch.$$FORM_ACTION = (prefix) => {
    const fields = bound.$$FORM_ACTION!(prefix);
    if (site.permalink !== undefined) fields.action = '' + site.permalink;
    fields.data?.append('$ACTION_KEY', keyOf(site));
    return fields;
  };
  return dispatch;
}

/** Null if the action cannot be expressed as a plain form. */
export function postableFields(request: RenderRequest, action: ServerAction): FormFields | null {
  if (typeof action.$$FORM_ACTION !== 'function') return null;
  try {
    const fields = action.$$FORM_ACTION(request.prefix + request.formCount++);
    const hasFile = [...(fields.data?.values() ?? [])].some((value) => typeof value !== 'string');
    return hasFile ? null : { ...fields, action: fields.action || '' };
  } catch (thrown) {
    if (isThenable(thrown)) throw thrown;
    return null;
  }
}

export function hiddenInputs(data: FormFields['data']): string {
  const entries = [...(data ?? [])];
  return entries.map(([name, value]) => voidTag('input', { type: 'hidden', name, value })).join('');
}
