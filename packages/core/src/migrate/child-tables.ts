import { embedSql, quoteIdentifier, quoteQualified, type Column, type Table } from '../postgres';
import { columnDefaultSql } from '../print/ddl/column-sql';
import type { Comparison } from './compare';
import { blocksWrites, mayFail, step, type Hazard, type MigrationStep } from './migration';
import { parentsOf, plainName } from './side';
import { normalised } from './sql-text';

// Partitions and `INHERITS` children. While one is attached, PostgreSQL repeats in it what is done to its parent's columns.

/** The parents that a kept table never leaves, of the same version as `table`. */
export function steadyParents({ before, after, tables }: Comparison, table: Table): Table[] {
  if (!table.partitionOf && !table.inherits) return [];
  const [old = table, now = table] = [tables.previous(table), tables.next(table)];
  if (normalised(old.partitionOf?.bound ?? '') !== normalised(now.partitionOf?.bound ?? '')) return [];
  const to = parentsOf(after, now);
  return parentsOf(before, old).flatMap((parent) => {
    const next = tables.next(parent);
    return next && to.includes(next) ? [table === old ? parent : next] : [];
  });
}

/** The parent's column that a child's follows. */
function leader(parents: readonly Table[], { name }: Column): Column | undefined {
  return parents.flatMap(({ columns }) => columns).find((column) => column.name === name);
}

/** The columns of a kept table that must be renamed and altered in that table. */
export function ownColumns(comparison: Comparison, table: Table): Column[] {
  const parents = steadyParents(comparison, table);
  return parents.length === 0 ? table.columns : table.columns.filter((column) => !leader(parents, column));
}

/** The same for adding and dropping. An `INHERITS` child that declares its parent's column again keeps a hold on it. */
export function declaredColumns(comparison: Comparison, table: Table): Column[] {
  const own = new Set(ownColumns(comparison, table));
  return table.columns.filter((column) => own.has(column) || (!table.partitionOf && !column.inherited));
}

/** A column that goes with its parent's is gone, whatever the child then has of that name. */
export function partOrphanedColumns(comparison: Comparison): void {
  const { tables, columns } = comparison;
  for (const [old] of tables) {
    const parents = steadyParents(comparison, old);
    for (const column of parents.length > 0 ? old.columns : []) {
      const source = leader(parents, column);
      if (source && !columns.next(source) && column.inherited) columns.part(column);
    }
  }
}

/** After the parents' columns have been altered: the defaults and `NOT NULL`s in which a child differs from them. */
export function alterFollowers(
  comparison: Comparison,
  retyped: ReadonlyMap<Column, unknown>,
): MigrationStep[] {
  const { tables, columns } = comparison;
  return [...tables].flatMap(([oldTable, table]) => {
    const parents = steadyParents(comparison, table);
    return (parents.length > 0 ? table.columns : []).flatMap((now) => {
      const source = leader(parents, now);
      if (!source) return [];
      const [old, oldSource] = [columns.previous(now), columns.previous(source)];
      const alter = `ALTER TABLE ${quoteQualified(table)} ALTER COLUMN ${quoteIdentifier(now.name)}`;
      const defaultOf = (column: Column | undefined): string =>
        normalised((column && columnDefaultSql(column)) ?? '');
      const isHandedDown =
        !old || !oldSource || retyped.has(oldSource) || defaultOf(oldSource) !== defaultOf(source);
      const wanted = columnDefaultSql(now);
      const resetsDefault = !source.generation && defaultOf(isHandedDown ? source : old) !== defaultOf(now);
      const wasRequiredHere =
        old !== undefined &&
        isRequired(oldTable, old) &&
        (oldSource?.nullable !== false || !old.inherited || isKey(oldTable, old));
      const needsOwn = isRequired(table, now) && source.nullable;
      return [
        resetsDefault && step(now.origin, `${alter} ${wanted ? `SET DEFAULT ${wanted}` : 'DROP DEFAULT'}`),
        wasRequiredHere && source.nullable && !needsOwn && step(now.origin, `${alter} DROP NOT NULL`),
        needsOwn &&
          !isKey(table, now) &&
          !(wasRequiredHere && oldSource?.nullable) &&
          step(
            now.origin,
            `${alter} SET NOT NULL`,
            mayFail(`Fails if ${plainName(table, now)} is NULL in any row.`),
            blocksWrites(plainName(table)),
          ),
      ].filter((each) => each !== false);
    });
  });
}

