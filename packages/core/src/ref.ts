export function createRef(): { current: unknown } {
  const ref = { current: null };
  return __DEV__ ? Object.seal(ref) : ref;
}
