import { dependencyOrder } from '@entiform/core';
import type { SeedReference, SeedTable } from './seed-table';

export interface FillGroup {
  tables: SeedTable[];
  /** Its tables refer to each other, or the one to itself, so they are filled by one statement. */
  cyclic: boolean;
}

/** The strongly connected components of the references among `tables`, each after those that it refers to. */
export function fillOrder(
  tables: readonly SeedTable[],
  counts: (reference: SeedReference) => boolean = () => true,
): FillGroup[] {
  const referrers = new Map(tables.map((table) => [table, [] as SeedTable[]]));
  const targets = (table: SeedTable): SeedTable[] =>
    table.references
      .filter(counts)
      .map(({ keys }) => keys.table)
      .filter((target) => referrers.has(target));
  for (const table of tables) for (const target of targets(table)) referrers.get(target)?.push(table);

  // Kosaraju's algorithm.
  const placed = new Set<SeedTable>();
  const groups: FillGroup[] = [];
  for (const first of dependencyOrder(tables, (table) => referrers.get(table) ?? []).reverse()) {
    if (placed.has(first)) continue;
    const members = dependencyOrder([first], (table) =>
      targets(table).filter((target) => !placed.has(target)),
    );
    for (const table of members) placed.add(table);
    groups.push({ tables: members, cyclic: members.length > 1 || targets(first).includes(first) });
  }
  return groups;
}
