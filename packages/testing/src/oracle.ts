// Real React, beside whichever runtime a test's imports point at. `require` goes past the redirect.

import { createRequire } from 'node:module';
import type * as React from 'react';
import type * as ReactDom from 'react-dom';
import type * as ReactDomClient from 'react-dom/client';
import type * as ReactDomServer from 'react-dom/server';

export type Api = typeof React & typeof ReactDom & typeof ReactDomClient & typeof ReactDomServer;

export const requireReal = createRequire(process.cwd() + '/');

export function realReact(...entries: string[]): Api {
  return Object.assign(
    {},
    ...['react', 'react-dom', ...entries].map((entry) => requireReal(entry) as object),
  ) as Api;
}
