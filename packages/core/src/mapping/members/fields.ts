import type { Default, Field } from '../../diagram';
import { typeFamily, type Column, type ColumnType } from '../../postgres';
import { addGroup, claimColumn, place } from '../draft/columns';
import { isStored, sharesTable, type MemberScope } from '../draft/drafts';
import { reportError } from '../draft/report';
import type { WithMembers } from '../draft/stages';
import { storedName } from '../draft/stored-names';
import type { EnumUse } from '../mapping';
import { resolveType, storedDefault } from './field-types';
import { mapGeneration } from './generation';

/** Whether a member marked as an id is one: a subclass takes its key from its parent. */
export function joinsKey(
  context: WithMembers,
  scope: MemberScope,
  member: { id: string; name: string; primary?: boolean },
): boolean {
  const { parent, name } = scope.cls.mapped;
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
  return !parent && (scope.primary || member.primary === true);
}

export function mapField(context: WithMembers, scope: MemberScope, field: Field): void {
  const { cls } = scope;
  const primary = joinsKey(context, scope, field);
  const { path, label, names, name, nullable } = place(scope, {
    path: field.id,
    label: field.name,
    name: storedName(context, field.column, field.name),
    nullable: field.nullable ?? false,
  });
  const { type, use } = resolveType(context, field.type, field);
  const filling = fillingOf(context, scope, field, type, use);
  const counted = filling.generation?.kind === 'identity' || filling.generation?.kind === 'serial';
  const column = claimColumn(context, cls, {
    origin: field.id,
    path,
    name,
    type,
    nullable: !primary && !counted && (nullable || scope.nullable || sharesTable(cls)),
    ...filling,
    ...(field.collation ? { collation: field.collation } : {}),
    ...(field.description ? { comment: field.description } : {}),
    ...(field.physical && { physical: field.physical }),
  });
  if (use) context.enumUses.set(column, use);
  const memberColumns = [{ path, label, column, names }];
  addGroup(cls.draft, { path, cls, primary, memberColumns: () => memberColumns });
  scope.properties.push({
    kind: 'column',
    origin: field.id,
    name: field.name,
    description: field.description,
    declaredBy: scope.declarer,
    column,
    nullable: nullable && column.nullable,
    field,
  });
  if (isStored(cls))
    context.declarations.push({
      kind: 'field',
      scope,
      field,
      column,
      use,
      required: !nullable && !scope.nullable,
    });
}

function fillingOf(
  context: WithMembers,
  scope: MemberScope,
  field: Field,
  type: ColumnType,
  use?: EnumUse,
): Pick<Column, 'default' | 'generation'> {
  if (field.computed) return { generation: { kind: 'computed', ...field.computed } };
  if (field.generation) return mapGeneration(context, scope.cls, field, field.generation, type);
  const value = storedDefault(field.default, use) ?? roleDefault(field, type);
  return value ? { default: value } : {};
}

function roleDefault({ role }: Field, type: ColumnType): Default | undefined {
  if (!role || role === 'deletedAt') return undefined;
  return typeFamily(type) === 'integer'
    ? { kind: 'literal', value: '1' }
    : { kind: 'expression', sql: 'now()' };
}
