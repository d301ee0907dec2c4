const printed = /* @__PURE__ */ new Set<string>();

/** Prints advice that would otherwise repeat on every render. `topic` says what counts as a repeat. */
export function warnOnce(topic: string, message: string, level: 'error' | 'warn' = 'error'): void {
  if (printed.has(topic)) return;
  printed.add(topic);
  console[level]('%s', message);
}
