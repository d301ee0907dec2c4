// React's profiling entry joins `react-dom` and `react-dom/client`, so that one alias replaces both.
// With its roots, <Profiler> reports in production too.

import { using } from '#reconciler/features';
import { installProfiler } from '#reconciler/profiler';
import * as client from './client.ts';

export * from './index.ts';
export const createRoot = /* @__PURE__ */ using(installProfiler, client.createRoot);
export const hydrateRoot = /* @__PURE__ */ using(installProfiler, client.hydrateRoot);
