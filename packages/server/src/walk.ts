// The render itself: one loop that goes down the elements, writing HTML as it goes.

import { CONTEXT, ELEMENT, FRAGMENT, LAZY, PORTAL, SUSPENSE } from '#core/symbols';
import { isThenable, trackThenable } from '#core/thenable';
import type { Context, Element, LazyType } from '#core/types';
import { renderComponent } from './components.ts';
import { checkElement } from './dev/elements.ts';
import { renderHostElement } from './elements.ts';
import { escapeHtml } from './escape.ts';
import { failTask } from './failures.ts';
import { componentAt, createFrame, ONLY_CHILD, type Frame } from './frames.ts';
import { takeSuspension } from './hooks.ts';
import { HEAD_CONTENT, renderHeadContent } from './page.ts';
import { failReplay, fillHole, followReplayPath, forkReplay, isOnReplayPath } from './replay.ts';
import { createSegment, Output, Stage, type Task } from './request.ts';
import { frameOfTask, retryWhenSettled } from './schedule.ts';
import { contextValue, type Scope } from './scope.ts';
import { renderSuspense } from './suspense.ts';
import { addPart, createTask, finishTask, TEXT_SEPARATOR } from './tasks.ts';

/** Far beyond any real tree, yet reached in a moment by a component that renders itself. */
const MOST_LEVELS = 100_000;

/** Runs a task, and the tasks that it stops for, without recursion. */
export function runTask(first: Task): void {
  let task: Task | null = first;
  let isFresh = true;
  // What arrives after its placeholder is parsed by itself, so it cannot run into other text.
  if (!first.segment.isInline) first.endsInText = false;
  while (task !== null) {
    const callee: Task | null = advance(task, isFresh);
    isFresh = callee !== null;
    if (callee) {
      callee.caller = task;
      callee.depth = task.depth;
      task = callee;
    } else {
      const { caller, onReturn, request }: Task = task;
      task.caller = task.onReturn = null;
      if (request.stage >= Stage.Aborted) return;
      onReturn?.();
      task = caller;
    }
  }
}

/** The child being rendered, so that one `catch` can serve the whole loop. */
const step = { node: undefined as unknown, index: 0 };

/** Goes on until the task ends or waits. Or returns another task, which must run first. */
function advance(task: Task, isFresh: boolean): Task | null {
  for (let startsOver = isFresh; ; startsOver = false) {
    try {
      let callee = startsOver ? descend(task, task.node, task.index) : null;
      while (callee === null && task.frame !== task.origin) callee = renderNext(task);
      if (callee) return callee;
      break;
    } catch (thrown) {
      if (!goesOnAfter(task, thrown)) return null;
    }
  }
  if (task.request.tasks.has(task)) finishTask(task);
  return null;
}

function renderNext(task: Task): Task | null {
  const { frame } = task;
  const { list } = frame;
  if (list !== null && frame.nextIndex < list.length) {
    const index = frame.nextIndex++;
    return descend(task, list[index], index);
  }
  if (frame.closing !== null) {
    task.html += frame.closing;
    task.endsInText = false;
  }
  task.frame = frame.parent!;
  task.depth--;
  return null;
}

/** Renders a child of the current frame, and its only child, and so on, down to a leaf or a list. */
function descend(task: Task, first: unknown, firstIndex: number): Task | null {
  let node = first;
  let index = firstIndex;
  let parent = task.frame;
  try {
    for (;;) {
      parent = task.frame;
      if (task.replay && !isOnReplayPath(task, node, index)) return fillHole(task, node, index);
      if (typeof node !== 'object' || node === null) return writeText(task, node);

      let children: unknown;
      if ((node as Element).$$typeof === ELEMENT) {
        const { type, key, props } = node as Element;
        if (__DEV__) checkElement(task, node as Element, index);
        if (typeof type === 'string') children = renderHostElement(task, type, key, props, index);
        else if (type === SUSPENSE) return renderSuspense(task, key, props, index);
        else children = renderComponent(task, type, key, props, index);
        if (children === HEAD_CONTENT) return renderHeadContent(task, props.children);
        if (task.frame === parent) return null;
      } else if (Symbol.iterator in node) {
        children = Array.isArray(node) ? node : [...(node as Iterable<unknown>)];
        enter(task, index === ONLY_CHILD ? null : FRAGMENT, null, index, parent.scope);
      } else {
        node = readIndirectChild(task, node);
        continue;
      }

      task.thenables = null;
      if (Array.isArray(children)) {
        task.frame.list = children;
        return null;
      }
      node = children;
      index = ONLY_CHILD;
    }
  } catch (thrown) {
    Object.assign(step, { node, index });
    if (task.frame !== parent) task.depth--;
    task.frame = parent;
    throw thrown;
  }
}

