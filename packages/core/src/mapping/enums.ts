import type { Default, Enum, FieldType, Id } from '../diagram';
import {
  findType,
  quoteIdentifier,
  quoteLiteral,
  type Column,
  type ColumnType,
  type EnumType,
  type QualifiedName,
} from '../postgres';
import { qualify, reportError, storedName, type Context } from './context';
import type { EnumUse } from './mapping';

const TEXT: ColumnType = { kind: 'builtin', name: 'text' };

function typeName(context: Context, { schema, typeName: stated, name }: Enum): QualifiedName {
  return qualify(schema, storedName(context, stated, name));
}

/** The column type for a field's type, and the enum behind it if there is one. */
export function resolveType(
  context: Context,
  type: FieldType,
  member: { id: Id; name: string },
): { type: ColumnType; use?: EnumUse } {
  if (type.kind === 'custom') return { type };
  if (type.kind === 'builtin') {
    const info = findType(type.name);
    if (info) return { type: info.name === type.name ? type : { ...type, name: info.name } };
    reportError(
      context,
      'bad-type',
      member.id,
      `${member.name} has the type "${type.name}", which is not built in.`,
    );
    return { type: TEXT };
  }
  const found = context.enums.get(type.enum);
  if (!found) {
    reportError(
      context,
      'dangling-reference',
      member.id,
      `${member.name} has an enum type that does not exist.`,
      {
        label: 'Make it text',
        edits: [{ op: 'update', id: member.id, patch: { type: { kind: 'builtin', name: 'text' } } }],
      },
    );
    return { type: TEXT };
  }
  const array = type.array ? { array: type.array } : {};
  const use: EnumUse = { enum: found, storage: type.storage ?? 'native' };
  switch (use.storage) {
    case 'native':
      return { use, type: { kind: 'enum', ...typeName(context, found), ...array } };
    case 'ordinal':
      return { use, type: { kind: 'builtin', name: 'smallint', ...array } };
    case 'text':
      return {
        use,
        type: {
          kind: 'builtin',
          ...(type.length ? { name: 'varchar', length: type.length } : { name: 'text' }),
          ...array,
        },
      };
  }
}

/** An ordinal's default is given as a label and stored as its position. */
export function storedDefault(value: Default | undefined, use: EnumUse | undefined): Default | undefined {
  if (value?.kind !== 'literal' || use?.storage !== 'ordinal') return value;
  const position = use.enum.values.findIndex(({ label }) => label === value.value);
  return position < 0 ? value : { kind: 'literal', value: String(position) };
}

/** What keeps a text or ordinal column to the enum's values. */
export function enumCondition(column: Column, { enum: { values }, storage }: EnumUse): string | undefined {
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

export function enumTypes(context: Context): EnumType[] {
  const uses = [...context.enumUses.values()];
  const used = new Set(uses.map((use) => use.enum));
  const native = new Set(uses.filter(({ storage }) => storage === 'native').map((use) => use.enum));
  return context.diagram.enums
    .filter((each) => native.has(each) || !used.has(each))
    .map((each) => ({
      origin: each.id,
      ...typeName(context, each),
      ...(each.description ? { comment: each.description } : {}),
      values: each.values.map(({ id, label }) => ({ origin: id, label })),
    }));
}
