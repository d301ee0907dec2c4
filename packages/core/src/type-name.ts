import { CONSUMER, CONTEXT, FORWARD_REF, LAZY, MEMO, PORTAL } from './symbols.ts';
import type { ConsumerType, ForwardRefType, LazyType, MemoType } from './types.ts';

interface Named {
  $$typeof?: symbol;
  displayName?: string;
  name?: string;
}

/** Turns `react.strict_mode` into `StrictMode`. */
function builtInName(type: symbol): string | null {
  const words = /^react(\..+)/.exec(type.description ?? '')?.[1];
  return words?.replace(/[._](.)/g, (_, initial: string) => initial.toUpperCase()) ?? null;
}

/** What to call an element type in a message, or null if it has no name. Never starts a load. */
export function typeName(type: unknown): string | null {
  if (!type) return null;
  if (typeof type === 'string') return type;
  if (typeof type === 'symbol') return builtInName(type);
  const { $$typeof, displayName, name } = type as Named;
  if (typeof type === 'function') return displayName || name || null;
  if (displayName) return displayName;
  switch ($$typeof) {
    case MEMO:
      return typeName((type as MemoType).type) ?? 'Memo';
    case FORWARD_REF: {
      const inner = typeName((type as ForwardRefType).render);
      return inner ? `ForwardRef(${inner})` : 'ForwardRef';
    }
    case CONSUMER:
      return `${typeName((type as ConsumerType)._context)}.Consumer`;
    case CONTEXT:
    case PORTAL:
      return builtInName($$typeof);
    case LAZY: {
      const payload = (type as LazyType)._payload as { _result?: { default?: unknown } } | null;
      return typeName(payload?._result?.default);
    }
    default:
      return null;
  }
}
