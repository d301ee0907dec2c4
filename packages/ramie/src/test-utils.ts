import { act as currentAct, type ActResult } from '#core/act';
import { warnOnce } from '#core/dev/warn';

/** `act` at its old address. */
export function act(callback: () => unknown): ActResult {
  if (__DEV__) {
    warnOnce(
      'act from test-utils',
      '`ReactDOMTestUtils.act` is deprecated in favor of `React.act`. The main entry exports it.',
    );
  }
  return currentAct(callback);
}
