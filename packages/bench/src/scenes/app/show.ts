// Starts an app for a scene.

import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { settle } from '../../page/task-queue.ts';

/** Renders an app and waits for its effects. Returns a function that unmounts it. */
export async function show(container: HTMLElement, app: ReactNode): Promise<() => void> {
  const root = createRoot(container);
  root.render(app);
  await settle();
  return () => root.unmount();
}
