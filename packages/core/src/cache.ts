// A cache lasts for one render of Server Components. Anywhere else there is none, so code that is
// shared with the server calls straight through.

export function cache<Arguments extends unknown[], Result>(
  compute: (...parameters: Arguments) => Result,
): (...parameters: Arguments) => Result {
  return (...parameters) => compute(...parameters);
}

export function cacheSignal(): AbortSignal | null {
  return null;
}
