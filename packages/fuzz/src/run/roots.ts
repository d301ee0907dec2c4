import type { ReactNode } from 'react';
import type { RootOptions } from 'react-dom/client';
import { createGroup } from './elements.ts';
import type { Situation } from './trace.ts';
import type { World } from './world.ts';

export function rootElement(world: World, index: number, value: number): ReactNode {
  const { api, program } = world;
  const type = program.development === 'strict' ? api.StrictMode : api.Fragment;
  return createGroup(world, type, null, index ? program.secondTree : program.tree, value);
}

function rootOptions(world: World, index: number): RootOptions {
  function report(how: string, situation: Situation, error: unknown): void {
    world.situations.add(situation);
    world.logError(`root${index} ${how}`, error);
  }
  return {
    onCaughtError: (error) => report('caught', 'error caught', error),
    onUncaughtError: (error) => report('uncaught', 'error uncaught', error),
    onRecoverableError: (error) => report('recovered', 'error recovered', error),
  };
}

/** The first render creates the root, or hydrates it. */
export function renderRoot(world: World, index: number, value: number): void {
  const { api, roots, serverHtml } = world;
  const element = rootElement(world, index, value);
  const container = world.page.container(`root${index}`);
  if (!roots[index] && index === 0 && serverHtml !== undefined) {
    world.situations.add('hydrated');
    container.innerHTML = serverHtml;
    roots[index] = api.hydrateRoot(container, element, rootOptions(world, index));
  } else {
    roots[index] ??= api.createRoot(container, rootOptions(world, index));
    roots[index].render(element);
  }
}

/** Mounts a counter in a root of its own. Returns a function that checks it and unmounts it. */
export function mountBystander(world: World): () => void {
  const { api } = world;
  const container = world.page.container('bystander');
  const root = api.createRoot(container);
  let bumps = 0;
  let mounts = 0;
  function Counter(): ReactNode {
    const [count, setCount] = api.useState(0);
    api.useLayoutEffect(() => {
      mounts++;
      world.bumpBystander = () => {
        bumps++;
        setCount((previous) => previous + 1);
      };
    }, []);
    return count;
  }
  api.flushSync(() => root.render(api.createElement(Counter)));
  return () => {
    if (mounts !== 1 || container.textContent !== String(bumps)) {
      world.violations.push('the bystander root was disturbed');
    }
    root.unmount();
  };
}
