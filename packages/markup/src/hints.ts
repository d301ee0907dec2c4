// `preload` and its family. They keep the options that they know and pass them to the renderers.

import { checkHint } from './dev/hints.ts';
import { domInternals, type HintOptions } from './dom-internals.ts';

type Options = Record<string, unknown> | null;

/** Fonts are always fetched anonymously, and a preload that differs from its request is wasted. */
export function crossOriginOf({ as, crossOrigin }: NonNullable<Options>): string | undefined {
  if (as === 'font') return '';
  if (typeof crossOrigin !== 'string') return undefined;
  return crossOrigin === 'use-credentials' ? crossOrigin : '';
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function pick(options: NonNullable<Options>, names: string): HintOptions {
  const picked: HintOptions = { crossOrigin: crossOriginOf(options) };
  for (const name of names.split(' ')) picked[name] = textOf(options[name]);
  return picked;
}

export function prefetchDNS(href: string, ...ignored: unknown[]): void {
  if (__DEV__) checkHint('prefetchDNS', href, ignored[0], ignored.length > 0);
  if (typeof href === 'string') domInternals.d.D(href);
}

export function preconnect(href: string, options?: Options): void {
  if (__DEV__) checkHint('preconnect', href, options);
  if (typeof href !== 'string') return;
  domInternals.d.C(href, options ? crossOriginOf({ crossOrigin: options.crossOrigin }) : null);
}

export function preload(href: string, options: Options): void {
  if (__DEV__) checkHint('preload', href, options);
  if (typeof href !== 'string' || typeof options?.as !== 'string') return;
  const names = 'integrity nonce type fetchPriority referrerPolicy imageSrcSet imageSizes media';
  domInternals.d.L(href, options.as, pick(options, names));
}

export function preloadModule(href: string, options?: Options): void {
  if (__DEV__) checkHint('preloadModule', href, options);
  if (typeof href !== 'string') return;
  if (!options) return domInternals.d.m(href);
  const as = options.as === 'script' ? undefined : textOf(options.as);
  domInternals.d.m(href, { as, ...pick(options, 'integrity nonce fetchPriority') });
}

export function preinit(href: string, options: Options): void {
  if (__DEV__) checkHint('preinit', href, options);
  if (typeof href !== 'string') return;
  if (options?.as === 'style') {
    domInternals.d.S(href, textOf(options.precedence), pick(options, 'integrity fetchPriority'));
  } else if (options?.as === 'script') {
    domInternals.d.X(href, pick(options, 'integrity fetchPriority nonce'));
  }
}

export function preinitModule(href: string, options?: Options): void {
  if (__DEV__) checkHint('preinitModule', href, options);
  if (typeof href !== 'string') return;
  if (options == null) {
    domInternals.d.M(href);
  } else if (typeof options === 'object' && (options.as ?? 'script') === 'script') {
    domInternals.d.M(href, pick(options, 'integrity nonce fetchPriority'));
  }
}
