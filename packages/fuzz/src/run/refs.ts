import type { Ref } from 'react';
import { nameOf } from '../names.ts';
import type { RefHolder } from '../program.ts';
import type { World } from './world.ts';

export function refFor(world: World, holder: RefHolder, value: number): Ref<unknown> | undefined {
  if (!holder.ref) return undefined;
  if (!holder.stable) return createRef(world, holder, value);
  if (!world.refs.has(holder)) world.refs.set(holder, createRef(world, holder, 0));
  return world.refs.get(holder);
}

function createRef(world: World, holder: RefHolder, value: number): Ref<unknown> {
  let attached: unknown = null;
  let cleanedUp: (() => void) | undefined;

  function receive(target: unknown): void {
    if (target) world.look();
    // A class instance has no place in the document, and shows as not connected.
    const isConnected = ((target ?? attached) as Partial<Node> | null)?.isConnected;
    attached = target;
    if (target) cleanedUp = world.expectCleanup(holder);
    else cleanedUp?.();
    // React does not catch what an object's setter throws here, and its root never recovers.
    if (!target && holder.ref === 'object') return world.log('ref', `detach ${nameOf(holder)}`);
    world.reach(
      'ref',
      holder,
      target ? 'attach' : 'detach',
      value,
      isConnected ? ' connected' : '',
    );
  }

  if (holder.ref === 'callback') return receive;
  if (holder.ref === 'object') {
    return Object.defineProperty({ current: null }, 'current', {
      get: () => attached,
      set: receive,
    });
  }
  return (target: unknown) => {
    if (!target) world.log('ref', 'null passed to a ref with a clean-up');
    receive(target);
    return () => receive(null);
  };
}
