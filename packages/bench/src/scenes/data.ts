// Test data that is the same on every run and for every runtime.

const SIZES = ['tiny', 'narrow', 'broad', 'heavy', 'light', 'coarse', 'fine'];
const COLOURS = ['amber', 'indigo', 'ochre', 'slate', 'madder', 'sage', 'ivory', 'rust', 'teal'];
const THINGS = ['loom', 'spindle', 'shuttle', 'bobbin', 'skein', 'reed', 'heddle', 'warp'];

export function labelOf(id: number): string {
  return `${SIZES[id % SIZES.length]} ${COLOURS[id % COLOURS.length]} ${THINGS[id % THINGS.length]}`;
}

export function range(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** A Fisher-Yates shuffle that depends only on its seed. */
export function shuffled<Item>(items: Item[], seed: number): Item[] {
  const result = items.slice();
  let state = seed + 1;
  for (let index = result.length - 1; index > 0; index--) {
    state = (state * 48_271) % 2_147_483_647;
    const other = state % (index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}
