import type { Default, FieldType, Id } from '../../diagram';
import { findType, type ColumnType } from '../../postgres';
import { reportError } from '../draft/report';
import type { Source } from '../draft/stages';
import { enumTypeName } from '../draft/stored-names';
import type { EnumUse } from '../mapping';

const TEXT: ColumnType = { kind: 'builtin', name: 'text' };

/** The column type for a field's type, and the enum behind it if there is one. */
export function resolveType(
  context: Source,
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
      return { use, type: { kind: 'enum', ...enumTypeName(context, found), ...array } };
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
