/** Reports an error as if nothing had caught it, without unwinding the caller. */
export function reportGlobalError(error: unknown): void {
  if (typeof reportError === 'function') return reportError(error);
  // What follows serves Node, with or without a simulated DOM.
  const { window, process } = globalThis;
  if (window?.ErrorEvent) {
    const message = String((error as Error | null | undefined)?.message ?? error);
    const event = new window.ErrorEvent('error', { cancelable: true, message, error });
    if (window.dispatchEvent(event)) console.error(error);
  } else if (process?.emit) {
    process.emit('uncaughtException', error as Error);
  } else {
    console.error(error);
  }
}
