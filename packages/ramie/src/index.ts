// Both `react` and `react-dom` point here, so this entry has the exports of both.

export * from './exports/core.ts';
export * from './exports/features.ts';
export * from './exports/dom.ts';
export * from './exports/resources.ts';
export * from './exports/animation.ts';
export * from './exports/legacy.ts';
