import { camelCase } from '../../diagram';
import {
  withParents,
  type ClassMapping,
  type ColumnProperty,
  type ReferenceProperty,
} from '../../mapping/mapping';
import { sameNames, type Column, type Table, type TableForeignKey } from '../../postgres';
import {
  addNote,
  columnMember,
  isKind,
  isPrimary,
  leaveUnmanaged,
  tableKey,
  visibleMembers,
  type Member,
  type Plan,
  type PlannedClass,
} from '../classes/plan';
import { classesOfTable } from '../classes/table-constraints';
import { leaveAlone } from './left-alone';
import { isMikroOrm6 } from './target';

// To MikroORM a foreign key is a relation, and the relation is what stores the columns.

export function refusal(
  plan: Plan,
  holder: ClassMapping,
  target: ClassMapping,
  referenced: readonly Column[],
): string | undefined {
  if (pointsAtKey(target, referenced)) {
    const isOneRelation =
      referenced.length > 1 &&
      target.table.foreignKeys.some(({ columns }) =>
        sameNames(columns, target.table.primaryKey?.columns ?? []),
      );
    return isMikroOrm6(plan) && holder.role === 'join' && isOneRelation
      ? 'MikroORM 6 cannot link to an id that is one relation of several columns'
      : undefined;
  }
  // Given other columns to refer to, it would still save the id's value.
  if (isMikroOrm6(plan)) return 'MikroORM 6 refers only to a whole id, in its order';
  const [only] = referenced;
  const isPlain = withParents(target).some(({ properties }) =>
    properties.some((each) => each.kind === 'column' && each.column === only),
  );
  const isInKey = target.table.foreignKeys.some(({ columns }) => only && columns.includes(only.name));
  return referenced.length === 1 && isPlain && !isInKey
    ? undefined
    : 'MikroORM refers only to a whole id, in its order, or to one plain unique field';
}

export function pointsAtKey({ table }: ClassMapping, referenced: readonly Column[]): boolean {
  const key = table.primaryKey?.columns ?? [];
  return (
    key.length === referenced.length &&
    referenced.every((column, at) => column.name === key[at] && table.columns.includes(column))
  );
}

export function arrange(plan: Plan, planned: PlannedClass): void {
  const { discriminator, origin, role } = planned.mapped;
  if (discriminator && !planned.parent) {
    const name = camelCase(discriminator.column.name);
    const property: ColumnProperty = {
      kind: 'column',
      origin,
      name,
      column: discriminator.column,
      nullable: false,
    };
    planned.members.push({ property, name, optional: false, members: [] });
  }
  if (role !== 'view') addBareKeys(plan, planned);
  for (const member of planned.members.filter((each) => isKind(each, 'reference')))
    settleColumns(plan, planned, member);
  orderKey(planned);
}

function scalarOf({ members }: PlannedClass, column: Column): Member<ColumnProperty> | undefined {
  return members.filter((each) => isKind(each, 'column')).find(({ property }) => property.column === column);
}

/** A foreign key with no relation becomes one, on the class that has its first column. */
function addBareKeys(plan: Plan, planned: PlannedClass): void {
  const { table, parentKey } = planned.mapped;
  const classes = classesOfTable(plan, planned);
  const references = classes.flatMap(({ members }) => members).filter((each) => isKind(each, 'reference'));
  const isDeclared = (key: TableForeignKey): boolean =>
    references.some(({ property }) => property.foreignKey === key) ||
    (planned.parent !== undefined && parentKey?.foreignKey === key);

  for (const key of table.foreignKeys.filter((each) => !isDeclared(each))) {
    const columns = key.columns.flatMap((name) => table.columns.find((column) => column.name === name) ?? []);
    const hasColumn = ({ members }: PlannedClass, column: Column): boolean =>
      members.some(({ property }) =>
        property.kind === 'column'
          ? property.column === column
          : property.kind === 'reference' && property.columns.includes(column),
      );
    const holder = classes.find((each) => columns.every((column) => hasColumn(each, column)));
    const target = plan.tables.get(tableKey(key.target));
    const referenced = key.references.flatMap(
      (name) => target?.mapped.table.columns.find((column) => column.name === name) ?? [],
    );
    if (
      !holder ||
      !target ||
      refusal(plan, holder.mapped, target.mapped, referenced) !== undefined ||
      isKeyCycle(plan, table, key)
    ) {
      leaveAlone(plan, table, key, 'unseen', `cannot express the foreign key ${key.name}`);
      continue;
    }
    if (holder !== planned) continue;
    const scalar = columns.length === 1 && columns[0] ? scalarOf(planned, columns[0]) : undefined;
    const name = camelCase(target.mapped.name);
    const nullable = columns.some((column) => column.nullable);
    const property: ReferenceProperty = {
      kind: 'reference',
      origin: key.origin,
      name,
      target: target.mapped,
      columns,
      referenced,
      nullable,
      oneToOne: false,
      foreignKey: key,
      behaviour: {},
    };
    const member: Member = { property, name, declaredBy: scalar?.declaredBy, optional: false, members: [] };
    planned.members.push(member);
    if (scalar && takesOver(planned, property) && !isPrimary(table, scalar.property.column)) {
      property.description = scalar.property.description;
      Object.assign(member, { name: scalar.name, holdsKey: true });
      planned.members = planned.members.flatMap((each) =>
        each === member ? [] : each === scalar ? [member] : [each],
      );
    }
  }
}

