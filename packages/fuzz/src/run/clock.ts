// An event loop in which time passes and tasks run only when asked. Microtasks are the engine's own,
// so that they interleave with promises as they do in a browser.

interface Task {
  id: number;
  due: number;
  callback: () => void;
}

/** More callbacks than any generated program needs: the runtime is going round in circles. */
const CALLBACK_LIMIT = 3000;

/** Likewise for the iterations of all the runtime's loops together. */
const ITERATION_LIMIT = 1_000_000;

const resolved = Promise.resolve();

/** Node runs a tick that a microtask asked for only once no microtask is left. */
export async function drainMicrotasks(): Promise<void> {
  await resolved;
  await new Promise((resolve) => process.nextTick(resolve));
}

export class Clock {
  /** Not 0, as if the page had been open for a while. */
  now = 1000;
  endlessLoop?: Error;
  private iterationCount = 0;
  private tasks: Task[] = [];
  private callbackCount = 0;
  private readonly invoke: (callback: () => void) => void;

  constructor(invoke: (callback: () => void) => void) {
    this.invoke = invoke;
  }

  get isExhausted(): boolean {
    return this.callbackCount > CALLBACK_LIMIT || !!this.endlessLoop;
  }

  countIteration(weight = 1): void {
    this.iterationCount += weight;
    if (this.iterationCount > ITERATION_LIMIT)
      throw (this.endlessLoop ??= new Error('This loop does not end.'));
  }

  queueMicrotask(callback: () => void): void {
    this.callbackCount++;
    if (!this.isExhausted) void resolved.then(() => this.invoke(callback));
  }

  setTimeout(callback: () => void, delay: number): number {
    const task = { id: ++this.callbackCount, due: this.now + Math.max(0, delay), callback };
    this.tasks.splice(this.tasks.findLastIndex((other) => other.due <= task.due) + 1, 0, task);
    return task.id;
  }

  clearTimeout(id: number): void {
    this.tasks = this.tasks.filter((task) => task.id !== id);
  }

  hasDueTask(): boolean {
    return !this.isExhausted && this.tasks.length > 0 && this.tasks[0].due <= this.now;
  }

  runTask(): void {
    this.invoke(this.tasks.shift()!.callback);
  }

  /** Moves on to the time of the next timer. Returns whether there is one. */
  skipToTimer(): boolean {
    if (this.tasks.length) this.now = Math.max(this.now, this.tasks[0].due);
    return this.hasDueTask();
  }
}
