import { CONSUMER, CONTEXT } from './symbols.ts';
import type { Context } from './types.ts';

export function createContext<Value>(defaultValue: Value): Context<Value> {
  const context = {
    $$typeof: CONTEXT,
    _currentValue: defaultValue,
    _currentValue2: defaultValue,
    _threadCount: 0,
  } as Context<Value>;
  context.Provider = context;
  context.Consumer = { $$typeof: CONSUMER, _context: context };
  // Other renderers note here that they are using the context, and expect to find null.
  if (__DEV__) Object.assign(context, { _currentRenderer: null, _currentRenderer2: null });
  return context;
}
