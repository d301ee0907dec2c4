export { version } from './exports/core.ts';
export { createRoot } from '#dom/root';
export { hydrateRoot } from '#dom/hydration/root';
