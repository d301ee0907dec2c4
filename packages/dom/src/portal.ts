import { PORTAL } from '#core/symbols';
import type { Portal } from '#core/types';
import { assertContainer, type Container } from './container.ts';

/** Describes children that go into another container, yet keep their context and their events' path. */
export function createPortal(
  children: unknown,
  container: Container,
  key?: string | number | bigint | null,
): Portal {
  assertContainer(container);
  return {
    $$typeof: PORTAL,
    key: key == null ? null : '' + key,
    children,
    containerInfo: container,
    implementation: null,
  };
}
