import type { ForeignKeyOptions, Id, JoinSide, JoinTableIndex } from '../../diagram';
import { nameOf, sameNames, type Column, type Table, type TableForeignKey } from '../../postgres';
import type { JoinTableDeclaration, ReferenceDeclaration } from '../draft/declarations';
import type { ClassDraft } from '../draft/drafts';
import { report } from '../draft/report';
import type { WithColumns } from '../draft/stages';
import { addForeignKey, addIndex, addUnique } from '../draft/table-objects';
import { spansTables } from '../mapping';
import { requireForSubclass } from './single-table';

export function constrainReference(
  context: WithColumns,
  { scope, spec, property, referencedTable }: ReferenceDeclaration,
): void {
  if (property.columns.length === 0) return;
  const { cls } = scope;
  const { table } = cls.draft;
  const { origin } = spec;
  if (!property.nullable && !scope.nullable) {
    for (const column of property.columns.filter(({ nullable }) => nullable))
      requireForSubclass(context, cls, origin, column);
  }
  if (!spec.foreignKey) return;
  const isExact = spec.toOwner === true && spec.target.mapped.role === 'entity';
  if (!isExact && !canBeReferenced(context, spec.target, origin, `${cls.mapped.name}.${spec.name}`)) return;
  const key = foreignKeyOf(origin, property.columns, referencedTable, property.referenced, {
    ...spec.foreignKey,
    onDelete: spec.foreignKey.onDelete ?? (spec.dependent ? 'cascade' : undefined),
    onUpdate: spec.foreignKey.onUpdate ?? spec.defaults?.onUpdate,
  });
  property.foreignKey = addForeignKey(context, table, key, spec.defaults?.label);
}

export function keepOneToOne(context: WithColumns, { scope, spec, property }: ReferenceDeclaration): void {
  if (!spec.oneToOne || property.columns.length === 0) return;
  const { table } = scope.cls.draft;
  const columns = property.columns.map(({ name }) => name);
  if (sameNames(table.primaryKey?.columns ?? [], columns)) return;
  const { origin, uniqueName: name } = spec;
  const stated = name ? undefined : table.uniques.find((unique) => sameNames(unique.columns, columns));
  property.unique = stated ?? addUnique(context, table, { origin, name, columns });
}

export function canBeReferenced(
  context: WithColumns,
  { mapped }: ClassDraft,
  origin: Id,
  subject: string,
): boolean {
  if (mapped.role === 'entity' && !spansTables(mapped)) return true;
  const why = mapped.role === 'view' ? 'is a view' : 'has its rows in several tables';
  const message = `${subject} gets no foreign key, because ${mapped.name} ${why}.`;
  report(context, { severity: 'warning', code: 'no-foreign-key', element: origin, message });
  return false;
}

export function foreignKeyOf(
  origin: Id,
  columns: Column[],
  target: Table,
  referenced: Column[],
  {
    description,
    onDelete = 'no action',
    onUpdate = 'no action',
    name,
    deferrable,
    physical,
  }: ForeignKeyOptions,
): Omit<TableForeignKey, 'name'> & { name?: string } {
  return {
    origin,
    name,
    comment: description || undefined,
    columns: columns.map((column) => column.name),
    target: nameOf(target),
    references: referenced.map((column) => column.name),
    onDelete,
    onUpdate,
    deferrable,
    physical,
  };
}

export function indexJoinTable(
  context: WithColumns,
  { table, relation, keys, isCopy }: JoinTableDeclaration,
): void {
  const { cardinality, id: origin, joinTable } = relation;
  const columnsOf = (sides: readonly JoinSide[]): string[] =>
    sides.flatMap((side) => keys[side].columns.map(({ name }) => name));
  if (keys.owner.columns.length === 0 || keys.target.columns.length === 0) return;
  const named = (name: string | undefined): string | undefined => (isCopy ? undefined : name);
  const targetIsUnique = cardinality === 'oneToMany' || cardinality === 'oneToOne';
  const indexes: JoinTableIndex[] = [
    ...(cardinality === 'oneToMany'
      ? [{ kind: 'unique', name: relation.uniqueName, sides: ['target'] } satisfies JoinTableIndex]
      : []),
    ...(joinTable?.indexes ??
      (targetIsUnique ? [] : [{ kind: 'index', sides: ['target'] } satisfies JoinTableIndex])),
  ];
  for (const { kind, name, sides } of indexes) {
    const columns = columnsOf([...new Set(sides)]);
    if (columns.length === 0) continue;
    if (kind === 'unique') addUnique(context, table, { origin, name: named(name), columns });
    else
      addIndex(context, table, {
        origin,
        name: named(name),
        method: 'btree',
        parts: columns.map((column) => ({ column })),
      });
  }
}
