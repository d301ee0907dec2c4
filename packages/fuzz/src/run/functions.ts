// Function components and their hooks.

import type { ComponentType, ReactNode } from 'react';
import { nameOf } from '../names.ts';
import { select, type EffectHook, type FunctionTree, type Hook } from '../program.ts';
import { createChildren } from './elements.ts';
import type { World } from './world.ts';

export interface ValueProps {
  value: number;
}

function Nothing(): ReactNode {
  return null;
}

/**
 * Runtimes yield between units of work, but need not agree on what is too trivial to be one. So the
 * time passes in a component of its own, which leaves a new element as a unit for after the pause.
 */
function Slow({ world, cost }: { world: World; cost: number }): ReactNode {
  world.clock.now += cost;
  world.log('task', 'slow render');
  return world.api.createElement(Nothing);
}

export function withCost(world: World, cost: number | undefined, children: ReactNode): ReactNode {
  return cost ? [world.api.createElement(Slow, { world, cost }), children] : children;
}

/** Gives a different result when updates are applied in a different order. */
export function nextState(state: number, amount: number): number {
  return (state * 2 + amount) % 23;
}

export function defineFunction(world: World, tree: FunctionTree): ComponentType<ValueProps> {
  // To build component stacks, runtimes call components without props. That fails before any logging.
  function Generated({ value }: ValueProps): ReactNode {
    let ending = ' (did not finish)';
    try {
      for (const hook of tree.hooks ?? []) value = callHook(world, hook, value);
      ending = '';
    } finally {
      world.reach('render', tree, 'render', value, ending);
    }
    return withCost(world, tree.cost, createChildren(world, tree.children, value));
  }
  if (!tree.memo) return Generated;
  if (tree.memo === 'shallow') return world.api.memo(Generated);
  return world.api.memo(Generated, (previous, next) => {
    world.reach('pure', tree, 'compare', next.value, ` was=${previous.value}`);
    return previous.value >> 1 === next.value >> 1;
  });
}

/**
 * Hands something to the script once the component is committed, so that a render that is thrown
 * away changes nothing. Insertion effects are the only ones that also run in hidden trees.
 */
function publish<Item>(world: World, registry: Map<number, Item>, hook: Hook, item: Item): void {
  world.api.useInsertionEffect(() => void registry.set(hook.id, item), []);
}

/** Calls the hook and returns the new `v`. */
function callHook(world: World, hook: Hook, value: number): number {
  const { api, setters } = world;
  switch (hook.kind) {
    case 'state':
      return value + callState(world, hook, value);
    case 'reducer': {
      const [state, dispatch] = api.useReducer((previous: number, amount: number) => {
        world.reach('pure', hook, 'reduce', previous);
        return amount ? nextState(previous, amount + (value % 2)) : previous;
      }, 0);
      publish(world, setters, hook, ({ amount = 1 }) => dispatch(amount));
      return value + state;
    }
    case 'derived': {
      const [seen, setSeen] = api.useState({ value, changes: 0 });
      if (seen.value !== value) setSeen({ value, changes: seen.changes + 1 });
      return value + seen.changes;
    }
    case 'memo':
      return api.useMemo(() => {
        world.reach('pure', hook, 'compute', value);
        return value;
      }, [value]);
    case 'context':
      return value + api.useContext(world.contexts[hook.context ?? 0]);
    case 'store':
      return value + callStore(world, hook);
    case 'effect':
      callEffect(world, hook, value);
      return value;
    case 'deferred':
      return api.useDeferredValue(value, hook.initial);
    case 'transition': {
      const [isPending, start] = api.useTransition();
      publish(world, world.transitionStarters, hook, start);
      if (isPending) world.situations.add('transition pending');
      return value + Number(isPending);
    }
    case 'optimistic': {
      const [shown, add] = api.useOptimistic(value, (previous: number, amount: number) => {
        world.reach('pure', hook, 'reduce', previous);
        return nextState(previous, amount);
      });
      publish(world, setters, hook, ({ amount = 1 }) => add(amount));
      if (shown !== value) world.situations.add('optimistic value');
      return shown;
    }
    case 'actionState': {
      const [state, dispatch, isPending] = api.useActionState(
        (previous: number, amount: number) => {
          world.reach('handler', hook, 'action', value, ` state=${previous}`);
          const next = nextState(previous, amount);
          return hook.awaits === undefined
            ? next
            : world.promises.get(hook.awaits).then(() => next);
        },
        0,
      );
      publish(world, setters, hook, ({ amount = 1 }) => dispatch(amount));
      return value + 2 * state + Number(isPending);
    }
    case 'formStatus': {
      // After an action, a render that passes through the form can make React hand out its own records.
      const { pending } = api.useFormStatus();
      if (typeof pending !== 'boolean') world.isBroken = true;
      return value + Number(pending);
    }
    case 'id': {
      // Ids made on the client count renders, including those thrown away. Only the server's are fixed.
      const id = api.useId();
      api.useInsertionEffect(
        () => world.log('effect', `${nameOf(hook)} is ${id.includes('R') ? id : 'new'}`),
        [id],
      );
      return value;
    }
    case 'check':
      world.react(hook, 'check', value, false);
      return value;
    case 'read':
      callRead(world, hook, value);
      return value;
  }
}

