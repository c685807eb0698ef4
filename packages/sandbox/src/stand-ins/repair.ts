import {
  builtinTypeSchema,
  emptyTable,
  quoteIdentifier,
  quoteQualified,
  sameName,
  typeSql,
  type RawStatement,
  type Schema,
  type Table,
} from '@entiform/core';
import * as z from 'zod';

const name = z.object({ schema: z.string(), name: z.string() });

/** What a table can do without: a named constraint or index, a clause of a column, or a setting of its own. */
const partSchema = z.object({
  of: z.enum([
    ...(['checks', 'exclusions', 'uniques', 'indexes', 'foreignKeys'] as const),
    ...(['default', 'generation', 'collation', 'compression'] as const),
    ...(['accessMethod', 'with'] as const),
  ]),
  name: z.string(),
});
export type Part = z.infer<typeof partSchema>;

/** A change to a Schema, as data, so that a later migration can start from what was really built. */
export const repairSchema = z.discriminatedUnion('op', [
  z.object({ op: z.literal('addSchema'), name: z.string() }),
  /** `before` is the element that needs it. */
  z.object({ op: z.literal('addStatement'), sql: z.string(), before: z.string() }),
  z.object({ op: z.literal('addTable'), table: name }),
  z.object({ op: z.literal('addColumn'), table: name, name: z.string(), type: builtinTypeSchema }),
  /** Of every column whose custom type has this SQL. */
  z.object({ op: z.literal('retype'), from: z.string(), to: builtinTypeSchema }),
  z.object({ op: z.literal('omitPart'), table: name, part: partSchema }),
  z.object({ op: z.literal('omitExtension'), name: z.string() }),
  /** A view or a raw statement. */
  z.object({ op: z.literal('omit'), origin: z.string() }),
]);
export type Repair = z.infer<typeof repairSchema>;
export type Addition = Repair & { op: `add${string}` };

export function isAddition(repair: Repair): repair is Addition {
  return repair.op.startsWith('add');
}

export function additionSql(addition: Addition): string {
  switch (addition.op) {
    case 'addSchema':
      return `CREATE SCHEMA ${quoteIdentifier(addition.name)}`;
    case 'addStatement':
      return addition.sql;
    case 'addTable':
      return `CREATE TABLE ${quoteQualified(addition.table)} ()`;
    case 'addColumn':
      return `ALTER TABLE ${quoteQualified(addition.table)} ADD COLUMN ${quoteIdentifier(addition.name)} ${typeSql(addition.type)}`;
  }
}

/** Changes tables and columns in place, since the Mapping refers to them. */
export function applyRepair(schema: Schema, repair: Repair): void {
  const relation =
    'table' in repair
      ? [...schema.tables, ...schema.views].find((each) => sameName(each, repair.table))
      : undefined;
  switch (repair.op) {
    case 'addSchema':
      schema.namespaces.push({ origin: `stand-in ${repair.name}`, name: repair.name });
      return;
    case 'addStatement':
      schema.rawStatements = withStatement(schema.rawStatements, repair);
      return;
    case 'addTable':
      schema.tables.push(emptyTable('entity', `stand-in ${quoteQualified(repair.table)}`, repair.table));
      return;
    case 'addColumn': {
      const origin = `${relation?.origin ?? ''} ${repair.name}`;
      relation?.columns.push({ origin, path: origin, name: repair.name, type: repair.type, nullable: true });
      return;
    }
    case 'retype':
      for (const column of schema.tables.flatMap(({ columns }) => columns)) {
        if (column.type.kind !== 'custom' || column.type.sql !== repair.from) continue;
        column.standsFor = column.type;
        column.type = { ...repair.to, array: repair.to.array ?? column.type.array };
      }
      return;
    case 'omitPart':
      if (relation) omitPart(relation, repair.part);
      return;
    case 'omitExtension':
      schema.extensions = schema.extensions.filter((each) => each.name !== repair.name);
      return;
    case 'omit':
      schema.rawStatements = schema.rawStatements.filter(({ id }) => id !== repair.origin);
      schema.views = schema.views.filter(({ origin }) => origin !== repair.origin);
  }
}

function withStatement(
  all: RawStatement[],
  { sql, before }: { sql: string; before: string },
): RawStatement[] {
  const added = { id: `stand-in ${sql}`, sql };
  // Nothing of the user's comes before an extension, and a function's arguments may be of the user's types.
  if (sql.startsWith('CREATE EXTENSION')) return [{ ...added, phase: 'setup' }, ...all];
  const at = all.findIndex(
    ({ id, phase }) => id === before && (phase === 'setup' || phase === 'beforeTables'),
  );
  return all.toSpliced(at < 0 ? all.length : at, 0, { ...added, phase: all[at]?.phase ?? 'beforeTables' });
}

export function omitPart(table: Partial<Table> & Pick<Table, 'columns'>, { of, name }: Part): void {
  const column = table.columns.find((each) => each.name === name);
  switch (of) {
    case 'default':
    case 'generation':
    case 'collation':
      if (column) column[of] = undefined;
      return;
    case 'compression':
      if (column) column.physical = { ...column.physical, compression: undefined };
      return;
    case 'accessMethod':
    case 'with':
      table.physical = { ...table.physical, [of]: undefined };
      return;
    case 'checks':
    case 'exclusions':
    case 'uniques':
    case 'indexes':
    case 'foreignKeys':
      Object.assign(table, { [of]: table[of]?.filter((each) => each.name !== name) });
  }
}
