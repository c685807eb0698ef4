import type { Default, Field } from '../diagram';
import { renameColumns, typeFamily, type Column, type ColumnType } from '../postgres';
import { isStored, reportError, storedName, type Context, type Frame } from './context';
import { onlyForRowsOf, requireForSubclass } from './discriminator';
import { enumCondition, resolveType, storedDefault } from './enums';
import { mapGeneration } from './generation';
import type { EnumUse } from './mapping';
import { addSlot, claimColumn, frameRenames, place } from './slots';
import { addCheck, addUnique } from './table-objects';
import { sharesTable } from './units';
import { validationChecks } from './validation-checks';

/** Whether a member marked as an id is one: a subclass takes its key from its parent. */
export function joinsKey(
  context: Context,
  frame: Frame,
  member: { id: string; name: string; primary?: boolean },
): boolean {
  const { parent, name } = frame.unit.mapped;
  if (member.primary && parent) {
    reportError(
      context,
      'id-in-subclass',
      member.id,
      `${name}.${member.name} cannot be an id, as ${name} has the id of ${parent.name}.`,
      {
        label: 'Make it an ordinary member',
        edits: [{ op: 'update', id: member.id, patch: { primary: undefined, generation: undefined } }],
      },
    );
  }
  return !parent && (frame.primary || member.primary === true);
}

export function mapField(context: Context, frame: Frame, field: Field): void {
  const { unit } = frame;
  const primary = joinsKey(context, frame, field);
  const { path, label, names, name, nullable } = place(frame, {
    path: field.id,
    label: field.name,
    name: storedName(context, field.column, field.name),
    nullable: field.nullable ?? false,
  });
  const { type, use } = resolveType(context, field.type, field);
  const filling = fillingOf(context, frame, field, type, use);
  const counted = filling.generation?.kind === 'identity' || filling.generation?.kind === 'serial';
  const column = claimColumn(context, unit, {
    origin: field.id,
    path,
    name,
    type,
    nullable: !primary && !counted && (nullable || frame.nullable || sharesTable(unit)),
    ...filling,
    ...(field.collation ? { collation: field.collation } : {}),
    ...(field.description ? { comment: field.description } : {}),
    ...(field.physical && { physical: field.physical }),
  });
  if (use) context.enumUses.set(column, use);
  const entries = [{ path, label, column, names }];
  addSlot(unit.draft, { path, unit, primary, entries: () => entries });
  frame.properties.push({
    kind: 'column',
    origin: field.id,
    name: field.name,
    description: field.description,
    declaredBy: frame.declarer,
    column,
    nullable: nullable && column.nullable,
    field,
  });
  if (!isStored(unit)) return;
  context.afterColumns.push(() => {
    if (!nullable && !frame.nullable && column.nullable) requireForSubclass(context, unit, field.id, column);
    finishColumn(context, frame, field, column, use);
  });
}

function fillingOf(
  context: Context,
  frame: Frame,
  field: Field,
  type: ColumnType,
  use?: EnumUse,
): Pick<Column, 'default' | 'generation'> {
  if (field.computed) return { generation: { kind: 'computed', ...field.computed } };
  if (field.generation) return mapGeneration(context, frame.unit, field, field.generation, type);
  const value = storedDefault(field.default, use) ?? roleDefault(field, type);
  return value ? { default: value } : {};
}

function roleDefault({ role }: Field, type: ColumnType): Default | undefined {
  if (!role) return undefined;
  return typeFamily(type) === 'integer'
    ? { kind: 'literal', value: '1' }
    : { kind: 'expression', sql: 'now()' };
}

/** The parts of a field that name other columns, or become constraints. */
function finishColumn(
  context: Context,
  frame: Frame,
  field: Field,
  column: Column,
  use: EnumUse | undefined,
): void {
  const { unit } = frame;
  const { table } = unit.draft;
  const origin = field.id;
  if (column.generation?.kind === 'computed' && field.computed) {
    column.generation.sql = renameColumns(field.computed.sql, frameRenames(frame));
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
    const isShared = (unit.draft.columnsByName.get(column.name)?.units.length ?? 1) > 1;
    const sql = isShared ? onlyForRowsOf(unit, condition) : condition;
    if (sql) addCheck(context, table, { origin, sql }, { columns: [column.name], label });
  }
}
