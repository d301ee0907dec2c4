// A first-in, first-out queue. An array will not do, because `shift` moves all of a long one.

export interface Line<Item> {
  first: Place<Item> | null;
  last: Place<Item> | null;
}

interface Place<Item> {
  readonly item: Item;
  next: Place<Item> | null;
}

export function createLine<Item>(): Line<Item> {
  return { first: null, last: null };
}

export function joinLine<Item>(line: Line<Item>, item: Item): void {
  const place = { item, next: null };
  if (line.last) line.last.next = place;
  else line.first = place;
  line.last = place;
}

export function dropFirst(line: Line<unknown>): void {
  line.first = line.first!.next;
  if (line.first === null) line.last = null;
}
