/** True in development. The build turns it into a test of `process.env.NODE_ENV`, or a constant. */
declare const __DEV__: boolean;

/** Tells apart builds whose private state must not mix: see `sharedState`. */
declare const __BUILD__: string;
