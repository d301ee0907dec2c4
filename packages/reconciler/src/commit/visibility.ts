// Hiding and revealing reach components that did not render, and so are not in the list of changes.
// These walks visit them in the order of an unmount or a mount. Each stops at content further in
// that is hidden on its own account.

import { notify } from '../dev/observer.ts';
import { behaviours, features } from '../features.ts';
import { isHostNode, Kind, Trait, walk, type Fiber } from '../fiber.ts';
import { cleanUpEffects, setUpEffects } from '../hooks/effects.ts';
import { attachRef, detachRef } from '../refs.ts';
import { runtime } from '../runtime.ts';
import { Flag } from '../work.ts';
import { announceMount } from './commit.ts';

function isShownWith(top: Fiber, fiber: Fiber): boolean {
  return fiber === top || !(fiber.traits & Trait.Hidden);
}

/** Only the outermost host nodes need hiding, and those inside portals. */
export function setHostNodesHidden(top: Fiber, isHidden: boolean): void {
  const { host } = runtime.commit!;
  const isCovered = [false];
  walk(
    top,
    (fiber) => {
      const isNode = isHostNode(fiber);
      if (isNode && !isCovered.at(-1)) {
        if (__DEV__) notify('hostChanged', fiber, isHidden ? 'hide' : 'show');
        (behaviours[fiber.kind]?.setHidden ?? host.setHidden)(fiber, isHidden);
      }
      isCovered.push(isNode || (fiber.kind !== Kind.Portal && isCovered.at(-1)!));
      return isShownWith(top, fiber) && (!isNode || !!features.hasPortals);
    },
    () => isCovered.pop(),
  );
}

/** Undoes what the layout step did for one fiber. Does nothing the second time. */
export function disconnectFiber(fiber: Fiber): void {
  if (fiber.traits & Trait.HasSyncEffects) cleanUpEffects(fiber, Flag.Layout, false);
  detachRef(fiber, fiber.props);
  behaviours[fiber.kind]?.disconnect?.(fiber);
}

export function disconnectLayout(top: Fiber): void {
  walk(top, (fiber) => {
    disconnectFiber(fiber);
    if (isHostNode(fiber)) features.hostNodeChanged?.(fiber, false);
    return isShownWith(top, fiber);
  });
}

export function connectLayout(top: Fiber): void {
  walk(
    top,
    (fiber) => {
      if (isHostNode(fiber)) features.hostNodeChanged?.(fiber, true);
      if (fiber.kind === Kind.Fragment && fiber.traits & Trait.TakesRef) attachRef(fiber);
      return isShownWith(top, fiber);
    },
    (fiber) => {
      if (fiber.traits & Trait.HasSyncEffects) setUpEffects(fiber, Flag.Layout, false);
      if (fiber.traits & Trait.AwaitsMount) announceMount(runtime.commit!.host, fiber);
      behaviours[fiber.kind]?.reconnect?.(fiber);
      if (fiber.kind !== Kind.Fragment && fiber.traits & Trait.TakesRef) attachRef(fiber);
    },
  );
}

export function disconnectPassive(top: Fiber): void {
  walk(top, (fiber) => {
    if (fiber.traits & Trait.HasPassiveEffects) cleanUpEffects(fiber, Flag.Passive, false);
    const goesOn = fiber.kind !== Kind.Offscreen || (fiber.traits & Trait.PassiveConnected) !== 0;
    fiber.traits &= ~Trait.PassiveConnected;
    return goesOn;
  });
}

export function connectPassive(top: Fiber): void {
  walk(
    top,
    (fiber) => {
      if (fiber.kind === Kind.Offscreen && !(fiber.traits & Trait.Hidden)) {
        fiber.traits |= Trait.PassiveConnected;
      }
      return fiber.kind !== Kind.Offscreen || (fiber.traits & Trait.PassiveConnected) !== 0;
    },
    (fiber) => {
      if (fiber.traits & Trait.HasPassiveEffects) setUpEffects(fiber, Flag.Passive, false);
    },
  );
}
