/**
 * Keeps the items' order, but moves what an item needs ahead of it. A cycle is cut where it is found.
 * It does not recurse, so a chain may be of any length.
 */
export function dependencyOrder<Item>(items: Iterable<Item>, needs: (item: Item) => Iterable<Item>): Item[] {
  const ordered: Item[] = [];
  const seen = new Set<Item>();
  const path: { item?: Item; rest: Iterator<Item> }[] = [{ rest: items[Symbol.iterator]() }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = top.rest.next();
    if (next.done) {
      path.pop();
      if (top.item !== undefined) ordered.push(top.item);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      path.push({ item: next.value, rest: needs(next.value)[Symbol.iterator]() });
    }
  }
  return ordered;
}
