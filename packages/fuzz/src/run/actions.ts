// Carries out actions, for the script and for user code alike.

import { elementId } from '../names.ts';
import type { Action } from '../program.ts';
import { happyWindow } from './page.ts';
import { renderRoot } from './roots.ts';
import { Fault } from './trace.ts';
import type { World } from './world.ts';

/** `origin` names whatever is acting, for the faults that it throws. */
export function perform(world: World, actions: Action[] | undefined, origin: string): void {
  for (const action of actions ?? []) performOne(world, action, origin);
}

function performOne(world: World, action: Action, origin: string): void {
  switch (action.kind) {
    case 'set':
      return world.setters.get(action.target)?.(action);
    case 'store': {
      const store = world.stores[action.store ?? 0];
      store.value += action.amount ?? 1;
      return [...store.listeners].forEach((listener) => listener());
    }
    case 'settle':
      return world.promises.settle(action.promise, !!action.rejects);
    case 'flushSync':
      return world.api.flushSync(() => perform(world, action.actions, origin));
    case 'during': {
      const event = new happyWindow.MouseEvent(action.continuous ? 'mousemove' : 'click');
      return during(world, event, () => perform(world, action.actions, origin));
    }
    case 'transition':
      return transition(world, action, origin);
    case 'interact':
      return interact(world, action.target, action.amount ?? 1);
    case 'render':
      return renderRoot(world, action.root ?? 0, action.amount ?? 0);
    case 'unmount':
      return world.roots[action.root ?? 0]?.unmount();
    case 'bystander':
      return world.bumpBystander?.();
    case 'throw':
      throw new Fault(origin);
  }
}

function transition(world: World, action: Action & { kind: 'transition' }, origin: string): void {
  const start = world.transitionStarters.get(action.target ?? 0) ?? world.api.startTransition;
  start(() => {
    perform(world, action.actions, origin);
    if (action.awaits === undefined) return undefined;
    return world.promises.get(action.awaits).then(() => perform(world, action.after, origin));
  });
}

/** Runtimes read `window.event` to choose a priority. */
function during(world: World, event: Event, callback: () => void): void {
  const outer = world.globals.event;
  world.globals.event = event;
  try {
    callback();
  } finally {
    world.globals.event = outer;
  }
}

function interact(world: World, id: number, amount: number): void {
  const element = world.page.document.querySelector<HTMLInputElement>(`[id="${elementId(id)}"]`);
  if (!element) return;
  const options = { bubbles: true, cancelable: true };
  let event: Event;
  if (element.localName === 'form') {
    event = new happyWindow.SubmitEvent('submit', options);
  } else if (element.localName === 'div' || element.type === 'checkbox') {
    event = new happyWindow.MouseEvent('click', options);
  } else {
    // Like typing, the prototype's setter goes unnoticed by a runtime that watches `value`.
    Reflect.set(Object.getPrototypeOf(element) as object, 'value', String(amount), element);
    event = new happyWindow.Event(element.localName === 'select' ? 'change' : 'input', options);
  }
  during(world, event, () => element.dispatchEvent(event));
}
