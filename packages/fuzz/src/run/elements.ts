// Makes the elements that a tree stands for, given `v`.

import type { ElementType, ReactNode } from 'react';
import { nameOf } from '../names.ts';
import {
  holds,
  select,
  type ClassTree,
  type ElementTree,
  type FieldTree,
  type FunctionTree,
  type Tree,
} from '../program.ts';
import { defineClass } from './classes.ts';
import { defineFunction } from './functions.ts';
import { refFor } from './refs.ts';
import type { World } from './world.ts';

type Props = Record<string, unknown>;

/** One child is passed alone and several as an array, as JSX does. */
export function createChildren(world: World, trees: Tree[] | undefined, value: number): ReactNode {
  if (!trees?.length) return null;
  if (trees.length === 1) return create(world, trees[0], value);
  return trees.map((tree) => create(world, tree, value));
}

export function createGroup(
  world: World,
  type: ElementType,
  props: Props | null,
  trees: Tree[] | undefined,
  value: number,
): ReactNode {
  return world.api.createElement(type, props, createChildren(world, trees, value));
}

function create(world: World, tree: Tree, value: number): ReactNode {
  const { api } = world;
  switch (tree.kind) {
    case 'text':
      return `${tree.differsOnServer && world.isServer ? 'server' : value};`;
    case 'element':
      return createGroup(world, 'div', elementProps(world, tree, value), tree.children, value);
    case 'field':
      return createField(world, tree, value);
    case 'form':
      return createGroup(world, 'form', formProps(world, tree, value), tree.children, value);
    case 'function':
    case 'class':
      return createComponent(world, tree, tree.isolated ? 0 : value);
    case 'fragment':
      return createGroup(
        world,
        api.Fragment,
        tree.keyed ? { key: `${world.numberOf(tree)}-${value % 2}` } : null,
        tree.children,
        value,
      );
    case 'constant':
      if (!world.constants.has(tree))
        world.constants.set(tree, createChildren(world, tree.children, 0));
      return world.constants.get(tree);
    case 'if':
      return createChildren(world, holds(tree.when, value) ? tree.children : tree.fallback, value);
    case 'list':
      return createList(world, tree.children ?? [], select(tree.orders, value), value);
    case 'provider':
      return createGroup(world, world.contexts[tree.context ?? 0], { value }, tree.children, value);
    case 'portal':
      return createPortal(world, tree, value);
    case 'suspense':
      return createGroup(
        world,
        api.Suspense,
        { fallback: createChildren(world, tree.fallback, value) },
        tree.children,
        value,
      );
    case 'activity':
      return createGroup(
        world,
        api.Activity,
        { mode: holds(tree.when, value) ? 'hidden' : 'visible' },
        tree.children,
        value,
      );
    case 'promise':
      return world.promises.get(tree.promise);
  }
}

function createList(
  world: World,
  items: Tree[],
  order: number[] | undefined,
  value: number,
): ReactNode {
  const { api } = world;
  // Shrinking an order can repeat a position, and keys must stay unique.
  const positions = [...new Set(order ?? items.keys())].filter(
    (position) => position < items.length,
  );
  return positions.map((position) => {
    const item = create(world, items[position], value);
    const key = `item${position}`;
    return api.isValidElement(item) && item.key === null
      ? api.cloneElement(item, { key })
      : api.createElement(api.Fragment, { key }, item);
  });
}

function createComponent(world: World, tree: FunctionTree | ClassTree, value: number): ReactNode {
  const { api } = world;
  let type = world.types.get(tree);
  if (!type) {
    const loaded = tree.kind === 'class' ? defineClass(world, tree) : defineFunction(world, tree);
    const { lazy } = tree;
    type =
      lazy === undefined
        ? loaded
        : api.lazy(() => world.promises.thenable(lazy, { default: loaded }, world.isServer));
    world.types.set(tree, type);
  }
  const ref = tree.kind === 'class' && refFor(world, tree, value);
  return api.createElement(type, ref ? { value, ref } : { value });
}

function createPortal(world: World, tree: Tree & { kind: 'portal' }, value: number): ReactNode {
  const { api } = world;
  const children = createChildren(world, tree.children, value);
  const portal = world.isServer
    ? null
    : api.createPortal(children, world.page.container(`portal${tree.id}`));
  if (!world.program.hydrate) return portal;
  // The server cannot render portals, so apps show them once hydration is over.
  if (!world.types.has(tree)) {
    world.types.set(tree, (props: { children: ReactNode }) => {
      const shown = props.children;
      return api.useSyncExternalStore(
        subscribeToNothing,
        () => true,
        () => false,
      )
        ? shown
        : null;
    });
  }
  return api.createElement(world.types.get(tree)!, null, portal);
}

function subscribeToNothing(): () => void {
  return () => {};
}

function elementProps(world: World, tree: ElementTree, value: number): Props {
  const props: Props = { id: nameOf(tree), title: value, ref: refFor(world, tree, value) };
  if (tree.clickable) props.onClick = () => world.reach('handler', tree, 'click', value);
  return props;
}

function formProps(world: World, tree: Tree & { kind: 'form' }, value: number): Props {
  const props: Props = { id: nameOf(tree), title: value };
  props.action = () => {
    world.reach('handler', tree, 'action', value);
    return tree.awaits === undefined ? undefined : world.promises.get(tree.awaits);
  };
  return props;
}

function createField(world: World, tree: FieldTree, value: number): ReactNode {
  const { createElement } = world.api;
  const props: Props = { id: nameOf(tree) };
  props.onChange = ({ target }: { target: HTMLInputElement }) => {
    const entered = tree.control === 'checkbox' ? target.checked : target.value;
    world.reach('handler', tree, 'change', value, ` entered=${entered}`);
  };
  if (tree.control === 'checkbox') {
    props[tree.uncontrolled ? 'defaultChecked' : 'checked'] = value % 2 === 1;
    return createElement('input', { ...props, type: 'checkbox' });
  }
  props[tree.uncontrolled ? 'defaultValue' : 'value'] = String(value % 4);
  if (tree.control !== 'select') return createElement(tree.control ?? 'input', props);
  return createElement(
    'select',
    props,
    ['0', '1', '2', '3'].map((key) => createElement('option', { key, value: key })),
  );
}
