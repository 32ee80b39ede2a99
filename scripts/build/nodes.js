/** A syntax tree's nodes, parents first. Omits the children of the nodes that `isLeaf` accepts. */
export function* nodesOf(node, isLeaf) {
  yield node;
  if (isLeaf?.(node)) return;
  for (const child of Object.values(node).flat()) if (child?.type) yield* nodesOf(child, isLeaf);
}
