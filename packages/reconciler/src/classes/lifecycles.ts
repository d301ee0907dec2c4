// A class's part in the commit. Its lifecycle methods run in the same steps as layout effects.

import { guard, runCallbacks } from '../commit/guard.ts';
import { notify } from '../dev/observer.ts';
import { behaviours, features } from '../features.ts';
import { Kind, Trait, type Fiber } from '../fiber.ts';
import { Flag, type Work } from '../work.ts';
import { show, showInstances, type ClassState, type Instance } from './instance.ts';
import { beginClass } from './render.ts';
import { createErrorUpdate } from './updater.ts';

export function installClasses(): void {
  behaviours[Kind.Class] = { begin: beginClass, beforeMutation, layout, disconnect, reconnect };
  features.createErrorUpdate = createErrorUpdate;
  features.showInstances = showInstances;
}

function beforeMutation({ fiber, previousState }: Work): void {
  const { props, value } = previousState as ClassState;
  guard(fiber, __DEV__ && 'getSnapshotBeforeUpdate', () => {
    const measurement = (fiber.node as Instance).getSnapshotBeforeUpdate!(props, value);
    (fiber.state as ClassState).measurement = measurement;
    if (__DEV__) notify('methodEnded', fiber, 'getSnapshotBeforeUpdate', measurement);
  });
}

function layout({ fiber, flags, previousState }: Work): void {
  if (flags & Flag.New) return reconnect(fiber);
  const state = fiber.state as ClassState;
  if (flags & Flag.DidUpdate) {
    const { props, value } = previousState as ClassState;
    guard(fiber, __DEV__ && 'componentDidUpdate', () => {
      (fiber.node as Instance).componentDidUpdate!(props, value, state.measurement);
    });
  }
  runCallbacks(fiber, state);
}

/** To a class, being revealed is being mounted. Callbacks that came while it was hidden run now. */
function reconnect(fiber: Fiber): void {
  const instance = fiber.node as Instance;
  fiber.traits |= Trait.Mounted;
  if (instance.componentDidMount) {
    guard(fiber, __DEV__ && 'componentDidMount', () => instance.componentDidMount!());
  }
  runCallbacks(fiber, fiber.state as ClassState);
}

function disconnect(fiber: Fiber): void {
  const instance = fiber.node as Instance;
  const wasMounted = fiber.traits & Trait.Mounted;
  fiber.traits &= ~Trait.Mounted;
  if (!wasMounted || !instance.componentWillUnmount) return;
  show(instance, fiber.state as ClassState);
  guard(fiber, __DEV__ && 'componentWillUnmount', () => instance.componentWillUnmount!());
}
