import {
  emptyDiagram,
  flatProperties,
  shownName,
  withDescendants,
  type ClassMapping,
  type Compilation,
  type Id,
  type Schema,
  type Table,
  type TableForeignKey,
} from '@entiform/core';
import { rowsAt } from '../gather';
import { guessedLinks } from '../guessed-links';
import { hubsAmong } from '../hubs';
import { tableDrawing } from '../table-drawing';
import { tableNamed, wholeTable } from './tables';

/** Columns of one table that refer to another's, with a constraint or without. */
export interface Join {
  origin: Id;
  table: Table;
  columns: string[];
  target: Table;
  references: string[];
  /** The classes at its two ends, where it is a relation. */
  ends?: [holder: ClassMapping, target: ClassMapping];
  /** Only a column's name suggests it. */
  guessed?: boolean;
}

export interface Step {
  join: Join;
  /** It goes from the referring table to the one referred to. */
  forward: boolean;
  to: Table;
}

export interface Path {
  from: ClassMapping;
  to: ClassMapping;
  steps: Step[];
}

/** More than any number of steps, so that a path has as few hubs as it can. */
const HUB_COST = 1e6;
const MAX_CONSIDERED = 500;
const MAX_PATHS = 6;

/**
 * The shortest paths between the tables of two entities, the most telling first. One leads through a hub only if
 * there is no other way, and goes by the names of columns only if no keys lead there. Undefined if either entity has no table.
 */
export function pathsBetween(
  compilation: Compilation,
  fromId: Id,
  toId: Id,
  hubs: ReadonlySet<Id>,
): Path[] | undefined {
  const { schema, mapping } = compilation;
  const [from, to] = [fromId, toId].map((id) => mapping.classes.find(({ origin }) => origin === id));
  const [start, goal] = [from, to].map((end) => end && wholeTable(schema, end.table));
  if (!from || !to || !start || !goal) return undefined;
  const declared = joinsOf(compilation);
  const paths = shortest({ from, to, start, goal }, declared, hubs);
  if (paths.length > 0) return paths;
  const all = [...declared, ...guessedJoins(schema)];
  const references = all.map(({ table, target }) => [table.origin, target.origin] as const);
  return shortest({ from, to, start, goal }, all, hubsAmong(references, schema.tables.length));
}

function shortest(
  { from, to, start, goal }: Omit<Path, 'steps'> & Record<'start' | 'goal', Table>,
  joins: Join[],
  hubs: ReadonlySet<Id>,
): Path[] {
  // In a table that several classes share, a sibling's relation holds nothing for the rows that are asked about.
  const isOpen = ({ join: { ends }, forward }: Step, here: Table, there: Table): boolean =>
    !ends ||
    ((here !== start || areKin(from, ends[forward ? 0 : 1])) &&
      (there !== goal || areKin(to, ends[forward ? 1 : 0])));
  const exits = new Map<Table, Step[]>();
  for (const join of joins)
    for (const forward of [true, false]) {
      const [here, there] = forward ? [join.table, join.target] : [join.target, join.table];
      const step = { join, forward, to: there };
      if (isOpen(step, here, there) && !exits.get(here)?.push(step)) exits.set(here, [step]);
    }
  if (start === goal)
    return (exits.get(start) ?? []).flatMap((step) =>
      step.to === goal && (step.forward || from !== to) ? { from, to, steps: [step] } : [],
    );

  const cost = (table: Table): number => (table !== goal && hubs.has(table.origin) ? HUB_COST : 1);
  const reached = new Map([[start, { distance: 0, ways: [] as { before: Table; step: Step }[] }]]);
  for (const open = new Set([start]); open.size > 0;) {
    const distanceOf = (table: Table): number => reached.get(table)?.distance ?? Infinity;
    const before = [...open].reduce((a, b) => (distanceOf(b) < distanceOf(a) ? b : a));
    if (before === goal) break;
    open.delete(before);
    for (const step of exits.get(before) ?? []) {
      const distance = distanceOf(before) + cost(step.to);
      if (distance < distanceOf(step.to)) {
        reached.set(step.to, { distance, ways: [] });
        open.add(step.to);
      }
      if (distance === distanceOf(step.to)) reached.get(step.to)?.ways.push({ before, step });
    }
  }
  const found: Step[][] = [];
  const walkBack = (table: Table, rest: Step[]): void => {
    if (table === start) found.push(rest);
    for (const { before, step } of reached.get(table)?.ways ?? [])
      if (found.length < MAX_CONSIDERED) walkBack(before, [step, ...rest]);
  };
  walkBack(goal, []);
  const best = found.sort((a, b) => weakness(a) - weakness(b)).slice(0, MAX_PATHS);
  return together(best, 0).map((steps) => ({ from, to, steps }));
}

