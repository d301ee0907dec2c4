// Inline scripts, and the scripts that start the app.

import type { Props } from '#core/types';
import { writeAttributes } from './attributes.ts';
import { scriptTag, voidTag } from './content.ts';
import { escapeScript, toScriptLiteral } from './escape.ts';
import { takeHelpers } from './helpers.ts';
import type { RenderRequest, Script } from './request.ts';

function scriptNonce({ options: { nonce } }: RenderRequest): string | undefined {
  return typeof nonce === 'string' ? nonce : nonce?.script;
}

export function styleNonce({ options: { nonce } }: RenderRequest): string | undefined {
  return typeof nonce === 'string' ? undefined : nonce?.style;
}

/** The first script after the shell has an id, by which a page can wait for the shell. */
export function takeShellId({ sent, prefix }: RenderRequest): string | null {
  return !sent.has('shellId') && sent.add('shellId') ? `_${prefix}R_` : null;
}

export function inlineScript(
  request: RenderRequest,
  code: string,
  id: string | null = null,
): string {
  return `<script${writeAttributes('script', { nonce: scriptNonce(request), id })}>${code}</script>`;
}

/** A call of one of the helpers. */
export function callText(name: string, ...parameters: unknown[]): string {
  while (parameters.at(-1) == null) parameters.pop();
  return `${name}(${parameters.map((value) => toScriptLiteral(value ?? null)).join(',')})`;
}

export function writeBootstrap(request: RenderRequest): string {
  const { head, options } = request;
  const {
    bootstrapScriptContent,
    bootstrapScripts = [],
    bootstrapModules = [],
    importMap,
  } = options;
  const nonce = scriptNonce(request);
  let html = '';

  if (importMap !== undefined) {
    head.startUp = scriptTag({ type: 'importmap', nonce, children: JSON.stringify(importMap) });
  }
  if (bootstrapScriptContent !== undefined) {
    html = inlineScript(request, escapeScript('' + bootstrapScriptContent), takeShellId(request));
  }

  function add(script: Script, type: string | null, hint: Props): void {
    const {
      src,
      integrity,
      crossOrigin: given,
    } = typeof script === 'string' ? ({ src: script } as Exclude<Script, string>) : script;
    const crossOrigin = given == null ? null : given === 'use-credentials' ? given : '';
    head.used.add('script ' + src).add('module script ' + src);
    head.startUp += voidTag('link', {
      ...hint,
      fetchPriority: 'low',
      nonce,
      href: src,
      integrity,
      crossOrigin,
    });
    html += scriptTag({
      type,
      src,
      nonce: nonce || null,
      integrity,
      crossOrigin,
      id: takeShellId(request),
      async: true,
    });
  }
  for (const script of bootstrapScripts) add(script, null, { rel: 'preload', as: 'script' });
  for (const script of bootstrapModules) add(script, 'module', { rel: 'modulepreload' });
  return html;
}

/** It must be listening before the app's own scripts run. */
export function addFormRecorder(request: RenderRequest): void {
  const code = takeHelpers(request, 'recordForms');
  if (code === '') return;
  const { page, bootstrap } = request;
  const id = (page.html || page.head) && bootstrap === '' ? takeShellId(request) : null;
  request.bootstrap = inlineScript(request, code, id) + bootstrap;
}
