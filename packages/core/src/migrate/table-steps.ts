import type { Table } from '../schema/schema';
import { dependencyOrder, embedSql, tableStatements } from '../sql';
import { quoteIdentifier, quoteLiteral, quoteQualified } from '../sql/quote';
import { commentChange } from './comments';
import type { Comparison } from './compare';
import { blocksWrites, harmless, losesData, mayFail, step, type MigrationStep } from './migration';
import { tableSettings } from './physical-steps';
import { parentsOf, plainName } from './side';
import { normalised } from './sql-text';

/** One statement, as they may refer to each other. */
export function dropTables({ before, tables }: Comparison, rebuilt: ReadonlySet<Table>): MigrationStep[] {
  const dropped = tables.dropped(before.schema.tables);
  const [first] = dropped;
  if (!first) return [];
  const lost = dropped.filter((table) => !rebuilt.has(table) && table.role !== 'generator');
  return [
    step(
      first.origin,
      `DROP TABLE ${dropped.map(quoteQualified).join(', ')}`,
      ...lost.map((table) => losesData(`The rows of ${plainName(table)} are deleted.`)),
    ),
  ];
}

/** The rows of a deleted subclass, in a single table that stays. */
export function deleteSubclassRows({ before, tables, classes }: Comparison): MigrationStep[] {
  const deletions = classes
    .dropped(before.storage)
    .flatMap(({ mapped: { table, discriminator, origin, name } }) => {
      if (discriminator?.value === undefined || !tables.next(table)) return [];
      const sql = `DELETE FROM ${quoteQualified(table)} WHERE ${quoteIdentifier(discriminator.column.name)} = ${quoteLiteral(discriminator.value)}`;
      return [
        step(
          origin,
          sql,
          losesData(`The rows of ${name} in ${plainName(table)} are deleted.`),
          mayFail(`Fails if other rows refer to a ${name}.`),
        ),
      ];
    });
  // A table cannot be altered while a deferred check on it is pending.
  return deletions[0] ? [step(deletions[0].origin, 'SET CONSTRAINTS ALL IMMEDIATE'), ...deletions] : [];
}

/** `late` follows the views and functions. */
export function createTables({
  after,
  tables,
}: Comparison): Record<'generators' | 'others' | 'late', MigrationStep[]> {
  const parents = (table: Table): Table[] => parentsOf(after, table);
  const built = tables.added(dependencyOrder(after.schema.tables, parents)).map((table) => ({
    table,
    ...tableStatements(table, dependencyOrder(parents(table), parents).reverse()),
  }));
  const creations = (areGenerators: boolean): MigrationStep[] =>
    harmless(
      built
        .filter(({ table }) => (table.role === 'generator') === areGenerators)
        .flatMap(({ create }) => create),
    );
  return {
    generators: creations(true),
    others: creations(false),
    late: harmless(built.flatMap(({ late }) => late)),
  };
}

/** Partitions and `INHERITS` children that change parent or bound: `detach` is in the old names. */
export function reparentTables({ before, after, tables }: Comparison): {
  detach: MigrationStep[];
  attach: MigrationStep[];
} {
  const detach: MigrationStep[] = [];
  const attach: MigrationStep[] = [];
  for (const [old, now] of tables) {
    const sameBound = normalised(old.partitionOf?.bound ?? '') === normalised(now.partitionOf?.bound ?? '');
    const [from, to] = [parentsOf(before, old), parentsOf(after, now)];
    const stays = (parent: Table | undefined): boolean =>
      sameBound &&
      parent !== undefined &&
      from.includes(parent) &&
      to.some((each) => each === tables.next(parent));
    for (const parent of from.filter((each) => !stays(each))) {
      const [child, holder] = [quoteQualified(old), quoteQualified(parent)];
      detach.push(
        step(
          now.origin,
          old.partitionOf
            ? `ALTER TABLE ${holder} DETACH PARTITION ${child}`
            : `ALTER TABLE ${child} NO INHERIT ${holder}`,
        ),
      );
    }
    for (const parent of to.filter((each) => !stays(tables.previous(each)))) {
      const [child, holder] = [quoteQualified(now), quoteQualified(parent)];
      attach.push(
        now.partitionOf
          ? step(
              now.origin,
              `ALTER TABLE ${holder} ATTACH PARTITION ${child} ${embedSql(now.partitionOf.bound)}`,
              mayFail(`Fails if rows of ${plainName(now)} lie outside its bound.`),
              blocksWrites(plainName(now)),
            )
          : step(
              now.origin,
              `ALTER TABLE ${child} INHERIT ${holder}`,
              mayFail(`Fails unless ${plainName(now)} has the columns and checks of ${plainName(parent)}.`),
            ),
      );
    }
  }
  return { detach, attach };
}

export function alterTables({ tables }: Comparison): MigrationStep[] {
  return [...tables].flatMap(([old, now]) => [
    ...tableSettings(old, now),
    ...commentChange(`TABLE ${quoteQualified(now)}`, old, now),
  ]);
}
