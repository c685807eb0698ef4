import { DISCRIMINATOR_PATH } from '../diagram';
import { quoteIdentifier, quoteLiteral, quoteQualified, type Table } from '../postgres';
import { dependencyOrder } from '../print/ddl/dependency-order';
import { tableStatements } from '../print/ddl/table-sql';
import { attachSql, crowding, isCreatedApart } from './child-tables';
import { commentChange } from './comments';
import type { Comparison } from './compare';
import type { Creation } from './creations';
import { harmless, losesData, mayFail, step, type MigrationStep } from './migration';
import { tableSettings } from './physical-steps';
import { parentsOf, plainName } from './side';

/** One statement, as they may refer to each other. The rows of the `emptied` ones have been saved. */
export function dropTables({ before, tables }: Comparison, emptied: ReadonlySet<Table>): MigrationStep[] {
  const dropped = tables.dropped(before.schema.tables);
  const [first] = dropped;
  if (!first) return [];
  const lost = dropped.filter((table) => !emptied.has(table) && table.role !== 'generator');
  return [
    step(
      first.origin,
      `DROP TABLE ${dropped.map(quoteQualified).join(', ')}`,
      ...lost.map((table) => losesData(`The rows of ${plainName(table)} are deleted.`)),
    ),
  ];
}

/** The rows of a deleted subclass, in a single table that stays. Where the discriminator becomes a plain column, as after an import, they are still wanted. */
export function deleteSubclassRows({ before, tables, columns, classes }: Comparison): MigrationStep[] {
  const deletions = classes
    .dropped(before.storage)
    .flatMap(({ mapped: { table, discriminator, origin, name } }) => {
      if (discriminator?.value === undefined || !tables.next(table)) return [];
      if ((columns.next(discriminator.column)?.path ?? DISCRIMINATOR_PATH) !== DISCRIMINATOR_PATH) return [];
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
export function createTables(
  comparison: Comparison,
): Record<'generators' | 'others', Creation[]> & { late: MigrationStep[] } {
  const { after, tables } = comparison;
  const parents = (table: Table): Table[] => parentsOf(after, table);
  const created: ReturnType<typeof createTables> = { generators: [], others: [], late: [] };
  for (const table of tables.added(after.schema.tables)) {
    const isApart = isCreatedApart(comparison, table);
    const { create, late } = tableStatements(
      isApart ? { ...table, physical: { ...table.physical, attached: true } } : table,
      dependencyOrder(parents(table), parents).reverse(),
    );
    const attachments = isApart ? parents(table).map((parent) => attachSql(table, parent)) : [];
    const steps = harmless(create.filter(({ sql }) => !attachments.includes(sql)));
    if (!isApart) steps[0]?.hazards.push(...crowding(comparison, table));
    created[table.role === 'generator' ? 'generators' : 'others'].push({
      origin: table.origin,
      relation: table,
      steps,
      after: table.physical?.after,
      reads: parents(table),
    });
    created.late.push(...harmless(late));
  }
  return created;
}

export function alterTables({ tables }: Comparison): MigrationStep[] {
  return [...tables].flatMap(([old, now]) => [
    ...tableSettings(old, now),
    ...commentChange(`TABLE ${quoteQualified(now)}`, old, now),
  ]);
}
