// Every element that is not a tag or a Suspense boundary.

import type { Component } from '#core/component';
import { makeElement } from '#core/element';
import { legacy } from '#core/legacy';
import {
  ACTIVITY,
  CONSUMER,
  CONTEXT,
  FORWARD_REF,
  FRAGMENT,
  LAZY,
  MEMO,
  PROFILER,
  STRICT_MODE,
  SUSPENSE,
  VIEW_TRANSITION,
} from '#core/symbols';
import { formatTreeId } from '#core/tree-id';
import type {
  ConsumerType,
  Context,
  ForwardRefType,
  FunctionComponent,
  LazyType,
  MemoType,
  Props,
} from '#core/types';
import { enterViewTransition } from './animation.ts';
import { renderClass, type ServerClass } from './classes.ts';
import { renderHostElement } from './elements.ts';
import { componentAt, createFrame, placeOf } from './frames.ts';
import { callWithHooks } from './hooks.ts';
import { Output, Stage, type Task } from './request.ts';
import { contextValue, withProvided } from './scope.ts';
import { enter } from './walk.ts';

/** Enters a frame for the element and returns its children, or enters none if it shows nothing. */
export function renderComponent(
  task: Task,
  given: unknown,
  key: string | null,
  givenProps: Props,
  index: number,
): unknown {
  let type = given;
  let props = givenProps;
  const { scope } = task.frame;

  for (;;) {
    if (typeof type === 'function') {
      const frame = enter(task, type, key, index, scope);
      const children = (type.prototype as Partial<Component> | undefined)?.isReactComponent
        ? renderClass(type as ServerClass, props, scope)
        : callWithHooks(
            task,
            frame,
            type as FunctionComponent,
            withDefaults(type, props),
            undefined,
          );
      if (task.request.stage >= Stage.Aborted) throw task.request.reason;
      return children;
    }
    if (typeof type === 'string') return renderHostElement(task, type, key, props, index);
    if (typeof type === 'symbol') return renderBuiltIn(task, type, key, props, index);

    props = withDefaults(type, props);
    switch ((type as MemoType | null)?.$$typeof) {
      case MEMO:
        type = (type as MemoType).type;
        break;
      case LAZY:
        type = (type as LazyType)._init((type as LazyType)._payload);
        break;
      case FORWARD_REF: {
        const { ref = null, ...others } = props;
        const frame = enter(task, type, key, index, scope);
        return callWithHooks(task, frame, (type as ForwardRefType).render, others, ref);
      }
      case CONTEXT:
        enter(task, type, key, index, withProvided(scope, type as Context, props.value));
        return props.children;
      case CONSUMER: {
        const renderValue = props.children as (value: unknown) => unknown;
        enter(task, type, key, index, scope);
        return renderValue(contextValue(scope, (type as ConsumerType)._context));
      }
      default:
        throw invalidType(task, type);
    }
  }
}

function withDefaults(type: unknown, props: Props): Props {
  return type && legacy.resolveProps ? legacy.resolveProps(type, props) : props;
}

function renderBuiltIn(
  task: Task,
  type: symbol,
  key: string | null,
  props: Props,
  index: number,
): unknown {
  const { request } = task;
  const { scope } = task.frame;
  if (type === FRAGMENT || type === STRICT_MODE || type === PROFILER) {
    enter(task, type, key, index, scope);
  } else if (type === ACTIVITY) {
    if (props.mode === 'hidden') return null;
    const hasMarkers = request.output !== Output.StaticMarkup;
    enter(task, type, key, index, scope).closing = hasMarkers ? '<!--/&-->' : '';
    if (hasMarkers) task.html += '<!--&-->';
    task.endsInText = false;
  } else if (type === VIEW_TRANSITION) {
    const isUnnamed = (props.name ?? 'auto') === 'auto';
    const place = placeOf(createFrame(task.frame, type, key, index, scope));
    const name = isUnnamed ? formatTreeId(request.prefix, place, 0) : (props.name as string);
    // A string has no reveals to animate.
    const inner =
      request.output < Output.String ? enterViewTransition(request, scope, props, name) : scope;
    enter(task, type, key, index, inner).tookId = isUnnamed;
  } else if (type === SUSPENSE) {
    // It came out of a lazy type.
    enter(task, null, key, index, scope);
    return makeElement(type, key, props);
  } else {
    throw invalidType(task, type);
  }
  return props.children;
}

function invalidType(task: Task, type: unknown): Error {
  const found = type === null ? type : typeof type;
  return Error(
    `Element type is invalid: got ${found} in ${componentAt(task.frame)}. Check its imports.`,
  );
}
