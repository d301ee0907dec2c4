// Turns on the warnings, StrictMode's checks and the link to development tools.

import { sharedState } from '#core/shared-state';
import { installProfiler } from '../profiler.ts';
import { childChecks } from './child-checks.ts';
import { classChecks } from './class-checks.ts';
import { effectChecks } from './effect-checks.ts';
import { errorSources } from './error-logs.ts';
import { hookChecks } from './hook-checks.ts';
import { observe } from './observer.ts';
import { installOwnerStacks } from './owners.ts';
import { strictEffects } from './strict-effects.ts';
import { connectToTools } from './tools/connect.ts';
import { updateChecks } from './update-checks.ts';

const state = /* @__PURE__ */ sharedState('development aids', { isInstalled: false });

/** Called whenever a root is made. */
export function installDevelopmentAids(): void {
  if (!state.isInstalled) {
    state.isInstalled = true;
    installProfiler();
    installOwnerStacks();
    const checks = [
      hookChecks,
      childChecks,
      classChecks,
      updateChecks,
      effectChecks,
      errorSources,
      strictEffects,
    ];
    for (const observer of checks) observe(observer);
  }
  connectToTools();
}
