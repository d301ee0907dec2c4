import type { Component, ReactNode } from 'react';

type Container = Element | Document | DocumentFragment;
type TopInstance = Component | Element | Text | null;

/** Renders at once, as React did up to version 17. New code should use `createRoot`. */
export function render(
  element: ReactNode,
  container: Container,
  callback?: () => void,
): TopInstance;
/** Hydrates at once, as React did up to version 17. New code should use `hydrateRoot`. */
export function hydrate(
  element: ReactNode,
  container: Container,
  callback?: () => void,
): TopInstance;
export function unmountComponentAtNode(container: Container): boolean;
export function findDOMNode(
  instance: Component | Element | null | undefined,
): Element | Text | null;