const isKey = ({ primaryKey }: Table, { name }: Column): boolean =>
  primaryKey?.columns.includes(name) ?? false;
const isRequired = (table: Table, column: Column): boolean => !column.nullable || isKey(table, column);

/** Tables that leave a parent, in the old names. A foreign key to a partitioned table holds on to each partition. */
export function detachTables(comparison: Comparison): MigrationStep[] {
  const { before, tables } = comparison;
  const referenced = new Set(
    before.schema.tables.flatMap(({ foreignKeys }) => foreignKeys.map(({ target }) => before.table(target))),
  );
  const isReferenced = (table: Table): boolean =>
    referenced.has(table) || parentsOf(before, table).some(isReferenced);
  return before.schema.tables.flatMap((old) => {
    const steady = tables.next(old) && steadyParents(comparison, old);
    return parentsOf(before, old).flatMap((parent) => {
      const isHeld =
        old.partitionOf !== undefined && tables.next(parent) !== undefined && isReferenced(parent);
      if (steady ? steady.includes(parent) : !isHeld) return [];
      const [child, holder] = [quoteQualified(old), quoteQualified(parent)];
      return step(
        (tables.next(old) ?? old).origin,
        old.partitionOf
          ? `ALTER TABLE ${holder} DETACH PARTITION ${child}`
          : `ALTER TABLE ${child} NO INHERIT ${holder}`,
        isHeld && mayFail(`Fails if other rows refer to rows of ${plainName(old)}.`),
      );
    });
  });
}

/** A new partition with an index of its own is made apart, or its parent would give it a second one. */
export function isCreatedApart({ after, tables }: Comparison, table: Table): boolean {
  const { partitionOf, primaryKey, uniques, indexes } = table;
  const hasIndexes = primaryKey !== undefined || uniques.length + indexes.length > 0;
  return (
    hasIndexes &&
    !tables.previous(table) &&
    tables.previous(partitionOf && after.table(partitionOf.parent)) !== undefined
  );
}

export const attachSql = (table: Table, parent: Table): string =>
  table.partitionOf
    ? `ALTER TABLE ${quoteQualified(parent)} ATTACH PARTITION ${quoteQualified(table)} ${embedSql(table.partitionOf.bound)}`
    : `ALTER TABLE ${quoteQualified(table)} INHERIT ${quoteQualified(parent)}`;

/** By the table that joins a parent. */
export function attachTables(comparison: Comparison): Map<Table, MigrationStep[]> {
  const { after, tables } = comparison;
  const attachments = new Map<Table, MigrationStep[]>();
  for (const table of after.schema.tables) {
    const isKept = tables.previous(table) !== undefined;
    if (!isKept && !isCreatedApart(comparison, table)) continue;
    const steady = isKept ? steadyParents(comparison, table) : [];
    const hazards = (parent: Table): Hazard[] =>
      table.partitionOf
        ? [
            mayFail(`Fails if rows of ${plainName(table)} lie outside its bound.`),
            blocksWrites(plainName(table)),
          ]
        : [mayFail(`Fails unless ${plainName(table)} has the columns and checks of ${plainName(parent)}.`)];
    const steps = parentsOf(after, table)
      .filter((parent) => !steady.includes(parent))
      .map((parent) =>
        step(
          table.origin,
          attachSql(table, parent),
          ...(isKept ? hazards(parent) : crowding(comparison, table)),
        ),
      );
    if (steps.length > 0) attachments.set(table, steps);
  }
  return attachments;
}

/** A new partition's rows may lie in the default partition already, and PostgreSQL does not move them. */
export function crowding({ after, tables }: Comparison, { partitionOf }: Table): Hazard[] {
  const parent = partitionOf && after.table(partitionOf.parent);
  const rest =
    tables.previous(parent) &&
    after.schema.tables.find(
      (each) =>
        /^\s*default\s*$/i.test(each.partitionOf?.bound ?? '') &&
        parentsOf(after, each)[0] === parent &&
        tables.previous(each),
    );
  return rest
    ? [
        mayFail(`Fails if ${plainName(rest)} has rows that belong in the new partition.`),
        blocksWrites(plainName(rest)),
      ]
    : [];
}
