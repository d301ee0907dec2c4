// How the props of form fields are read. Functions and symbols count as empty.

export function isData(value: unknown): boolean {
  return typeof value !== 'function' && typeof value !== 'symbol';
}

/** Converts as `+` does, which prefers an object's `valueOf`. */
export function toText(value: unknown): string {
  return isData(value) ? '' + (value as string) : '';
}

/** Writing a property of a field can move its caret or close its picker, so equal values are skipped. */
export function setIfDifferent<Field, Property extends keyof Field>(
  field: Field,
  property: Property,
  value: Field[Property],
): void {
  if (field[property] !== value) field[property] = value;
}
