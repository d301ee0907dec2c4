// An app can load ramie twice: the ES module for itself, say, and CommonJS for a dependency. Both
// copies must act as one, so mutable state lives on the global object and the first copy makes it.

const registry = globalThis as Record<symbol, unknown>;

/** State whose field names are React's, which every version of ramie can therefore share. */
export function publicState<State>(name: string, initial: State): State {
  return (registry[Symbol.for('ramie.' + name)] ??= initial) as State;
}

/** State whose field names the build may shorten, shared only among copies of the same build. */
export function sharedState<State>(name: string, initial: State): State {
  return publicState(name + __BUILD__, initial);
}
