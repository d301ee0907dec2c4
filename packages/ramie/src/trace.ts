// Importing this starts the tracer, in development. In production nothing is ever recorded.

import { startTracing } from '#trace/start';

export { inspect } from '#trace/subjects';
export { configure, history, subscribe } from '#trace/timeline';

if (__DEV__) startTracing();
