// A portal's children live in another container, but stay in the tree for context, events and errors.

import { beginFragment } from './begin.ts';
import { behaviours, features } from './features.ts';
import { Kind } from './fiber.ts';
import { setHostScope } from './host-elements.ts';

export function installPortals(): void {
  features.hasPortals = true;
  behaviours[Kind.Portal] = {
    begin(render, work, isIdle) {
      setHostScope(work, render.host.containerScope(work.fiber.node));
      return beginFragment(render, work, isIdle);
    },
  };
}
