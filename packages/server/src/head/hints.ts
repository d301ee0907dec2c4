// The server's answer to `preload` and its family.

import type { Props } from '#core/types';
import { domInternals, type HintDispatcher, type HintOptions } from '#markup/dom-internals';
import { voidTag } from '../content.ts';
import { currentRequest, scheduleFlush } from '../schedule.ts';
import { addToHeader, headerEntry, preloadEntry } from './link-header.ts';
import { addPreload, addScript, addSheet, claimHint, imageKey } from './resources.ts';
import type { Head } from './state.ts';

type Options = HintOptions | null;

function connect(head: Head, key: string, props: Props, entry: string): void {
  if (!claimHint(head, key, props)) return;
  if (!head.link || !addToHeader(head.link, head.link.connections, entry)) {
    head.connections += voidTag('link', props);
  }
}

function preload(head: Head, href: string, as: string, options?: Options): void {
  const isImage = as === 'image';
  const imageSrcSet = isImage ? options?.imageSrcSet : undefined;
  const key = isImage ? imageKey(href, imageSrcSet, options?.imageSizes) : `${as} ${href}`;
  const props = { rel: 'preload', href: imageSrcSet ? undefined : href, as, ...options };
  if (!as || !claimHint(head, key, props)) return;

  const { link } = head;
  const isUrgent = isImage && options?.fetchPriority === 'high';
  if (link && (as === 'font' || (isUrgent && imageSrcSet === undefined))) {
    if (addToHeader(link, isImage ? link.images : link.fonts, preloadEntry(href, as, options)))
      return;
  }
  if (as === 'font') head.fonts += voidTag('link', props);
  else addPreload(head, key, props, isUrgent);
}

const hints: Record<keyof HintDispatcher, (head: Head, href: string, ...details: never[]) => void> =
  {
    D(head, href) {
      connect(
        head,
        'dns ' + href,
        { href, rel: 'dns-prefetch' },
        headerEntry(href, 'dns-prefetch'),
      );
    },
    C(head, href, crossOrigin?: string | null) {
      const entry = headerEntry(href, 'preconnect', { crossOrigin });
      connect(
        head,
        `connect ${crossOrigin ?? null} ${href}`,
        { rel: 'preconnect', href, crossOrigin },
        entry,
      );
    },
    L: preload,
    m(head, href, options?: Options) {
      const key = `module ${options?.as ?? 'script'} ${href}`;
      const props = { rel: 'modulepreload', href, ...options };
      if (claimHint(head, key, props)) addPreload(head, key, props);
    },
    X: (head, src, options?: Options) => addScript(head, { src, async: true, ...options }),
    M: (head, src, options?: Options) =>
      addScript(head, { src, type: 'module', async: true, ...options }),
    S(head, href, given?: string | null, options?: Options) {
      const precedence = given || 'default';
      addSheet(head, precedence, {
        rel: 'stylesheet',
        href,
        'data-precedence': precedence,
        ...options,
      });
    },
  };

let isInstalled = false;

export function installServerHints(): void {
  if (isInstalled) return;
  isInstalled = true;
  const previous = domInternals.d as unknown as Record<string, (...details: unknown[]) => void>;
  const next = { ...previous };
  for (const [name, hint] of Object.entries(hints)) {
    next[name] = (href, ...details) => {
      const request = currentRequest();
      if (!request) return previous[name](href, ...details);
      if (href) hint(request.head, href as string, ...(details as never[]));
      scheduleFlush(request);
    };
  }
  domInternals.d = next as unknown as HintDispatcher;
}
