import { camelCase, pascalCase } from '../../diagram';
import {
  flatProperties,
  spansTables,
  type ClassMapping,
  type EmbeddedProperty,
  type Property,
  type ReferenceProperty,
} from '../../mapping/mapping';
import {
  addNote,
  columnMember,
  isKind,
  isPrimary,
  leaveUnmanaged,
  type Member,
  type Plan,
  type PlannedClass,
} from './plan';

/** Gives each class the members that its ORM can have. A relation that it cannot have is left as its columns. */
export function lowerMembers(plan: Plan): void {
  const refused = new Set<Property>();
  for (const mapped of plan.compilation.mapping.classes) {
    const references = flatProperties(mapped.properties).filter((property) => property.kind === 'reference');
    for (const reference of references) {
      const why = refusal(plan, mapped, reference);
      if (why === undefined) continue;
      refused.add(reference);
      if (mapped.role === 'template' || !plan.classes.has(mapped)) continue;
      const message = `${mapped.name}.${reference.name} is written as plain columns, as ${why}.`;
      addNote(plan, { code: 'relation-as-columns', element: reference.origin, message });
    }
  }
  const isUsable = (property: Property): boolean => {
    if (property.kind === 'manyToMany') return isUsable(property.ownerKey) && isUsable(property.targetKey);
    if (property.kind !== 'inverse') return !refused.has(property);
    return isUsable(property.owner) && plan.classes.has(property.target);
  };
  for (const planned of plan.classes.values()) {
    const members = [
      ...parentMember(plan, planned),
      ...planned.mapped.properties.flatMap((each) => membersOf(plan, planned.mapped, each)),
    ];
    const covered = new Set(
      members.flatMap(({ property }) => (property.kind === 'column' ? [property.column] : [])),
    );
    planned.members = members.flatMap((member) => {
      if (isUsable(member.property)) return [member];
      if (!isKind(member, 'reference')) return [];
      const { columns, nullable, origin } = member.property;
      const own = columns.filter((column) => column.origin === origin && !covered.has(column));
      return own.map((column) => columnMember(member, column, camelCase(column.name), nullable));
    });
    noteSubstitute(plan, planned.mapped);
    for (const { id, name } of planned.parent ? planned.mapped.bases : []) {
      const message = `${plan.dialect.title} cannot have a mapped superclass inside a hierarchy, so the members of ${name} are written into each subclass.`;
      addNote(plan, { code: 'superclass-flattened', element: id, message });
    }
  }
}

function refusal(plan: Plan, holder: ClassMapping, reference: ReferenceProperty): string | undefined {
  const { target } = reference;
  if (spansTables(target) && !(reference.toOwner && target.role === 'entity'))
    return `the rows of ${target.name} are in several tables`;
  if (!plan.classes.has(target)) return `${target.name} has no class`;
  if (target.role === 'view' || holder.role === 'view') return 'a view takes no part in relations';
  return plan.dialect.refuses(plan, holder, reference);
}

/** A joined subclass that the ORM cannot inherit holds its parent's row instead. */
function parentMember(plan: Plan, { mapped, parent }: PlannedClass): Member[] {
  const key = mapped.parentKey;
  if (!key || parent || key.columns.length === 0 || !plan.classes.has(key.target)) return [];
  const message = `${plan.dialect.title} cannot map ${mapped.name} as a joined subclass, so it holds its ${key.target.name} through a one-to-one, and queries for ${key.target.name} are not polymorphic.`;
  addNote(plan, { code: 'joined-as-one-to-one', element: mapped.origin, message });
  const property: ReferenceProperty = {
    ...key,
    behaviour: { cascade: ['persist', 'merge', 'remove'], fetch: 'eager' },
  };
  return [{ property, name: key.name, optional: false, members: [] }];
}

function membersOf(plan: Plan, mapped: ClassMapping, property: Property): Member[] {
  const member: Member = {
    property,
    name: property.name,
    declaredBy: property.declaredBy,
    optional: false,
    members: [],
  };
  if (property.kind === 'column' && plan.dialect.failsOnName(plan, property.column.name, 'column')) {
    if (mapped.role === 'template') return [];
    const message = `${plan.dialect.title} fails on the name ${property.column.name}, so ${mapped.name} has no property for that column.`;
    addNote(plan, { code: 'name-not-mapped', element: property.origin, message });
    if (mapped.role !== 'view')
      leaveUnmanaged(plan, mapped.table, property.origin, `does not know the column ${property.column.name}`);
    return [];
  }
  if (property.kind !== 'embedded') return [member];
  const inner = property.properties.flatMap((each) => membersOf(plan, mapped, each));
  const why = whyFlatten(plan, mapped, property);
  if (why === undefined) return [{ ...member, members: inner }];
  if (mapped.role !== 'template') {
    const message = `The members of ${mapped.name}.${property.name} are written straight into the class, as ${why}.`;
    addNote(plan, { code: 'embedded-flattened', element: property.origin, message });
  }
  const isId = inner.some(
    (each) => each.property.kind === 'column' && isPrimary(mapped.table, each.property.column),
  );
  return inner.map((each) => ({
    ...each,
    name: isId ? each.name : property.name + pascalCase(each.name),
    declaredBy: property.declaredBy,
    optional: each.optional || property.nullable,
  }));
}

function whyFlatten(plan: Plan, mapped: ClassMapping, embedded: EmbeddedProperty): string | undefined {
  const inside = flatProperties(embedded.properties);
  if (!inside.some(({ kind }) => kind === 'column')) return 'it has no column of its own';
  if (inside.some(({ kind }) => kind !== 'column' && kind !== 'embedded' && kind !== 'transient')) {
    return 'it holds a relation, collection or formula';
  }
  const keyed = new Set(mapped.table.foreignKeys.flatMap(({ columns }) => columns));
  const inKey = inside.some(
    (each) => each.kind === 'column' && (plan.referenced.has(each.column) || keyed.has(each.column.name)),
  );
  return inKey ? 'a foreign key uses its columns' : plan.dialect.flattens(plan, mapped, embedded);
}

function noteSubstitute(
  plan: Plan,
  { role, origin, name, table, strategy, subclasses, properties }: ClassMapping,
): void {
  const { title } = plan.dialect;
  const note = (code: string, message: string): void => addNote(plan, { code, element: origin, message });
  if (role === 'secondary')
    note(
      'secondary-table-as-entity',
      `${title} has no secondary tables, so ${table.name} is an entity of its own, held through a one-to-one.`,
    );
  if (role === 'collection')
    note(
      'collection-as-entity',
      `${title} has no element collections, so the rows of ${table.name} are entities of their own.`,
    );
  if (role === 'join' && properties.some((each) => each.kind === 'reference' && each.oneToOne)) {
    note(
      'join-table-as-entity',
      `${title} cannot hide the join table of a to-one relation, so the rows of ${table.name} are entities of their own.`,
    );
  }
  if (strategy === 'tablePerClass' && subclasses.length > 0) {
    note(
      'table-per-class-not-polymorphic',
      `${title} cannot query ${name} together with its subclasses, since each has its own table.`,
    );
  }
}
