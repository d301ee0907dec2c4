// Class components. Their state goes through the same queue as that of hooks, and their lifecycle
// methods run in the same steps of the commit as layout effects.

import { sharedState } from '#core/shared-state';
import type { Context, Props } from '#core/types';
import { bailOut } from './bail-out.ts';
import { reconcileChildren } from './children.ts';
import { guard, runCallbacks } from './commit/guard.ts';
import { componentName } from './component-stack.ts';
import { shallowEqual, withoutRef } from './components.ts';
import { hasContextChanged, readContext } from './context.ts';
import { report, type CaughtError } from './errors.ts';
import { behaviours, features } from './features.ts';
import { Kind, Trait, type Fiber } from './fiber.ts';
import { Lane } from './lanes.ts';
import { markRef } from './refs.ts';
import { rootOf } from './root.ts';
import { runtime } from './runtime.ts';
import { requestLane } from './schedule.ts';
import { applyUpdates, createSnapshot, withValue, type Queue, type Snapshot } from './update-queue.ts';
import { createUpdate, dispatch, type Update } from './updates.ts';
import { Flag, type Render, type Work } from './work.ts';
