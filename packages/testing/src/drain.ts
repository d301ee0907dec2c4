// Setup for tests outside a browser. happy-dom takes `window` away when a file ends, and a task of
// React's that is still queued would then throw.

import { afterAll } from 'vitest';
import { drainTasks } from './tasks.ts';

afterAll(drainTasks, 60_000);
