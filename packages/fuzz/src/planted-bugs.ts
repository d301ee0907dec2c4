// Bugs to plant in ramie, to show that the fuzzer can fail. Each is one that real clones have had.

import type { PlantedBug } from './bundle.ts';

const inReconciler = (file: string, find: string, replace: string): PlantedBug => ({
  file: `packages/reconciler/src/${file}`,
  find,
  replace,
});

export const PLANTED_BUGS: Record<string, PlantedBug> = {
  'late-passive-effects': inReconciler(
    'commit/commit.ts',
    'if (lanes & Lane.AnySync) flushPassiveEffects();',
    '',
  ),
  'no-rebasing': inReconciler(
    'update-queue.ts',
    'if (revertLane || backlog) {',
    'if (revertLane) {',
  ),
  'hidden-layout-effects': inReconciler(
    'activity.ts',
    'if (isHidden) disconnectLayout(fiber);',
    '',
  ),
  'context-stops-at-memo': inReconciler(
    'context.ts',
    'if (hasChanged) layTrails(render, work.fiber, readers);',
    '',
  ),
  'no-rollback': inReconciler('unwind.ts', 'render.changes.length = boundary.checkpoint;', ''),
};
