import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { onTestFinished } from 'vitest';
import { setActEnvironment } from '#testing/render';

/** Starts to hydrate outside `act`, so that a test can step in between its tasks. */
export function hydrate(serverNode, clientNode, options) {
  setActEnvironment(false);
  const container = document.createElement('div');
  container.innerHTML = renderToString(serverNode);
  const root = hydrateRoot(container, clientNode, options);
  onTestFinished(() => root.unmount());
  return { container, root };
}
