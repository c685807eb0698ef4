import type { Default } from '../../diagram';
import type { Column, Table, TableForeignKey } from '../../postgres';
import { addNote, isManaged, tableKey, type Plan } from '../classes/plan';

/**
 * What TypeORM drops on its way to change a column: the keys that point at it, one of the keys that it is in, and
 * its indexes and uniques of several columns. Each list stands for one of its names.
 */
function droppedWith(table: Table, { name }: Column, incoming: readonly TableForeignKey[]): string[][] {
  const isOneOfSeveral = (columns: readonly (string | undefined)[]): boolean =>
    new Set(columns.filter((each) => each !== undefined)).size > 1 && columns.includes(name);
  const own = table.foreignKeys.filter(({ columns }) => columns.includes(name)).map((each) => each.name);
  const others = [
    ...incoming.filter(({ references }) => references.includes(name)),
    ...table.indexes.filter(({ parts, include = [] }) =>
      isOneOfSeveral([...parts.map(({ column }) => column), ...include]),
    ),
    ...table.uniques.filter(({ columns }) => isOneOfSeveral(columns)),
  ].map((each) => each.name);
  const alone = new Set(own.length === 1 ? [...own, ...others] : others);
  return [...(own.length > 1 ? [own] : []), ...Array.from(alone, (each) => [each])];
}

/** Says what TypeORM proposes for each default that `adopt.sql` respells, until that has run. */
export function noteRespelledDefaults(plan: Plan): void {
  const tables = plan.compilation.schema.tables.filter((table) => isManaged(plan, table));
  const managed = new Set(tables);
  const incoming = new Map<string, TableForeignKey[]>();
  for (const key of plan.respelled.size > 0 ? tables.flatMap(({ foreignKeys }) => foreignKeys) : [])
    incoming.set(tableKey(key.target), [...(incoming.get(tableKey(key.target)) ?? []), key]);

  for (const [column, { table, sql, editable }] of plan.respelled) {
    if (!managed.has(table)) {
      plan.respelled.delete(column);
      continue;
    }
    const drops = droppedWith(table, column, incoming.get(tableKey(table)) ?? []);
    const along = drops
      .map((names) => (names.length > 1 ? `one of ${names.join(' and ')}` : names.join()))
      .join(', ');
    const subject = `${table.name}.${column.name}`;
    const change =
      sql === undefined ? `to drop the NULL default of ${subject}` : `to set the default of ${subject} again`;
    const patch: { default?: Default } = {
      default: sql === undefined ? undefined : { kind: 'expression', sql },
    };
    addNote(plan, {
      code: 'default-drifts',
      element: column.origin,
      message: `TypeORM proposes ${change}${along && `, dropping ${along} on the way`}, until adopt.sql has ${sql === undefined ? 'removed it' : `respelled it as ${sql}`}.`,
      drift: { table: { schema: table.schema, name: table.name }, column: column.name, drops },
      ...(editable && {
        fix: {
          label:
            sql === undefined ? 'Remove the default' : sql.length > 30 ? 'Respell the default' : `Use ${sql}`,
          edits: [{ op: 'update', id: column.origin, patch }],
        },
      }),
    });
  }
}
