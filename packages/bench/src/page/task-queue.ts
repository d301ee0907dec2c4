// Replaces the page's timers, frames and message channels with one queue that the benchmark drains.
//
// Runtimes put work off in different ways: React posts a message, Preact waits for a frame. A clock
// that stops early misses that work, and one that waits for it counts idle time and painting.
// Draining the queue counts all of the work and none of the waiting. This module has to be
// evaluated before a runtime is, since runtimes keep their own references to these functions.

/** Longer than any chain of promises that a runtime needs to reach its next task. */
const MICROTASK_TURNS = 8;

const tasks = new Map<number, () => void>();
const realSetTimeout = setTimeout.bind(window);
let lastId = 0;

function enqueue(task: () => void): number {
  tasks.set(++lastId, task);
  return lastId;
}

function cancel(id: number): void {
  tasks.delete(id);
}

class QueuedPort {
  onmessage: ((event: { data: unknown }) => void) | null = null;
  other: QueuedPort = this;

  postMessage(data: unknown): void {
    enqueue(() => this.other.onmessage?.({ data }));
  }
}

class QueuedChannel {
  port1 = new QueuedPort();
  port2 = new QueuedPort();

  constructor() {
    this.port1.other = this.port2;
    this.port2.other = this.port1;
  }
}

Object.assign(window, {
  setTimeout: enqueue,
  clearTimeout: cancel,
  requestAnimationFrame: enqueue,
  cancelAnimationFrame: cancel,
  MessageChannel: QueuedChannel,
});

/** Runs microtasks and queued tasks, in the browser's order, until there are none. */
export async function settle(): Promise<void> {
  for (;;) {
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await Promise.resolve();
    if (tasks.size === 0) return;
    const [[id, task]] = tasks;
    tasks.delete(id);
    task();
  }
}

/** Fails if a runtime still queues work after `settle` has returned, which would go uncounted. */
export async function assertSettled(): Promise<void> {
  await new Promise((resolve) => realSetTimeout(resolve));
  if (tasks.size > 0) throw new Error('Work was queued after the clock had stopped.');
}
