// The timeline: each step, with the trees before and after the commit that it belongs to.

import type { Entry, Tree } from '../messages.ts';

export type Step = Exclude<Entry, { type: 'tree' }> & { number: number; treeBefore: Tree };

export interface Recording {
  steps: Step[];
  tree: Tree;
}

export const NO_RECORDING: Recording = { steps: [], tree: [] };
const MOST_STEPS = 600;

export function extend(recording: Recording, entries: Entry[]): Recording {
  let { tree } = recording;
  const steps = [...recording.steps];
  for (const entry of entries) {
    if (entry.type === 'tree') tree = entry.tree;
    else steps.push({ ...entry, number: (steps.at(-1)?.number ?? 0) + 1, treeBefore: tree });
  }
  return { steps: steps.slice(-MOST_STEPS), tree };
}

export function subjectId(step: Step | undefined): number | null {
  return step && 'subject' in step ? step.subject.id : null;
}

/** The tree in which the step's subject can be seen, with the values that the step leads to. */
export function treeAt({ steps, tree }: Recording, step: Step | undefined): Tree {
  if (!step) return tree;
  if (step.type === 'update' && step.treeBefore.length > 0) return step.treeBefore;
  const after =
    steps.find(({ number, treeBefore }) => number > step.number && treeBefore !== step.treeBefore)
      ?.treeBefore ?? tree;
  const id = subjectId(step);
  return id === null || after.some((entry) => entry.id === id) ? after : step.treeBefore;
}

const SOURCE_FILES: Record<string, string> = {
  update: 'updates.ts',
  start: 'work-loop.ts',
  render: 'components.ts',
  'bail-out': 'bail-out.ts',
  pause: 'work-loop.ts',
  discard: 'work-loop.ts',
  suspend: 'suspense.ts',
  error: 'errors.ts',
  commit: 'commit/commit.ts',
  passive: 'commit/passive.ts',
  effect: 'hooks/effects.ts',
  'clean-up': 'hooks/effects.ts',
  insert: 'commit/placement.ts',
  move: 'commit/placement.ts',
  remove: 'commit/deletion.ts',
  hide: 'commit/visibility.ts',
  show: 'commit/visibility.ts',
};

/** Where in ramie the step happens. */
export function sourceFileOf(step: Step): string | null {
  let file = SOURCE_FILES[step.type];
  if (step.type === 'dom')
    file = step.operation === 'update' ? 'commit/commit.ts' : SOURCE_FILES[step.operation];
  if (step.type === 'callback')
    file = step.name.endsWith(' ref') ? 'refs.ts' : 'classes/lifecycles.ts';
  return file ? `packages/reconciler/src/${file}` : null;
}
