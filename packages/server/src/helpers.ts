// The code that a stream sends to the browser, each piece once, just before its first use. It is kept
// as text, because a bundler would be free to make a function depend on helpers of its own.
//
// The comments that it leaves are the contract with the client, React's or ramie's:
//
//   $?  pending      $~  about to be revealed      $  complete      $!  left to the client
//
// A client that waits for a boundary puts a callback in the comment's `_reactRetry`.

import { WAITING_ACTION } from '#markup/elements';
import type { RenderRequest } from './request.ts';

/** Notes when the shell was painted, to pace the first reveal. */
const shellTime = 'requestAnimationFrame(function () { $RT = performance.now(); });';

/** Moves a segment into its placeholder. */
const fillSegment = `$RS = function (segmentId, placeholderId) {
  var segment = document.getElementById(segmentId), placeholder = document.getElementById(placeholderId);
  if (placeholder) { while (segment.firstChild) placeholder.before(segment.firstChild); placeholder.remove(); }
  segment.remove();
};`;

const abandonBoundary = `$RX = function (id, ...details) {
  var template = document.getElementById(id), start = template && template.previousSibling;
  if (!start) return;
  ['dgst', 'msg', 'stck', 'cstck'].forEach((name, index) => {
    if (details[index] != null) template.dataset[name] = details[index];
  });
  start.data = '$!';
  start._reactRetry && start._reactRetry();
};`;

/** Reveals come at most every 300 ms, except that none is pushed past the 2.3 s that metrics allow. */
const revealBoundary = `$RB = [];
$RV = function (batch) {
  $RT = performance.now();
  for (var [template, content] of batch.splice(0)) {
    content.remove();
    var start = template.previousSibling, node = template, depth = 0;
    if (!start) continue;
    while (node) {
      var marker = node.nodeType == 8 ? node.data : '', next = node.nextSibling;
      if (/^[/][$&]$/.test(marker) && !depth--) break;
      if (/^([$][?~!]?|&)$/.test(marker)) depth++;
      start.parentNode.removeChild(node);
      node = next;
    }
    while (content.firstChild) start.parentNode.insertBefore(content.firstChild, node);
    start.data = '$';
    start._reactRetry && requestAnimationFrame(start._reactRetry);
  }
};
$RC = function (id, contentId) {
  var template = document.getElementById(id), content = document.getElementById(contentId);
  if (!template || !content) return content && content.remove();
  template.previousSibling.data = '$~';
  if ($RB.push([template, content]) > 1) return;
  var now = performance.now(), reveal = () => $RV($RB);
  if (typeof $RT != 'number') requestAnimationFrame(reveal);
  else setTimeout(reveal, (now > 2000 && now < 2300 ? 2300 : $RT + 300) - now);
};`;

/** Puts a boundary's styles in their rank, and reveals it once they have loaded. */
const revealWithStyles = `$RR = function (id, contentId, sheets) {
  var ranked = [...document.querySelectorAll('link[data-precedence],style[data-precedence]')],
    parked = ranked.filter((tag) => tag.localName == 'style' && tag.media == 'not all'),
    template = document.getElementById(id);
  ranked = ranked.filter((tag) => !parked.includes(tag));
  function place(tag) {
    var peers = ranked.filter((other) => other.dataset.precedence == tag.dataset.precedence),
      last = peers.pop() || ranked[ranked.length - 1];
    last ? last.after(tag) : document.head.prepend(tag);
    ranked.splice(ranked.indexOf(last) + 1, 0, tag);
  }
  var loads = sheets.map((attributes) => {
    var link = ranked.find((tag) => tag.getAttribute('href') == attributes.href);
    if (!link) {
      link = document.createElement('link');
      for (var name in attributes) link.setAttribute(name, attributes[name]);
      link._p = new Promise((resolve, reject) => { link.onload = resolve; link.onerror = reject; })
        .finally(() => link._p = null);
      place(link);
    }
    return (!link.media || matchMedia(link.media).matches) && link._p;
  });
  parked.forEach((style) => { style.removeAttribute('media'); place(style); });
  if (template) template.previousSibling.data = '$~';
  Promise.all(loads).then(() => $RC(id, contentId), () => $RX(id, 'CSS failed to load'));
};`;

