// `Children` treats the opaque `children` prop as a flat list. Each element that comes out gets a
// key spelling the path by which it was reached, so flattening never makes two children collide:
//
//   [<a />, [<b key="x" />, <c />]]   gives the keys   .0   .1:$x   .1:1
//
// The spelling is React's, because snapshots and some libraries depend on it.

import { copyWithKeyCheck, warnIfMap } from './dev/children.ts';
import { isValidElement, makeElement } from './element.ts';
import { ELEMENT, LAZY, PORTAL } from './symbols.ts';
import { isThenable, trackThenable } from './thenable.ts';
import type { Element, LazyType, Thenable } from './types.ts';

type Mapper = (child: unknown, index: number) => unknown;

/** `path` is empty for a child that is in no list. */
type Visitor = (child: unknown, path: string) => void;

function pathSegment(child: unknown, index: number): string {
  const key = (child as Element | null | undefined)?.key;
  if (key == null) return index.toString(36);
  return '$' + ('' + key).replaceAll('=', '=0').replaceAll(':', '=2');
}

/** A slash separates the keys of two mappings, so a run of slashes within a key gets one more. */
function asPrefix(key: string): string {
  return ('' + key).replace(/\/+/g, '$&/') + '/';
}

function readOrSuspend(thenable: Thenable): unknown {
  trackThenable(thenable);
  if (thenable.status === 'fulfilled') return thenable.value;
  throw thenable.status === 'rejected' ? thenable.reason : thenable;
}

/** Visits the leaves. Holes are visited as null; functions and symbols are passed over. */
function visitLeaves(node: unknown, path: string, visit: Visitor): void {
  if (node == null || typeof node === 'boolean') return visit(null, path);
  if (typeof node === 'function' || typeof node === 'symbol') return;
  const tag = (node as Element).$$typeof;
  if (typeof node !== 'object' || tag === ELEMENT || tag === PORTAL) return visit(node, path);
  if (tag === LAZY) {
    const lazyNode = node as LazyType;
    return visitLeaves(lazyNode._init(lazyNode._payload), path, visit);
  }
  if (Symbol.iterator in node) {
    if (__DEV__) warnIfMap(node);
    const prefix = path ? path + ':' : '.';
    let index = 0;
    for (const child of node as Iterable<unknown>) {
      visitLeaves(child, prefix + pathSegment(child, index++), visit);
    }
    return;
  }
  if (isThenable(node)) return visitLeaves(readOrSuspend(node), path, visit);
  throw Error(
    `Objects are not valid as a React child (found: object with keys {${Object.keys(node).join(', ')}}).`,
  );
}

/** Adds what `child` was mapped to, keyed by `prefix`, any new key of its own, and the path. */
function collect(
  results: unknown[],
  prefix: string,
  path: string,
  child: unknown,
  mapped: unknown,
): void {
  const pathKey = path || '.' + pathSegment(child, 0);
  if (Array.isArray(mapped)) {
    const innerPrefix = asPrefix(pathKey);
    visitLeaves(mapped, '', (leaf, innerPath) =>
      collect(results, innerPrefix, innerPath, leaf, leaf),
    );
  } else if (isValidElement(mapped)) {
    const hasNewKey = mapped.key != null && mapped.key !== (child as Element | null)?.key;
    const key = prefix + (hasNewKey ? asPrefix(mapped.key!) : '') + pathKey;
    results.push(
      __DEV__
        ? copyWithKeyCheck(mapped, key, path ? child : null)
        : makeElement(mapped.type, key, mapped.props),
    );
  } else if (mapped != null) {
    results.push(mapped);
  }
}

function map(children: unknown, mapper: Mapper, self?: unknown): unknown[] | null | undefined {
  if (children == null) return children;
  const results: unknown[] = [];
  let index = 0;
  visitLeaves(children, '', (child, path) =>
    collect(results, '', path, child, mapper.call(self, child, index++)),
  );
  return results;
}

function forEach(children: unknown, callback: Mapper, self?: unknown): void {
  map(children, (child, index) => void callback.call(self, child, index));
}

function count(children: unknown): number {
  let total = 0;
  forEach(children, () => total++);
  return total;
}

function toArray(children: unknown): unknown[] {
  return map(children, (child) => child) ?? [];
}

function only(children: unknown): Element {
  if (isValidElement(children)) return children;
  throw Error('React.Children.only expected to receive a single React element child.');
}

export const Children = { map, forEach, count, toArray, only };
