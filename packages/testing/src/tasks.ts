import { setTimeout } from 'node:timers/promises';

/** Waits until no task is left. In Node both runtimes queue theirs with `setImmediate`. */
export async function drainTasks(): Promise<void> {
  do await setTimeout();
  while (process.getActiveResourcesInfo().includes('Immediate'));
}
