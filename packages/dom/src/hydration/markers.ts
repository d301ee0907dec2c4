// The comments by which server HTML shows where its boundaries start and end.
//
//   <!--$-->  complete     <!--$?--> <!--$~-->  still streaming     <!--$!-->  left to the client
//   <!--&-->  an Activity  <!--/$--> <!--/&-->  the end

/** The text of a comment, or nothing for any other node. */
export function markerOf(node: Node): string {
  return node.nodeType === 8 ? (node as Comment).data : '';
}

export function opensBoundary(marker: string): boolean {
  return /^(\$[!?~]?|&)$/.test(marker);
}

export function closesBoundary(marker: string): boolean {
  return marker === '/$' || marker === '/&';
}

/** All the nodes of a boundary, from its first comment to its last. */
export function nodesOfBoundary(start: Node): ChildNode[] {
  const nodes: ChildNode[] = [];
  let depth = 0;
  for (let node: Node | null = start; node; node = node.nextSibling) {
    nodes.push(node as ChildNode);
    const marker = markerOf(node);
    if (opensBoundary(marker)) depth++;
    else if (closesBoundary(marker) && --depth === 0) break;
  }
  return nodes;
}

/** The start of the innermost boundary among the node's siblings that holds it. */
export function boundaryAround(inner: Node): Node | null {
  let depth = 0;
  for (let node = inner.previousSibling; node; node = node.previousSibling) {
    const marker = markerOf(node);
    if (closesBoundary(marker)) depth++;
    else if (opensBoundary(marker) && depth-- === 0) return node;
  }
  return null;
}
