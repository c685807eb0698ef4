import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import type { Affinity } from './affinity';
import { grouped, type Table } from './tables';

/** As many cards as can be read on one screen. */
const MOST_SETS = 24;
const FEWEST_TABLES = 3;
/** A set of up to this many is read at once, and needs no dividing. */
const COMFORTABLE = 18;
/** A schema or folder is its author's own division, and is kept whole up to this size. */
const LARGEST_HOME = 30;

type Sets = Table[][];

/** Sets of tables that belong together, and those that have nothing to do with any set. Views have no say. */
export function communitiesOf(tables: Table[], affinity: Affinity): { sets: Sets; loners: Table[] } {
  const homes = [...grouped(tables, ({ home }) => [home]).values()].filter(
    ({ length }) => length >= FEWEST_TABLES,
  );
  const wanted = Math.min(MOST_SETS, Math.max(homes.length, Math.ceil(1.4 * Math.sqrt(tables.length))));
  const largest = Math.max(
    Math.min(COMFORTABLE, tables.length * 0.4),
    FEWEST_TABLES,
    (1.6 * tables.length) / wanted,
  );
  const divided = (set: Table[], resolution: number): Sets => {
    const parts = detect(set, affinity, resolution);
    return parts.flatMap((part) =>
      part.length <= largest ? [part] : divided(part, parts.length > 1 ? 0.7 : resolution * 1.3),
    );
  };

  const homeOf = indexOf(homes);
  const homeless = tables.filter((table) => {
    if (homeOf.has(table)) return false;
    const all = [...(affinity.get(table)?.values() ?? [])].reduce((sum, weight) => sum + weight, 0);
    const [home] =
      [...pullsOn([table], affinity, homeOf)].find(([, pull]) => pull > Math.max(0.5, all / 2)) ?? [];
    home?.push(table);
    return !home;
  });
  const sets = [
    ...homes.flatMap((home) => (home.length > Math.max(LARGEST_HOME, largest) ? divided(home, 0.7) : [home])),
    ...divided(homeless, 1),
  ];
  return merged(sets, affinity, wanted, largest);
}

/** Puts each newcomer into the set that draws it most. Returns those that none does. */
export function attach(newcomers: Table[], sets: Sets, affinity: Affinity): Table[] {
  const setOf = indexOf(sets);
  return newcomers.filter((table) => {
    const [best] = [...pullsOn([table], affinity, setOf)].sort((a, b) => b[1] - a[1]);
    best?.[0].push(table);
    if (best) setOf.set(table, best[0]);
    return !best;
  });
}

function indexOf(sets: Sets): Map<Table, Table[]> {
  return new Map(sets.flatMap((set) => set.map((table) => [table, set])));
}

/** How strongly each other set draws these tables. */
function pullsOn(
  tables: Table[],
  affinity: Affinity,
  setOf: ReadonlyMap<Table, Table[]>,
): Map<Table[], number> {
  const pulls = new Map<Table[], number>();
  for (const table of tables)
    for (const [other, weight] of affinity.get(table) ?? []) {
      const set = setOf.get(other);
      if (set && set !== tables) pulls.set(set, (pulls.get(set) ?? 0) + weight);
    }
  return pulls;
}

function detect(tables: Table[], affinity: Affinity, resolution: number): Sets {
  const graph = new UndirectedGraph();
  const nodes = new Map(tables.map((table, at) => [table, at]));
  for (const at of nodes.values()) graph.addNode(at);
  for (const [table, at] of nodes)
    for (const [other, weight] of affinity.get(table) ?? []) {
      const to = nodes.get(other);
      if (to !== undefined && to > at) graph.addEdge(at, to, { weight });
    }
  // With no random walk, the same schema always gives the same sets.
  const communities = louvain(graph, { resolution, randomWalk: false });
  return [...grouped(tables, (table) => [communities[nodes.get(table) ?? 0]]).values()];
}

/** Joins the smallest set to the one that draws it most, until they are few enough and none is tiny. */
function merged(
  sets: Sets,
  affinity: Affinity,
  wanted: number,
  largest: number,
): { sets: Sets; loners: Table[] } {
  const setOf = indexOf(sets);
  const loners: Table[] = [];
  for (;;) {
    const smallest = sets.sort((a, b) => b.length - a.length).at(-1);
    if (!smallest || (sets.length <= wanted && smallest.length >= FEWEST_TABLES)) return { sets, loners };
    sets.pop();
    const appeal = ([{ length }, pull]: [Table[], number]): number =>
      pull / Math.sqrt(length) / (length + smallest.length > largest ? 4 : 1);
    const pulls = [...pullsOn(smallest, affinity, setOf)].sort((a, b) => appeal(b) - appeal(a));
    // All the leaves of a hub are drawn to its set, which must not grow without end.
    const [roomy] =
      pulls.find(([{ length }]) => length + smallest.length <= Math.max(LARGEST_HOME, 1.25 * largest)) ?? [];
    const into = roomy ?? (pulls.length > 0 || smallest.length >= FEWEST_TABLES ? sets.at(-1) : undefined);
    (into ?? loners).push(...smallest);
    for (const table of smallest) {
      if (into) setOf.set(table, into);
      else setOf.delete(table);
    }
  }
}