export function enter(
  task: Task,
  type: unknown,
  key: string | null,
  index: number,
  scope: Scope,
): Frame {
  if (++task.depth > MOST_LEVELS) {
    throw new RangeError(
      `The tree is over ${MOST_LEVELS} levels deep. Does ${componentAt(task.frame)} render itself without end?`,
    );
  }
  const frame = createFrame(task.frame, type, key, index, scope);
  if (task.replay) followReplayPath(task, frame);
  return (task.frame = frame);
}

function writeText(task: Task, node: unknown): null {
  let text;
  if (typeof node === 'string') text = escapeHtml(node);
  else if (typeof node === 'number' || typeof node === 'bigint') text = '' + node;
  if (!text) return null;
  task.html += task.endsInText ? TEXT_SEPARATOR + text : text;
  task.endsInText = task.request.output !== Output.StaticMarkup;
  return null;
}

/** A lazy node, a promise or a context stands for another child. */
function readIndirectChild(task: Task, node: object): unknown {
  const tag = (node as Element).$$typeof;
  if (tag === LAZY) return (node as LazyType)._init((node as LazyType)._payload);
  if (tag === CONTEXT) return contextValue(task.frame.scope, node as Context);
  if (isThenable(node)) {
    trackThenable(node);
    if (node.status === 'fulfilled') return node.value;
    throw node.status === 'rejected' ? node.reason : node;
  }
  const where = `See what ${componentAt(task.frame)} renders.`;
  if (tag === PORTAL) throw Error(`Portals are not currently supported on the server. ${where}`);
  const name = Object.prototype.toString.call(node);
  const found =
    name === '[object Object]' ? `object with keys {${Object.keys(node).join(', ')}}` : name;
  throw Error(`Objects are not valid as a React child (found: ${found}). ${where}`);
}

/** Deals with what a child threw. Returns whether the task goes on with the child's siblings. */
function goesOnAfter(task: Task, caught: unknown): boolean {
  const { node, index } = step;
  const { request, frame, thenables } = task;
  step.node = task.thenables = null;
  const thrown = takeSuspension(caught);

  if (request.stage >= Stage.Aborted) {
    // The task starts over if it is ever resumed.
    for (let at: Task | null = task; at; at = at.caller) at.segment.parts.length = 0;
    return false;
  }
  if (!isThenable(thrown)) {
    const source = frameOfTask({ ...task, origin: frame, node, index });
    if (task.replay) return failReplay(task, thrown, source);
    failTask(task, thrown, source);
    return false;
  }

  const waitsItself = !task.caller && !task.replay && isLastThingToDo(task);
  const waiter = waitsItself ? task : leaveHole(task, node, index);
  Object.assign(waiter, {
    node,
    index,
    origin: frame,
    thenables: caught === thrown ? null : thenables,
  });
  if (request.output < Output.String) retryWhenSettled(waiter, thrown);
  return !waitsItself;
}

function isLastThingToDo(task: Task): boolean {
  for (let { frame } = task; frame !== task.origin; frame = frame.parent!) {
    if (frame.list || frame.closing !== null || frame.tookId) return false;
  }
  return true;
}

function leaveHole(task: Task, node: unknown, index: number): Task {
  if (task.replay) return forkReplay(task, node, task.frame, index);
  const segment = createSegment(task.frame.scope.mode);
  const waiter = createTask(task.request, task, segment, node, task.frame, index);
  waiter.endsInText = task.endsInText;
  segment.isInline = true;
  waiter.depth = task.depth;
  addPart(task, segment);
  return waiter;
}
