import type { Fix } from '../../model/diagnostic';
import type { Default } from '../../model/field';
import type { Column, Table } from '../../schema/schema';
import { addNote, tableKey, type Plan } from '../plan';
import type { TypeOrmDefault } from './defaults';

/** TypeORM drops the foreign keys, and the indexes and uniques of several columns, on any column that it changes. */
function droppedWith({ compilation }: Plan, table: Table, { name }: Column): string[] {
  const isOneOfSeveral = (columns: readonly (string | undefined)[]): boolean =>
    columns.length > 1 && columns.includes(name);
  const incoming = compilation.schema.tables.flatMap(({ foreignKeys }) =>
    foreignKeys.filter(
      ({ target, references }) => references.includes(name) && tableKey(target) === tableKey(table),
    ),
  );
  const dropped = [
    ...table.foreignKeys.filter(({ columns }) => columns.includes(name)),
    ...incoming,
    ...table.indexes.filter(({ parts, include = [] }) =>
      isOneOfSeveral([...parts.map(({ column }) => column), ...include]),
    ),
    ...table.uniques.filter(({ columns }) => isOneOfSeveral(columns)),
  ];
  return [...new Set(dropped.map((each) => each.name))];
}

function fixOf({ origin, default: stated }: Column, isNull: boolean): Fix | undefined {
  const setTo = (label: string, value: Default | undefined): Fix => ({
    label,
    edits: [{ op: 'update', id: origin, patch: { default: value } }],
  });
  if (isNull) return setTo('Remove the default', undefined);
  const isNow = stated?.kind === 'expression' && /^current_timestamp$/i.test(stated.sql.trim());
  return isNow ? setTo('Use now()', { kind: 'expression', sql: 'now()' }) : undefined;
}

/** @param editable The column is a field's own, so a fix can change its default. */
export function noteDefaultDrift(
  plan: Plan,
  table: Table,
  column: Column,
  { value, drifts }: TypeOrmDefault,
  editable: boolean,
): void {
  const subject = `${table.name}.${column.name}`;
  const isNull = value === undefined;
  const change = isNull
    ? `to drop the default of ${subject}, as it cannot state a NULL that PostgreSQL keeps with a type`
    : `to set the default of ${subject} again, as it compares it with PostgreSQL's own spelling`;
  const along = droppedWith(plan, table, column);
  const fix = editable ? fixOf(column, isNull) : undefined;
  addNote(plan, {
    code: 'default-drifts',
    element: column.origin,
    message: `TypeORM ${drifts === 'always' ? 'proposes' : 'may propose'} ${change}${along.length > 0 ? `; on the way it drops ${along.join(', ')}` : ''}.`,
    drift: { names: [table.name, column.name], along, certain: drifts === 'always' },
    ...(fix && { fix }),
  });
}
