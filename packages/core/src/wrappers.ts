// Element types that wrap a component. They only hold it: a renderer gives them their meaning.

import { checkForwardRef, checkMemo, shareDisplayName } from './dev/wrappers.ts';
import { FORWARD_REF, MEMO } from './symbols.ts';
import type { ForwardRefType, FunctionComponent, MemoType } from './types.ts';

export function memo(type: unknown, compare: MemoType['compare'] = null): MemoType {
  const wrapper = { $$typeof: MEMO, type, compare };
  if (__DEV__) {
    checkMemo(type);
    shareDisplayName(wrapper, type);
  }
  return wrapper;
}

export function forwardRef(render: FunctionComponent): ForwardRefType {
  const wrapper = { $$typeof: FORWARD_REF, render };
  if (__DEV__) {
    checkForwardRef(render);
    shareDisplayName(wrapper, render);
  }
  return wrapper;
}
