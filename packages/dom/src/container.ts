export type Container = Element | Document | DocumentFragment;

/** Goes by `nodeType`, so that nodes of other frames and imitations of a document pass. */
export function assertContainer(container: unknown): asserts container is Container {
  const nodeType = (container as Node | null | undefined)?.nodeType;
  if (nodeType !== 1 && nodeType !== 9 && nodeType !== 11) {
    throw Error('Target container is not a DOM element.');
  }
}
