// Draws a box around what a fiber shows.

import { inspect } from 'ramie/trace';

const box = Object.assign(document.createElement('div'), { id: 'highlight', hidden: true });
document.documentElement.append(box);

export function highlight(container: Node, id: number | null): void {
  const tree = inspect(container);
  const start = tree.findIndex((entry) => entry.id === id);
  const end = tree.findIndex((entry, index) => index > start && entry.depth <= tree[start]?.depth);
  const nodes =
    start < 0
      ? []
      : tree.slice(start, end < 0 ? undefined : end).flatMap(({ domNode }) => domNode ?? []);
  box.hidden = nodes.length === 0;
  if (box.hidden) return;

  const range = document.createRange();
  range.setStartBefore(nodes[0]);
  range.setEndAfter(nodes.findLast((node) => node.parentNode === nodes[0].parentNode)!);
  const { left, top, width, height } = range.getBoundingClientRect();
  Object.assign(box.style, {
    left: `${left + scrollX}px`,
    top: `${top + scrollY}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
}
