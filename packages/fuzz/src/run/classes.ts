// Class components, error boundaries among them.

import type { Component, ComponentClass, ReactNode } from 'react';
import { holds, type ClassTree } from '../program.ts';
import { createChildren } from './elements.ts';
import { nextState, withCost, type ValueProps } from './functions.ts';
import { describeError } from './trace.ts';
import type { Setter, World } from './world.ts';

interface State {
  count: number;
  hasFailed: boolean;
}

type Instance = Component<ValueProps, State>;
type GeneratedClass = ComponentClass<ValueProps, State>;

function valueOf({
  props,
  state,
  context,
}: Pick<Instance, 'props' | 'state'> & { context?: unknown }): number {
  return props.value + state.count + (typeof context === 'number' ? context : 0);
}

function setterFor(world: World, tree: ClassTree, instance: Instance): Setter {
  function callback(): void {
    world.look();
    world.reach('lifecycle', tree, 'callback', valueOf(instance));
  }
  return ({ how, amount = 1 }) => {
    if (how === 'force') return instance.forceUpdate(callback);
    if (!how) return instance.setState({ count: amount, hasFailed: false });
    instance.setState(({ count }) => {
      world.reach('pure', tree, 'reduce', count);
      return how === 'same' ? null : { count: nextState(count, amount), hasFailed: false };
    }, callback);
  };
}

export function defineClass(world: World, tree: ClassTree): ComponentClass<ValueProps> {
  const Base: typeof Component = tree.pure ? world.api.PureComponent : world.api.Component;

  class Generated extends Base<ValueProps, State> {
    hasMeasured = false;
    private cleanedUp?: () => void;

    constructor(props: ValueProps) {
      super(props);
      this.state = { count: 0, hasFailed: false };
      world.reach('pure', tree, 'constructor', props.value);
    }

    componentDidMount(): void {
      world.look();
      world.setters.set(tree.id, setterFor(world, tree, this));
      this.cleanedUp = world.expectCleanup(tree);
      world.reach('lifecycle', tree, 'didMount', valueOf(this));
    }

    componentDidUpdate(props: ValueProps, state: State, snapshot?: number): void {
      world.look();
      const note = ` was=${props.value}+${state.count}${this.hasMeasured ? ` snapshot=${snapshot}` : ''}`;
      // After `getSnapshotBeforeUpdate` has thrown, React passes on the result of an earlier call.
      this.hasMeasured = false;
      world.reach('lifecycle', tree, 'didUpdate', valueOf(this), note);
    }

    componentWillUnmount(): void {
      this.cleanedUp?.();
      // React's `this.context` can be left over from a render that was thrown away.
      world.reach(
        'lifecycle',
        tree,
        'willUnmount',
        valueOf({ props: this.props, state: this.state }),
      );
    }

    render(): ReactNode {
      const value = valueOf(this);
      const { hasFailed } = this.state;

      world.reach('render', tree, 'render', value, hasFailed ? ' failed' : '');
      return withCost(
        world,
        tree.cost,
        createChildren(world, hasFailed ? tree.fallback : tree.children, value),
      );
    }
  }

  addOptionalMembers(world, tree, Generated);
  if (tree.boundary) makeBoundary(world, tree, Generated);
  return Generated;
}

/** Runtimes act on whether these exist, so they cannot be on every class. */
function addOptionalMembers(world: World, tree: ClassTree, type: GeneratedClass): void {
  const prototype = type.prototype as Instance;
  if (tree.context !== undefined) type.contextType = world.contexts[tree.context];
  if (tree.refuses) {
    prototype.shouldComponentUpdate = function (props, state) {
      const value = valueOf({ props, state });
      world.reach('pure', tree, 'shouldUpdate', value, ` was=${valueOf(this)}`);
      return !holds(tree.refuses, value);
    };
  }
  if (tree.lifecycles === 'modern') {
    type.getDerivedStateFromProps = (props: ValueProps, state: State) => {
      world.reach('pure', tree, 'deriveState', valueOf({ props, state }));
      return props.value % 4 === 3 ? { count: 1 } : null;
    };
    prototype.getSnapshotBeforeUpdate = function (props) {
      world.look();
      world.reach('lifecycle', tree, 'snapshot', valueOf(this));
      Object.assign(this, { hasMeasured: true });
      return props.value;
    };
  }
  if (tree.lifecycles === 'legacy') {
    prototype.UNSAFE_componentWillMount = function () {
      world.reach('pure', tree, 'willMount', valueOf(this));
    };
    prototype.UNSAFE_componentWillReceiveProps = function (props) {
      world.reach('pure', tree, 'willReceiveProps', props.value);
      if (props.value % 4 === 3) this.setState({ count: 1 });
    };
    prototype.UNSAFE_componentWillUpdate = (props, state) => {
      world.reach('pure', tree, 'willUpdate', valueOf({ props, state }));
    };
  }
}

function makeBoundary(world: World, tree: ClassTree, type: GeneratedClass): void {
  if (tree.boundary === 'derive') {
    type.getDerivedStateFromError = (error: unknown) => {
      world.reach('pure', tree, 'deriveError', 0, ` ${describeError(error)}`);
      return { hasFailed: true };
    };
  }
  (type.prototype as Instance).componentDidCatch = function (error) {
    world.look();
    // Setting it again when the fallback is what failed would never end.
    if (tree.boundary === 'didCatch' && !this.state.hasFailed) this.setState({ hasFailed: true });
    world.reach('lifecycle', tree, 'didCatch', valueOf(this), ` ${describeError(error)}`);
  };
}
