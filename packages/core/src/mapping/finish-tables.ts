import { CLASS_FAULT, newId, type Entity, type Fix } from '../diagram';
import { isStored, report, reportError, type Context, type Unit } from './context';
import { withParents, type EntityColumn, type Property } from './mapping';
import { MAX_COLUMNS } from './members';
import { draftsOf, entriesAt, entriesOf, keyEntries } from './slots';
import { setPrimaryKey } from './table-objects';
import { sharesTable } from './units';

/** Gives a unit's table its columns and its primary key. */
export function finishTable(context: Context, unit: Unit): void {
  if (sharesTable(unit)) return;
  const { table, slots } = unit.draft;
  const { origin, entity, bases, name } = unit.mapped;
  const own = entriesOf(slots).filter(({ borrowed }) => !borrowed);
  table.columns = [...new Set(own.map(({ column }) => column))];
  if (table.columns.length > MAX_COLUMNS) {
    reportError(
      context,
      'too-large',
      origin,
      `${name} has ${table.columns.length} columns, and a table holds at most ${MAX_COLUMNS}.`,
    );
  }

  const key = keyEntries(unit).map(({ column }) => column);
  for (const column of key) column.nullable = false;
  if (key.length === 0) {
    if (entity && !slots.some(({ primary }) => primary)) reportMissingId(context, unit, entity);
    return;
  }
  const columns = key.map((column) => column.name);
  if (!isStored(unit)) {
    table.primaryKey = { origin, name: '', columns };
    return;
  }
  const declarer = [...bases, entity].findLast((each) => each?.primaryKey);
  const { description, include, deferrable, clustered, physical, name: stated } = declarer?.primaryKey ?? {};
  const included = include?.flatMap((path) => entriesAt(unit.draft, path).map(({ column }) => column.name));
  setPrimaryKey(context, table, {
    origin: declarer?.id ?? origin,
    name: stated ?? unit.primaryKeyName,
    comment: description || undefined,
    columns,
    include: included?.length ? included : undefined,
    deferrable,
    clustered,
    physical,
  });
}

function reportMissingId(context: Context, { mapped }: Unit, entity: Entity): void {
  if (mapped.role !== 'entity' || mapped.table.partitionOf) return;
  const owner =
    mapped.strategy === 'tablePerClass'
      ? (mapped.bases.find(({ kind }) => kind === 'entity') ?? entity)
      : entity;
  const tolerated = entity.keyless === true || mapped.table.inherits !== undefined;
  report(context, {
    ...(tolerated ? { severity: 'warning' } : CLASS_FAULT),
    code: 'no-id',
    element: entity.id,
    message: `${entity.name} has no id${tolerated ? ', so it gets a table but no class' : ', and an ORM cannot tell its rows apart'}.`,
    fix: addId(owner),
  });
}

function addId(entity: Entity): Fix {
  const existing = entity.members.find(({ kind, name }) => kind === 'field' && name === 'id');
  if (existing)
    return {
      label: 'Make id the key',
      edits: [{ op: 'update', id: existing.id, patch: { primary: true, nullable: undefined } }],
    };
  const type = { kind: 'builtin', name: 'bigint' } as const;
  const element = {
    kind: 'field',
    id: newId(),
    name: 'id',
    type,
    primary: true,
    generation: { kind: 'auto' },
  } as const;
  return {
    label: 'Add an id',
    edits: [{ op: 'add', list: 'members', parent: entity.id, before: entity.members[0]?.id, element }],
  };
}

/** Takes out the ends of relations whose columns could not be made. */
export function dropUnresolved(properties: Property[]): Property[] {
  const isResolved = (property: Property): boolean => {
    if (property.kind === 'reference') return property.columns.length > 0;
    if (property.kind === 'manyToMany')
      return isResolved(property.ownerKey) && isResolved(property.targetKey);
    return property.kind !== 'inverse' || isResolved(property.owner);
  };
  for (const property of properties)
    if (property.kind === 'embedded') property.properties = dropUnresolved(property.properties);
  return properties.filter(isResolved);
}

export function usableColumns(unit: Unit): EntityColumn[] {
  const visible = withParents(unit.mapped);
  const byPath = new Map<string, EntityColumn>();
  for (const draft of draftsOf(unit).toReversed()) {
    for (const slot of draft.slots.filter(
      ({ unit: { mapped } }) => mapped.role === 'secondary' || visible.includes(mapped),
    )) {
      for (const { path, label, column, borrowed } of slot.entries()) {
        const isSecondaryKey = slot.unit.mapped.role === 'secondary' && slot.primary;
        if (!borrowed && !isSecondaryKey) byPath.set(path, { path, label, name: column.name });
      }
    }
  }
  return [...byPath.values()];
}