/**
 * Wraps reveals in a view transition, for the elements that have `vt-` attributes. It reads members
 * and spells names as the client does: see `builtIn` and `nthName` there.
 */
const animateReveals = `$RV = ((reveal) => function animate(batch) {
  var running = document.__reactViewTransition, named = new Map(), count = 0;
  if (running) return running.finished.finally(() => animate(batch));
  var builtIn = (element, member) => Reflect.get(Object.getPrototypeOf(element), member, element);
  function name(element, change) {
    var className = element.getAttribute('vt-' + change), style = builtIn(element, 'style');
    if (!className || className == 'none' || named.has(element)) return;
    named.set(element, [style.viewTransitionName, style.viewTransitionClass]);
    var own = element.getAttribute('vt-name') || '_T_' + count++ + '_';
    style.viewTransitionName = CSS.escape(own) == own ? own : 'r-' + btoa(own.replace(/[\\u0100-\\uffff]/g, (wide) => '%' + wide.charCodeAt(0) + ';'))
      .replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    if (className != 'auto') style.viewTransitionClass = className;
  }
  if (document.startViewTransition) for (var [template, content] of batch) {
    var parent = template.parentElement, arriving = [...content.querySelectorAll('[vt-share]')];
    if (!parent || !parent.getClientRects().length) continue;
    for (var node = template, depth = 0; node; node = node.nextSibling) {
      if (node.nodeType == 8 && /^[$]/.test(node.data)) depth++;
      if (node.nodeType == 8 && node.data == '/$' && !depth--) break;
      if (node.nodeType != 1) continue;
      for (var leaving of [node, ...node.querySelectorAll('[vt-share]')]) {
        var twin = arriving.find((other) => other.getAttribute('vt-name') == leaving.getAttribute('vt-name'));
        if (twin) { name(leaving, 'share'); name(twin, 'share'); }
      }
      name(node, 'exit');
    }
    for (var entering of content.children) name(entering, 'enter');
    do for (var neighbour of builtIn(parent, 'children')) name(neighbour, 'update');
    while ((parent = parent.parentElement) && parent.getAttribute('vt-update') != 'none');
  }
  if (!named.size) return reveal(batch);
  var due = batch.splice(0), transition = document.__reactViewTransition = document.startViewTransition(() => {
    var images = due.flatMap(([, content]) => [...content.querySelectorAll('img[src]:not([loading=lazy])')]);
    reveal(due);
    var loads = Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
    return Promise.race([loads, new Promise((resolve) => setTimeout(resolve, 500))]);
  });
  function restore() {
    for (var [element, [viewTransitionName, viewTransitionClass]] of named) {
      Object.assign(builtIn(element, 'style'), { viewTransitionName, viewTransitionClass });
      if (element.getAttribute('style') === '') element.removeAttribute('style');
    }
  }
  transition.ready.then(restore, restore);
  transition.finished.finally(() => {
    if (document.__reactViewTransition == transition) document.__reactViewTransition = null;
  });
})($RV);`;

/** Saves the submissions of forms whose action is a client function, for the client to replay. */
const recordForms = `addEventListener('submit', (event) => {
  var form = event.target, button = event.submitter, own = button && button.getAttribute('formAction');
  if (event.defaultPrevented || (own ?? form.getAttribute('action')) !== "${WAITING_ACTION}") return;
  event.preventDefault();
  (document.$$reactFormReplay ||= []).push(form, button, new FormData(form, own == null ? button : null));
});`;

const helpers = {
  shellTime,
  fillSegment,
  abandonBoundary,
  revealBoundary,
  revealWithStyles,
  animateReveals,
  recordForms,
};

export type Helper = keyof typeof helpers;

/** The code of those helpers that the request has not sent yet. */
export function takeHelpers({ sent }: RenderRequest, ...names: Helper[]): string {
  const unsent = names.filter((name) => !sent.has(name) && sent.add(name));
  return unsent.map((name) => helpers[name].replace(/\n */g, ' ')).join('');
}