/** Paths that start alike are brought together, as they are drawn. */
function together(paths: Step[][], depth: number): Step[][] {
  if (paths.length < 2) return paths;
  const next = new Set(paths.map((steps) => steps[depth]));
  return [...next].flatMap((step) =>
    together(
      paths.filter((steps) => steps[depth] === step),
      depth + 1,
    ),
  );
}

/** Two rows that only refer to the same third one are hardly related; and a key that may be NULL loses rows. */
function weakness(steps: Step[]): number {
  return steps.reduce((sum, { join: { table, columns }, forward }, at) => {
    const isOptional = table.columns.some(({ name, nullable }) => nullable && columns.includes(name));
    const turn = at === 0 || forward === steps[at - 1]?.forward ? 0 : forward ? 10 : 100;
    return sum + turn + Number(isOptional);
  }, 0);
}

function areKin(a: ClassMapping, b: ClassMapping): boolean {
  return a.table !== b.table || withDescendants(a).includes(b) || withDescendants(b).includes(a);
}

function joinsOf({ schema, mapping }: Compilation): Join[] {
  const joins = new Map<string, Join>();
  const add = (
    holder: Table,
    key: Pick<TableForeignKey, 'origin' | 'columns' | 'target' | 'references'>,
    ends?: Join['ends'],
  ): void => {
    const { origin, columns, references } = key;
    const [table, target] = [wholeTable(schema, holder), wholeTable(schema, key.target)];
    if (!table || !target || columns.length === 0 || columns.length !== references.length) return;
    const id = JSON.stringify([table.schema, table.name, columns, target.schema, target.name, references]);
    const known = joins.get(id);
    // Several classes may keep a relation in one column.
    if (known && ends) known.ends = undefined;
    if (!known) joins.set(id, { origin, table, columns, target, references, ends });
  };
  for (const holder of mapping.classes)
    for (const property of flatProperties(holder.properties)) {
      if (property.kind !== 'reference') continue;
      const { origin, target, foreignKey } = property;
      const [columns = [], references = []] = [property.columns, property.referenced].map((list) =>
        list.map(({ name }) => name),
      );
      add(holder.table, foreignKey ?? { origin, columns, target: target.table, references }, [
        holder,
        target,
      ]);
    }
  for (const table of schema.tables) {
    // `INHERITS` passes on a key's columns, and not its constraint.
    const family = new Set([table]);
    for (const { inherits = [] } of family)
      for (const parent of inherits) family.add(tableNamed(schema, parent) ?? table);
    for (const { foreignKeys } of family) for (const key of foreignKeys) add(table, key);
  }
  return [...joins.values()];
}

function guessedJoins(schema: Schema): Join[] {
  const { boxes } = tableDrawing(schema, emptyDiagram(''));
  const byName = new Map(schema.tables.map((table) => [shownName(table), table]));
  const tables = new Map(boxes.map(({ id, title }) => [id, byName.get(title)]));
  return guessedLinks(boxes).flatMap(({ element: origin, from, to }) => {
    const [table, target] = [tables.get(from.box), tables.get(to.box)];
    return table && target
      ? { origin, table, columns: rowsAt(from), target, references: rowsAt(to), guessed: true }
      : [];
  });
}
