import type { MarkupNode } from './node.js';

/** Returns the tags together with all their ancestors. */
export function withAncestors<Node extends MarkupNode>(tags: Iterable<Node>): Set<Node> {
  const all = new Set<Node>();
  for (const tag of tags) {
    for (let at: Node | null = tag; at && !all.has(at); at = at.parentElement as Node) all.add(at);
  }
  return all;
}
