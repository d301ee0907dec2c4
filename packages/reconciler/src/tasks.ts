// A small cooperative scheduler. It runs tasks by deadline, and gives the thread back to the browser
// every few milliseconds so that it can paint and handle input.

import { internals, type Task } from '#core/internals';
import { sharedState } from '#core/shared-state';

const SLICE_MILLISECONDS = 5;

/** How long a task may be put off, in milliseconds. */
export const enum Patience {
  None = -1,
  Input = 250,
  Normal = 5000,
  Idle = 1e9,
}

export interface ScheduledTask {
  /** Null once it has run or been cancelled. */
  run: Task | null;
  deadline: number;
}

// Taken at import, so that fake timers installed later by a test do not freeze rendering.
export const { setTimeout, clearTimeout, queueMicrotask } = globalThis;
const { setImmediate, performance } = globalThis;

const scheduler = /* @__PURE__ */ sharedState('tasks', {
  queue: [] as ScheduledTask[],
  isAwake: false,
  sliceEnd: 0,
  port: null as MessagePort | null,
});

export function now(): number {
  return performance.now();
}

export function shouldYield(): boolean {
  return now() >= scheduler.sliceEnd;
}

/** Ends the current slice, so that the browser can show what was just committed. */
export function requestPaint(): void {
  scheduler.sliceEnd = 0;
}

/** Inside `act` the task goes to its queue instead, has no deadline, and cannot be cancelled. */
export function scheduleTask(patience: Patience, run: Task): ScheduledTask {
  if (internals.actQueue) {
    internals.actQueue.push(run);
    return { run, deadline: 0 };
  }
  const { queue } = scheduler;
  const task = { run, deadline: now() + patience };
  let position = queue.length;
  while (position > 0 && queue[position - 1].deadline > task.deadline) position--;
  queue.splice(position, 0, task);
  if (!scheduler.isAwake) requestSlice();
  return task;
}

function runSlice(): void {
  const { queue } = scheduler;
  scheduler.sliceEnd = now() + SLICE_MILLISECONDS;
  try {
    while (queue.length > 0) {
      const task = queue[0];
      const { run } = task;
      if (run === null) {
        queue.shift();
        continue;
      }
      const isOverdue = task.deadline <= now();
      if (!isOverdue && shouldYield()) break;
      task.run = null;
      task.run = run(isOverdue) ?? null;
      if (task.run !== null) break;
    }
  } finally {
    scheduler.isAwake = false;
    if (queue.length > 0) requestSlice();
  }
}

// Not a timer, which browsers delay and slow down in background tabs. Node gets `setImmediate`,
// because an open message port would keep the process alive.
function requestSlice(): void {
  scheduler.isAwake = true;
  if (setImmediate) {
    setImmediate(runSlice);
  } else if (typeof MessageChannel === 'undefined') {
    setTimeout(runSlice);
  } else {
    if (scheduler.port === null) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = runSlice;
      scheduler.port = port2;
    }
    scheduler.port.postMessage(null);
  }
}
