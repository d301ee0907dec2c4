// Stylesheets, scripts and images: each is sent once, however many elements or hints ask for it.

import type { Props } from '#core/types';
import { crossOriginOf } from '#markup/hints';
import { scriptTag, styleRules, voidTag } from '../content.ts';
import type { RenderRequest, Task } from '../request.ts';
import { Within, type Scope } from '../scope.ts';
import { styleNonce } from '../scripts.ts';
import { addToHeader, preloadEntry } from './link-header.ts';
import { SheetStage, type Head, type Sheet, type StyleGroup } from './state.ts';

/** This many images are preloaded ahead of the styles. The rest come after the scripts. */
const MOST_URGENT_IMAGES = 10;
const LONGEST_IMAGE_HEADER = 500;

function groupFor(head: Head, precedence: string): StyleGroup {
  const group = head.styles.get(precedence) ?? { precedence, sheets: [], names: [], rules: '' };
  head.styles.set(precedence, group);
  return group;
}

/** Returns false if the resource is in use already. */
function claim(head: Head, key: string): boolean {
  return !head.used.has(key) && !!head.used.add(key);
}

/** The request must match its preload, or the browser fetches twice. */
function withCredentials(props: Props, hint: Props | undefined): Props {
  if (typeof hint?.crossOrigin !== 'string' && typeof hint?.integrity !== 'string') return props;
  return {
    ...props,
    crossOrigin: props.crossOrigin ?? hint.crossOrigin,
    integrity: props.integrity ?? hint.integrity,
  };
}

/** Returns whether there was a preload that had not been sent. */
function dropPreload(head: Head, key: string): boolean {
  const slot = head.slots.get(key);
  if (!slot?.html) return false;
  slot.html = '';
  return true;
}

export function addSheet(head: Head, precedence: string, props: Props): Sheet | undefined {
  const key = 'style ' + (props.href as string);
  if (claim(head, key)) {
    const hint = head.hinted.get(key);
    const stage = hint && !dropPreload(head, key) ? SheetStage.Preloaded : SheetStage.Wanted;
    const sheet = { props: withCredentials(props, hint), stage };
    groupFor(head, precedence).sheets.push(sheet);
    head.sheets.set(key, sheet);
  }
  return head.sheets.get(key);
}

export function addStyle(request: RenderRequest, props: Props): StyleGroup | undefined {
  const { head } = request;
  const precedence = props.precedence as string;
  if (claim(head, 'style ' + (props.href as string))) {
    const group = groupFor(head, precedence);
    // The shared tag gets the request's nonce, which a style that lacks it has no right to.
    const nonce = styleNonce(request);
    if (!nonce || nonce === props.nonce) {
      group.names.push(props.href as string);
      group.rules += styleRules(props);
    }
  }
  return head.styles.get(precedence);
}

export function addScript(head: Head, props: Props): void {
  const key = `${props.type === 'module' ? 'module script' : 'script'} ${props.src as string}`;
  if (!claim(head, key)) return;
  dropPreload(head, key);
  head.scripts += scriptTag(withCredentials(props, head.hinted.get(key)));
}

/** Returns false if the hint has been given before, or is needless. */
export function claimHint(head: Head, key: string, props: Props): boolean {
  if (head.hinted.has(key) || head.used.has(key)) return false;
  head.hinted.set(key, props);
  return true;
}

export function addPreload(head: Head, key: string, props: Props, isUrgent = false): void {
  const slot = { html: voidTag('link', props) };
  (isUrgent ? head.urgentImages : head.preloads).push(slot);
  if (!isUrgent) head.slots.set(key, slot);
}

export function imageKey(src: unknown, srcSet: unknown, sizes: unknown): string {
  return 'image ' + (srcSet ? `${srcSet as string}\n${(sizes as string) || ''}` : (src as string));
}

function isFetchable(source: unknown): boolean {
  return source == null || (typeof source === 'string' && !/^data:/i.test(source));
}

/** An image that will be fetched at once anyway may as well start from the head. */
export function preloadImage(task: Task, props: Props, { within }: Scope): void {
  const { src, srcSet, fetchPriority, integrity, nonce, type, referrerPolicy } = props;
  if (props.loading === 'lazy' || fetchPriority === 'low' || !(src || srcSet)) return;
  if (within & (Within.Noscript | Within.Picture) || !isFetchable(src) || !isFetchable(srcSet))
    return;
  if (task.needs && within & Within.AnimatedEntry) task.needs.hasImages = true;

  const { head } = task.request;
  const imageSizes = typeof props.sizes === 'string' ? props.sizes : undefined;
  const key = imageKey(src, srcSet, imageSizes);
  const isUrgent = fetchPriority === 'high' || head.urgentImages.length < MOST_URGENT_IMAGES;
  const slot = head.slots.get(key);
  if (slot && isUrgent) {
    head.slots.delete(key);
    head.urgentImages.push(slot);
  }
  if (!claimHint(head, key, props)) return;

  const crossOrigin = crossOriginOf({ crossOrigin: props.crossOrigin });
  const { link } = head;
  if (
    link &&
    srcSet == null &&
    (fetchPriority === 'high' || link.images.join(', ').length < LONGEST_IMAGE_HEADER)
  ) {
    const details = {
      imageSizes,
      crossOrigin,
      integrity,
      nonce,
      type,
      fetchPriority,
      referrerPolicy,
    };
    if (addToHeader(link, link.images, preloadEntry(src as string, 'image', details))) return;
  }
  const href = srcSet ? undefined : src;
  const details = {
    imageSrcSet: srcSet,
    imageSizes,
    crossOrigin,
    integrity,
    type,
    fetchPriority,
    referrerPolicy,
  };
  addPreload(head, key, { rel: 'preload', as: 'image', href, ...details }, isUrgent);
}
