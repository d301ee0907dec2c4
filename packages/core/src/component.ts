// The base classes. They are functions rather than classes because subclasses compiled to ES5 call
// them without `new`, and their methods are enumerable because mixin helpers copy them.

import { addRemovedMethodWarnings, warnNotMounted } from './dev/component.ts';
import type { Props } from './types.ts';

/** How an instance reaches its renderer, which sets `updater` after constructing it. */
export interface Updater {
  enqueueSetState(instance: object, change: unknown, callback: unknown, caller?: string): void;
  enqueueReplaceState?(instance: object, state: unknown, callback: unknown): void;
  enqueueForceUpdate(instance: object, callback: unknown, caller?: string): void;
  isMounted?(instance: object): boolean;
}

export interface Component {
  props: Props;
  context: unknown;
  refs: object;
  updater: Updater;
  isReactComponent: object;
  isPureReactComponent?: boolean;
  setState(change: unknown, callback?: unknown): void;
  forceUpdate(callback?: unknown): void;
}

export interface ComponentConstructor {
  new (props: Props, context?: unknown, updater?: Updater): Component;
  prototype: Component;
}

const NO_REFS = /* @__PURE__ */ Object.freeze({});

const unmountedUpdater: Updater = {
  isMounted: () => false,
  enqueueSetState(instance) {
    if (__DEV__) warnNotMounted(instance, 'setState');
  },
  enqueueReplaceState(instance) {
    if (__DEV__) warnNotMounted(instance, 'replaceState');
  },
  enqueueForceUpdate(instance) {
    if (__DEV__) warnNotMounted(instance, 'forceUpdate');
  },
};

const methods = {
  isReactComponent: {},
  setState(this: Component, change: unknown, callback?: unknown): void {
    if (change != null && typeof change !== 'object' && typeof change !== 'function') {
      throw Error(
        `setState takes an object of state variables or a function, not a ${typeof change}.`,
      );
    }
    this.updater.enqueueSetState(this, change, callback, 'setState');
  },
  forceUpdate(this: Component, callback?: unknown): void {
    this.updater.enqueueForceUpdate(this, callback, 'forceUpdate');
  },
};

function defineComponent(): ComponentConstructor {
  function Component(this: Component, props: Props, context?: unknown, updater?: Updater): void {
    this.props = props;
    this.context = context;
    this.refs = NO_REFS;
    this.updater = updater || unmountedUpdater;
  }
  Object.assign(Component.prototype, methods);
  if (__DEV__) addRemovedMethodWarnings(Component.prototype as object);
  return Component as unknown as ComponentConstructor;
}

function definePureComponent(): ComponentConstructor {
  function PureComponent(
    this: Component,
    props: Props,
    context?: unknown,
    updater?: Updater,
  ): void {
    Reflect.apply(Component, this, [props, context, updater]);
  }
  Object.setPrototypeOf(PureComponent.prototype, Component.prototype);
  Object.assign(PureComponent.prototype, methods, { isPureReactComponent: true });
  return PureComponent as unknown as ComponentConstructor;
}

export const Component = /* @__PURE__ */ defineComponent();

/** A component that renders again only when its props or state differ, compared field by field. */
export const PureComponent = /* @__PURE__ */ definePureComponent();
