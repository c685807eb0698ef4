import type { Id } from '@entiform/core';
import type { LayoutGraph } from './graph';

type Nodes = LayoutGraph['nodes'];

/** About as many boxes as one layered drawing shows well. */
const MAX_SIZE = 24;

/**
 * Splits the nodes into sets that are closely linked, each in the order of its first node. A group that the user made
 * is one set. Sets merge in rounds, the pair with the most links for its size first.
 */
export function neighbourhoods({ nodes, edges }: LayoutGraph): Nodes[] {
  const sets = new Map<Id, Nodes>();
  const setOf = new Map<Id, Id>();
  for (const node of nodes) {
    const key = node.group ?? node.id;
    sets.set(key, [...(sets.get(key) ?? []), node]);
    if (node.group === undefined) setOf.set(node.id, key);
  }
  const sizeOf = (key: Id): number => sets.get(key)?.length ?? 0;

  for (let merged = true; merged;) {
    const pairs = new Map<string, { a: Id; b: Id; weight: number }>();
    for (const { from, to, inheritance } of edges) {
      const [a, b] = [setOf.get(from), setOf.get(to)].sort();
      if (a === undefined || b === undefined || a === b || sizeOf(a) + sizeOf(b) > MAX_SIZE) continue;
      const pair = pairs.get(`${a} ${b}`) ?? { a, b, weight: 0 };
      pair.weight += (inheritance ? 4 : 1) / (sizeOf(a) * sizeOf(b));
      pairs.set(`${a} ${b}`, pair);
    }
    const busy = new Set<Id>();
    for (const { a, b } of [...pairs.values()].sort((one, other) => other.weight - one.weight)) {
      if (busy.has(a) || busy.has(b)) continue;
      busy.add(a).add(b);
      for (const node of sets.get(b) ?? []) {
        sets.get(a)?.push(node);
        setOf.set(node.id, a);
      }
      sets.delete(b);
    }
    merged = busy.size > 0;
  }
  const order = new Map(nodes.map((node, at) => [node, at]));
  const byOrder = (a: Nodes[number] | undefined, b: Nodes[number] | undefined): number =>
    a && b ? (order.get(a) ?? 0) - (order.get(b) ?? 0) : 0;
  return [...sets.values()].map((set) => set.sort(byOrder)).sort(([a], [b]) => byOrder(a, b));
}
