// `render` for a container that holds server HTML. It has its own file so that `render` alone does
// not bring hydration into a bundle.

import type { Container } from '../container.ts';
import { hydrateRoot } from '../hydration/root.ts';
import { renderLegacy } from './render.ts';

export function hydrate(
  element: unknown,
  container: Container,
  callback?: (() => void) | null,
): unknown {
  return renderLegacy(
    (node, options) => hydrateRoot(node, element, options)._internalRoot!,
    element,
    container,
    callback,
  );
}