/** A primary key that is, through foreign keys, made of itself would send MikroORM round for ever. */
export function isKeyCycle(plan: Plan, table: Table, key: TableForeignKey): boolean {
  const isInKey = (holder: Table, { columns }: TableForeignKey): boolean =>
    columns.every((name) => holder.primaryKey?.columns.includes(name));
  const reached = new Set(isInKey(table, key) ? [tableKey(key.target)] : []);
  for (const name of reached) {
    const next = plan.tables.get(name)?.mapped.table;
    for (const each of next?.foreignKeys ?? [])
      if (next && isInKey(next, each)) reached.add(tableKey(each.target));
  }
  return reached.has(tableKey(table));
}

/** Whether the relation alone can store its columns, with all that is said of them. */
function takesOver({ members, mapped: { table } }: PlannedClass, reference: ReferenceProperty): boolean {
  const { columns } = reference;
  const [first] = columns;
  // A composite relation can read a column that another member stores.
  const isShared = members.some(
    ({ property: other }) =>
      other !== reference &&
      other.kind === 'reference' &&
      (columns.length > 1 || other.columns.length === 1) &&
      other.columns.some((each) => columns.includes(each)),
  );
  if (!first || isShared || columns.some(({ generation }) => generation)) return false;
  const key = table.primaryKey?.columns ?? [];
  const at = key.indexOf(first.name);
  const fitsKey = columns.every(({ name }, offset) =>
    at < 0 ? !key.includes(name) : key[at + offset] === name,
  );
  const areAlike = columns.every(
    (each) =>
      each.nullable === first.nullable &&
      !each.default &&
      !each.comment &&
      each.collation === first.collation,
  );
  return fitsKey && (columns.length === 1 || areAlike);
}

/** Either the relation stores its columns and fields only read them, or each column has a field and the relation follows those. */
function settleColumns(plan: Plan, planned: PlannedClass, member: Member<ReferenceProperty>): void {
  const { property } = member;
  const { table } = planned.mapped;
  if (
    takesOver(planned, property) &&
    !(
      planned.parent &&
      property.columns.some(
        (column) => column.origin !== property.origin && !scalarOf(planned, column) && !member.holdsKey,
      )
    )
  ) {
    for (const column of property.columns) {
      const scalar = scalarOf(planned, column);
      if (scalar && isPrimary(table, column)) dropKeyField(plan, planned, scalar, member);
      else if (scalar) scalar.shadowed = true;
    }
    return;
  }
  member.shadowed = true;
  const holders = (column: Column): ReferenceProperty[] =>
    visibleMembers(planned).flatMap(({ property: other }) =>
      other.kind === 'reference' && other.columns.includes(column) ? [other] : [],
    );
  const isNullable = property.columns.some(({ nullable }) => nullable);
  const needsField = (column: Column): boolean => {
    if (planned.parent && isPrimary(table, column)) return false;
    const others = holders(column).filter((other) => other !== property);
    if (others.some((other) => takesOver(planned, other))) return false;
    return others.length > 0 || isPrimary(table, column) || column.nullable !== isNullable;
  };
  const missing = property.columns.filter((column) => !scalarOf(planned, column) && needsField(column));
  const added = missing.map((column) =>
    columnMember(member, column, camelCase(column.name), column.nullable),
  );
  const at = planned.members.indexOf(member);
  planned.members = [...planned.members.toSpliced(at, 1, ...added), member];
  if (
    planned.mapped.role !== 'template' &&
    property.columns.some(({ comment, generation }) => comment ?? generation)
  ) {
    leaveUnmanaged(
      plan,
      table,
      property.origin,
      `loses the comment or generation of a column that ${planned.mapped.name}.${property.name} shares`,
    );
  }
}

/** A second property on a key column keeps MikroORM from joining to the class. */
function dropKeyField(plan: Plan, planned: PlannedClass, field: Member, relation: Member): void {
  planned.members = planned.members.filter((each) => each !== field);
  if (!field.property.declaredBy || planned.mapped.role === 'template') return;
  const message = `MikroORM keeps a key that is also a foreign key in the relation, so ${planned.mapped.name} has ${relation.name} and no ${field.name}.`;
  addNote(plan, { code: 'key-in-relation', element: field.property.origin, message });
}

/** Whether the member stores part of the primary key. */
export function storesKey({ mapped: { table } }: PlannedClass, { property, shadowed }: Member): boolean {
  if (shadowed) return false;
  const column =
    property.kind === 'column'
      ? property.column
      : property.kind === 'reference'
        ? property.columns[0]
        : undefined;
  return column !== undefined && isPrimary(table, column);
}

/** It takes the key's column order from the order of the properties. */
function orderKey(planned: PlannedClass): void {
  const key = planned.mapped.table.primaryKey?.columns ?? [];
  const position = ({ property }: Member): number =>
    key.indexOf(
      (property.kind === 'column'
        ? property.column
        : property.kind === 'reference'
          ? property.columns[0]
          : undefined
      )?.name ?? '',
    );
  const inOrder = planned.members
    .filter((each) => storesKey(planned, each))
    .sort((a, b) => position(a) - position(b));
  planned.members = planned.members.map((each) =>
    storesKey(planned, each) ? (inOrder.shift() ?? each) : each,
  );
}