function callState(world: World, hook: Hook, value: number): number {
  const [state, setState] = world.api.useState(() => {
    world.reach('pure', hook, 'initialize', value);
    return 0;
  });
  publish(world, world.setters, hook, ({ how, amount = 1 }) => {
    if (!how || how === 'force') return setState(amount);
    setState((previous) => {
      world.reach('pure', hook, 'reduce', previous);
      return how === 'same' ? previous : nextState(previous, amount);
    });
  });
  return state;
}

function callStore(world: World, hook: Hook & { kind: 'store' }): number {
  const store = world.stores[hook.store ?? 0];
  const subscribe = world.api.useCallback((listener: () => void) => {
    world.reach('effect', hook, 'subscribe', store.value);
    const cleanedUp = world.expectCleanup(hook);
    store.listeners.add(listener);
    return () => {
      cleanedUp();
      store.listeners.delete(listener);
      world.reach('effect', hook, 'unsubscribe', store.value);
    };
  }, []);
  return world.api.useSyncExternalStore(
    subscribe,
    // Not logged: how often a runtime asks is its own business.
    () => {
      world.react(hook, 'getSnapshot', store.value, false);
      return store.value;
    },
    () => 0,
  );
}

function callEffect(world: World, hook: EffectHook, value: number): void {
  const { api } = world;
  const deps = hook.deps && (hook.deps === 'once' ? [] : [value]);
  const latest = hook.latest && api.useEffectEvent(() => ` latest=${value}`);
  const setUp = (): (() => void) => {
    if (hook.phase !== 'insertion') world.look();
    world.reach('effect', hook, 'setup', value, latest?.());
    const cleanedUp = world.expectCleanup(hook);
    return () => {
      cleanedUp();
      world.reach('effect', hook, 'cleanup', value, latest?.());
    };
  };
  if (hook.phase === 'insertion') api.useInsertionEffect(setUp, deps);
  else if (hook.phase === 'layout') api.useLayoutEffect(setUp, deps);
  else if (hook.phase === 'handle') api.useImperativeHandle(callAsRef, () => setUp, deps);
  else api.useEffect(setUp, deps);
}

function callAsRef(setUp: (() => () => void) | null): (() => void) | undefined {
  return setUp?.();
}

function callRead(world: World, hook: Hook & { kind: 'read' }, value: number): void {
  const { api, promises, situations } = world;
  const isMounted = api.useRef(false);
  api.useInsertionEffect(() => void (isMounted.current = true), []);
  const index = select(hook.promises, value) ?? null;
  if (index === null) return;
  if (!promises.isSettled(index)) {
    situations.add('suspended');
    if (isMounted.current) situations.add('suspended after mounting');
    if (situations.has('hydrated')) situations.add('suspended while hydrated');
  }
  if (hook.thrown) promises.readOrThrow(index);
  else api.use(promises.get(index));
}
