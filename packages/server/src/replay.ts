// Resuming renders the components on the way to each hole again, without output, to get the props and
// context that the hole needs. Everything off those paths is skipped.

import { isValidElement } from '#core/element';
import { SUSPENSE } from '#core/symbols';
import { typeName } from '#core/type-name';
import type { Props } from '#core/types';
import { contentScope, fallbackScope } from './animation.ts';
import { abandon, reportFailure } from './failures.ts';
import { createFrame, FALLBACK, ONLY_CHILD, stepKey, type Frame } from './frames.ts';
import { createPage } from './page.ts';
import type { Postponed } from './postponed.ts';
import {
  createBoundary,
  createSegment,
  Stage,
  type Boundary,
  type RenderRequest,
  type Task,
} from './request.ts';
import { Mode } from './scope.ts';
import { createTask } from './tasks.ts';

/** An element on the way to some hole. */
export interface Step {
  readonly parent: Step | null;
  readonly key: string;
  readonly name: string | null;
  readonly below: Map<string, Step>;
  /** By the position of the child that fills each. */
  readonly holes: Map<number, Hole>;
}

interface Hole {
  readonly step: Step;
  readonly index: number;
  readonly id: number;
  readonly boundary: Boundary;
}

/** The step that each frame of a replay stands for. */
export type Replay = Map<Frame, Step>;

export interface Resumption {
  readonly missing: Set<Hole>;
  replayTasks: number;
}

function createStep(parent: Step | null, key: string, name: string | null): Step {
  return { parent, key, name, below: new Map(), holes: new Map() };
}

export function startReplay(
  task: Task,
  progress: NonNullable<Postponed['progress']>,
  boundaries: Map<number, Boundary>,
): void {
  const top = createStep(null, '', null);
  const steps: Step[] = [];
  for (const [above, key, name] of progress.steps) {
    const parent = steps[above] ?? top;
    if (!parent.below.has(key)) parent.below.set(key, createStep(parent, key, name));
    steps.push(parent.below.get(key)!);
  }
  const missing = new Set<Hole>();
  for (const [position, index, id, boundaryId] of progress.holes) {
    const hole = { step: steps[position], index, id, boundary: boundaries.get(boundaryId)! };
    hole.step.holes.set(index, hole);
    hole.boundary.pendingTasks++;
    missing.add(hole);
  }
  task.replay = new Map([[task.origin, top]]);
  task.request.resumption = { missing, replayTasks: 1 };
}

export function isOnReplayPath(task: Task, node: unknown, index: number): boolean {
  const { holes, below } = task.replay!.get(task.frame)!;
  if (holes.has(index) || typeof node !== 'object' || node === null) return false;
  if (isValidElement(node)) {
    const isFallbackWanted =
      node.type === SUSPENSE && below.has(stepKey(FALLBACK, node.key, index));
    return isFallbackWanted || below.has(stepKey(null, node.key, index));
  }
  // What a promise or a lazy node stands for is known only after reading it.
  return (
    !(Symbol.iterator in node) || index === ONLY_CHILD || below.has(stepKey(null, null, index))
  );
}

export function followReplayPath(task: Task, frame: Frame): void {
  const above = task.replay!.get(frame.parent!)!;
  const step = frame.type ? above.below.get(stepKey(frame.type, frame.key, frame.index))! : above;
  const name = typeName(frame.type);
  if (name !== null && name !== step.name) {
    throw Error(
      `Expected the resume to render <${step.name}> here, but it rendered <${name}>. The client will render this part.`,
    );
  }
  task.replay!.set(frame, step);
}

/** Returns a task for the hole at this position, if there is one. */
export function fillHole(task: Task, node: unknown, index: number): Task | null {
  const { request, frame } = task;
  const hole = task.replay!.get(frame)!.holes.get(index);
  if (!hole || !request.resumption!.missing.delete(hole)) return null;
  const { boundary, id } = hole;
  const target = { boundary, fallbackOf: null, needs: boundary.contentNeeds, page: createPage() };
  const segment = { ...createSegment(frame.scope.mode), isAwaited: true, id };
  const filler = createTask(request, target, segment, node, frame, index);
  boundary.pendingTasks--;

  return filler;
}

/** A replay that goes on by itself. The shell does not wait for it, as that has been sent. */
export function forkReplay(task: Task, node: unknown, origin: Frame, index: number): Task {
  const target = { boundary: createBoundary(Mode.Flow), fallbackOf: null, needs: null, page: null };
  const fork = createTask(task.request, target, createSegment(Mode.Flow), node, origin, index);
  fork.replay = task.replay;
  task.request.resumption!.replayTasks++;
  return fork;
}

export function replaySuspense(task: Task, key: string | null, props: Props, index: number): null {
  const { request, frame } = task;
  const { below } = task.replay!.get(frame)!;
  for (const type of [SUSPENSE, FALLBACK]) {
    if (!below.has(stepKey(type, key, index))) continue;
    const isContent = type === SUSPENSE;
    const scope = isContent ? contentScope(frame.scope) : fallbackScope(request, frame.scope);
    const origin = createFrame(frame, type, key, index, scope);
    followReplayPath(task, origin);
    request.readyTasks.push(
      forkReplay(task, isContent ? props.children : props.fallback, origin, ONLY_CHILD),
    );
  }
  return null;
}

/** The holes below the element that threw can no longer be reached. Its siblings' can. */
export function failReplay(task: Task, error: unknown, source: Frame): true {
  const { request, frame } = task;
  const failure = reportFailure(request, error, source);
  const above = task.replay!.get(frame)!;
  const failed =
    source === frame ? above : above.below.get(stepKey(null, source.key, source.index));
  const lost = failed ? [failed] : [];
  for (const { below, holes } of lost) {
    for (const step of below.values()) lost.push(step);
    for (const hole of holes.values()) {
      if (request.resumption!.missing.delete(hole)) abandon(request, hole.boundary, failure);
    }
  }
  return true;
}

export function leaveReplay(request: RenderRequest): void {
  const resumption = request.resumption!;
  if (--resumption.replayTasks > 0 || resumption.missing.size === 0) return;
  const mismatch = Error(
    "Couldn't find all resumable slots. The tree differs from the prerendered one, so the client will render the rest.",
  );
  const failure = reportFailure(
    request,
    request.stage === Stage.Aborted ? request.reason : mismatch,
    null,
  );
  for (const { boundary } of resumption.missing) abandon(request, boundary, failure);
  resumption.missing.clear();
}
