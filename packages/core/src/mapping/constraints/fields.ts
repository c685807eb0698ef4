import { quoteIdentifier, quoteLiteral, renameColumns, type Column } from '../../postgres';
import { renamesIn } from '../draft/columns';
import type { FieldDeclaration } from '../draft/declarations';
import type { WithConstraints } from '../draft/stages';
import { addCheck, addUnique } from '../draft/table-objects';
import type { EnumUse } from '../mapping';
import { onlyForRowsOf, requireForSubclass } from './single-table';
import { validationChecks } from './validation-checks';

/** The parts of a field that name other columns, or become constraints. */
export function constrainField(
  context: WithConstraints,
  { scope, field, column, use, required }: FieldDeclaration,
): void {
  const { cls } = scope;
  const { table } = cls.draft;
  const origin = field.id;
  if (required && column.nullable) requireForSubclass(context, cls, origin, column);
  if (column.generation?.kind === 'computed' && field.computed) {
    column.generation.sql = renameColumns(field.computed.sql, renamesIn(scope));
    context.expressions.push({
      origin,
      what: `expression of ${field.name}`,
      sql: column.generation.sql,
      table,
    });
  }
  if (column.default?.kind === 'expression') {
    context.expressions.push({ origin, what: `default of ${field.name}`, sql: column.default.sql });
  }
  const isKey = table.primaryKey?.columns.length === 1 && table.primaryKey.columns[0] === column.name;
  if (field.unique && !isKey)
    addUnique(context, table, { origin, name: field.uniqueName, columns: [column.name] });

  const members = use && enumCondition(column, use);
  for (const { label, sql: condition } of [
    ...(members ? [{ label: 'check', sql: members }] : []),
    ...(field.validation ? validationChecks(context, field, column) : []),
  ]) {
    // Other rows leave the column NULL, which passes any check, unless a sibling class shares the column.
    const isShared = (cls.draft.columnsByName.get(column.name)?.classes.length ?? 1) > 1;
    const sql = isShared ? onlyForRowsOf(cls, condition) : condition;
    if (sql) addCheck(context, table, { origin, sql }, { columns: [column.name], label });
  }
}

/** What keeps a text or ordinal column to the enum's values. */
function enumCondition(column: Column, { enum: { values }, storage }: EnumUse): string | undefined {
  if (storage === 'native' || values.length === 0) return undefined;
  const name = quoteIdentifier(column.name);
  const constants = values.map(({ label }, position) =>
    storage === 'text' ? quoteLiteral(label) : String(position),
  );
  if (column.type.array && column.type.kind === 'builtin') {
    return `${name} <@ ARRAY[${constants.join(', ')}]::${column.type.name}[]`;
  }
  if (constants.length === 1) return `${name} = ${constants.join()}`;
  return storage === 'text'
    ? `${name} IN (${constants.join(', ')})`
    : `${name} BETWEEN 0 AND ${values.length - 1}`;
}
