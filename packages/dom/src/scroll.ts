// Moving a node can lose the scroll positions inside it: always without `moveBefore`, and in Firefox
// even with it. Reading a position forces a layout, so only boxes known to have scrolled are asked.

const known = /* @__PURE__ */ new WeakSet<Node>();
const scrolledBoxes = /* @__PURE__ */ new Set<WeakRef<Element>>();
let graveyard: FinalizationRegistry<WeakRef<Element>> | undefined;

/** For the commit under way, the scrolled boxes that each node is or holds. */
let boxesWithin: Map<Node, Element[]> | undefined;
const positions = /* @__PURE__ */ new Map<Element, [left: number, top: number]>();

export function noteScroll(target: Node): void {
  if (target.nodeType !== 1 || known.has(target)) return;
  known.add(target);
  const reference = new WeakRef(target as Element);
  scrolledBoxes.add(reference);
  graveyard ??= new FinalizationRegistry((gone) => scrolledBoxes.delete(gone));
  graveyard.register(target, reference);
}

/** Makes the end of the commit put the box back where it is now. */
export function keepScroll(box: Element): void {
  if (!positions.has(box)) positions.set(box, [box.scrollLeft, box.scrollTop]);
}

export function keepScrollWithin(node: Node): void {
  boxesWithin ??= findBoxes();
  boxesWithin.get(node)?.forEach(keepScroll);
}

function findBoxes(): Map<Node, Element[]> {
  const found = new Map<Node, Element[]>();
  for (const reference of scrolledBoxes) {
    const box = reference.deref();
    for (let node: Node | null | undefined = box; node; node = node.parentNode) {
      if (!found.has(node)) found.set(node, []);
      found.get(node)!.push(box!);
    }
  }
  return found;
}

export function restoreScroll(): void {
  if (!boxesWithin) return;
  for (const [box, [left, top]] of positions) {
    if (box.scrollLeft !== left || box.scrollTop !== top)
      box.scrollTo({ left, top, behavior: 'instant' });
  }
  positions.clear();
  boxesWithin = undefined;
}
