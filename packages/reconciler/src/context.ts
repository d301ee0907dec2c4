// While a render is inside a provider, the context holds that provider's value, so reading is cheap.
//
// When a value changes, React searches the provider's subtree for readers. Here each provider knows
// its readers, so a change costs nothing in the components that do not read it: see readers.ts.

import type { ConsumerType, Context } from '#core/types';
import { bailOut } from './bail-out.ts';
import { reconcileChildren } from './children.ts';
import { behaviours } from './features.ts';
import { Kind, type Fiber } from './fiber.ts';
import { layTrails } from './readers.ts';
import { runtime } from './runtime.ts';
import { Flag, type Render, type Work } from './work.ts';

/** One context that a fiber read, and what it saw. */
export interface Subscription {
  readonly context: Context;
  readonly value: unknown;
  /** The provider's set of readers, if there was a provider. */
  readonly readers: Set<Fiber> | undefined;
  readonly next: Subscription | null;
}

/** A provider that the render is inside, and what it covers up. */
export interface Provision {
  readonly context: Context;
  readonly readers: Set<Fiber>;
  readonly outerValue: unknown;
  readonly outer: Provision | undefined;
}

export function installContext(): void {
  behaviours[Kind.Provider] = { begin: beginProvider };
  behaviours[Kind.Consumer] = { begin: beginConsumer };
}

function beginProvider(render: Render, work: Work, isIdle: boolean): Work | null {
  const { fiber, props } = work;
  const readers = (fiber.node ??= new Set()) as Set<Fiber>;
  const hasChanged = !Object.is(fiber.props.value, props.value);
  provide(render, work, fiber.type as Context, readers, props.value, hasChanged);
  return isIdle ? bailOut(render, work) : reconcileChildren(render, work, props.children);
}

function beginConsumer(render: Render, work: Work, isIdle: boolean): Work | null {
  if (isIdle) return bailOut(render, work);
  const renderValue = work.props.children as (value: unknown) => unknown;
  const value = readContext((work.fiber.type as ConsumerType)._context);
  return reconcileChildren(render, work, renderValue(value));
}

export function provide(
  render: Render,
  work: Work,
  context: Context,
  readers: Set<Fiber>,
  value: unknown,
  hasChanged: boolean,
): void {
  const outer = render.providers.get(context);
  const provision = { context, readers, outerValue: context._currentValue, outer };
  render.provisions.push(provision);
  render.providers.set(context, provision);
  context._currentValue = value;
  work.flags |= Flag.Provides;
  if (hasChanged) layTrails(render, work.fiber, readers);
}

export function leaveProvider(render: Render): void {
  const { context, outerValue, outer } = render.provisions.pop()!;
  context._currentValue = outerValue;
  render.providers.set(context, outer);
}

export function readContext(context: Context): unknown {
  if (!runtime.isRendering) throw new Error('Context can only be read while rendering.');
  const render = runtime.render!;
  const work = render.work!;
  const last = work.fiber.subscriptions;
  // A component that reads its one context again, unchanged, keeps its subscription.
  const isSame =
    last?.context === context &&
    last.next === work.subscriptions &&
    Object.is(last.value, context._currentValue);
  if (isSame) work.subscriptions = last;
  else subscribe(work, context, render.providers.get(context)?.readers);
  return context._currentValue;
}

/** For a boundary whose content has not rendered, and so might read any context. */
export function subscribeToAll(render: Render, work: Work): void {
  for (const { context, readers } of render.provisions) subscribe(work, context, readers);
}

function subscribe(work: Work, context: Context, readers: Set<Fiber> | undefined): void {
  const next = work.subscriptions;
  work.subscriptions = { context, value: context._currentValue, readers, next };
  work.flags |= Flag.Subscribes;
}

export function hasContextChanged(fiber: Fiber): boolean {
  for (let read = fiber.subscriptions; read !== null; read = read.next) {
    if (!Object.is(read.value, read.context._currentValue)) return true;
  }
  return false;
}

/** A fiber joins its providers' readers only at commit, so a discarded render leaves no trace. */
export function commitSubscriptions(fiber: Fiber, subscriptions: Subscription | null): void {
  let before = fiber.subscriptions;
  let after = subscriptions;
  while (before !== null && after !== null && before.readers === after.readers) {
    before = before.next;
    after = after.next;
  }
  if (before !== after) {
    for (let read = fiber.subscriptions; read; read = read.next) read.readers?.delete(fiber);
    for (let read = subscriptions; read; read = read.next) read.readers?.add(fiber);
  }
  fiber.subscriptions = subscriptions;
}
