import type { Compilation } from '../mapping/mapping';
import {
  quoteQualified,
  type Column,
  type EnumType,
  type QualifiedName,
  type SchemaSequence,
  type Table,
} from '../postgres';
import { dependencyOrder } from '../print/ddl/dependency-order';
import { MigrationError, type Rename } from './migration';
import { Pairs } from './pairs';
import { parentsOf, plainName, sideOf, type Side, type Storage } from './side';

/** What is what in two versions of a schema. Whatever is unpaired is dropped or added. */
export interface Comparison {
  before: Side;
  after: Side;
  tables: Pairs<Table>;
  columns: Pairs<Column>;
  classes: Pairs<Storage>;
  enums: Pairs<EnumType>;
  sequences: Pairs<SchemaSequence>;
}

const byOrigin = ({ origin }: { origin: string }): string => origin;
const byName = (named: QualifiedName): string => quoteQualified(named);

/** Pairs by id, then by the stated renames, and what is left by name. */
export function compare(from: Compilation, to: Compilation, renames: readonly Rename[]): Comparison {
  const [before, after] = [sideOf(from), sideOf(to)];
  const unused = new Set(renames);
  /** Pairs the objects that a rename names, under any of their spellings. */
  const pairRenamed = <T>(pairs: Pairs<T>, old: T[], now: T[], spell: (item: T) => string[]): void => {
    for (const rename of unused) {
      const source = pairs.dropped(old).find((item) => spell(item).includes(rename.from));
      const target = pairs.added(now).find((item) => spell(item).includes(rename.to));
      if (!source || !target) continue;
      pairs.add(source, target);
      unused.delete(rename);
    }
  };
  const pairNamed = <T extends QualifiedName & { origin: string }>(
    old: T[],
    now: T[],
    ...byId: ((item: T) => string | undefined)[]
  ): Pairs<T> => {
    const pairs = new Pairs<T>();
    pairRenamed(pairs, old, now, (item) => [plainName(item)]);
    return pairs.match(old, now, ...byId, byName);
  };

  // A member of a superclass makes one side table for each entity that stores it.
  const ownerOf = (table: Table): string | undefined =>
    (before.ownerKeys.get(table) ?? after.ownerKeys.get(table))?.target.origin;
  const identity = (table: Table): string | undefined =>
    table.role === 'generator' ? undefined : `${table.role} ${table.origin}`;
  const tables = pairNamed(
    before.schema.tables,
    after.schema.tables,
    (table) => identity(table) && `${identity(table)} ${ownerOf(table)}`,
    (table) => identity(table) && `${identity(table)} ${table.name}`,
    identity,
  );
  const columns = new Pairs<Column>();
  for (const [old, now] of tables.kept(
    dependencyOrder(after.schema.tables, (table) => parentsOf(after, table)),
  )) {
    // A column that a child has from its parent is renamed with the parent's.
    for (const [from, to] of parentsOf(after, now).flatMap((parent) => columns.kept(parent.columns))) {
      const source = columns.dropped(old.columns).find(({ name }) => name === from.name);
      const target = columns.added(now.columns).find(({ name }) => name === to.name);
      if (source && target) columns.add(source, target);
    }
    pairRenamed(columns, old.columns, now.columns, (column) => [
      plainName(old, column),
      plainName(now, column),
    ]);
    // An element collection's position and value have one path, and the value comes last.
    const fromEnd = (column: Column): string => {
      const list = old.columns.includes(column) ? old.columns : now.columns;
      return `${column.path} ${list.length - list.indexOf(column)}`;
    };
    columns.match(
      old.columns,
      now.columns,
      ({ path }) => path,
      ({ path, name }) => `${path} ${name}`,
      fromEnd,
      ({ name }) => name,
    );
  }
  const classes = new Pairs<Storage>().match(
    before.storage,
    after.storage,
    ({ mapped }) => mapped.origin,
    ({ mapped: { table, discriminator } }) =>
      `${byName(tables.next(table) ?? table)} ${discriminator?.value ?? ''}`,
    // The one class of an imported table is the root of the hierarchy that was drawn on it.
    ({ mapped: { table, origin } }) =>
      table.origin === origin ? byName(tables.next(table) ?? table) : undefined,
  );
  const enums = pairNamed(before.schema.enums, after.schema.enums, byOrigin);
  const sequences = pairNamed(before.schema.sequences, after.schema.sequences, byOrigin);
  for (const { from: source, to: target } of unused) {
    throw new MigrationError(
      `Cannot rename ${source} to ${target}: the old schema must have the first as a table, column, enum or sequence, and the new one the second.`,
    );
  }
  return { before, after, tables, columns, classes, enums, sequences };
}
