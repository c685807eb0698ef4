import type { Entity, Id } from '../diagram';
import type { QualifiedName, Table } from '../postgres';
import { qualify, storedName, type Context, type Frame, type TableDraft, type Unit } from './context';
import { resolveLineages, type Lineage } from './hierarchy';
import type { ClassMapping } from './mapping';

export function emptyTable(role: Table['role'], origin: Id, name: QualifiedName, comment?: string): Table {
  return {
    role,
    origin,
    ...name,
    ...(comment ? { comment } : {}),
    columns: [],
    uniques: [],
    checks: [],
    exclusions: [],
    foreignKeys: [],
    indexes: [],
  };
}

function draftOf(table: Table): TableDraft {
  return { table, slots: [], slotsByMember: new Map(), columnsByName: new Map() };
}

/** Decides, for each class in the diagram, which table stores it and whose members go there. Parents come first. */
export function createUnits(context: Context): void {
  const lineages = resolveLineages(context);
  const create = (entity: Entity): Unit => {
    const known = context.units.get(entity.id);
    if (known) return known;
    const lineage = lineages.get(entity.id) ?? { ancestors: [] };
    const superEntity = lineage.root && lineage.ancestors.findLast(({ kind }) => kind === 'entity');
    const unit = entityUnit(context, entity, lineage, superEntity && create(superEntity));
    context.units.set(entity.id, unit);
    context.allUnits.push(unit);
    return unit;
  };
  for (const entity of context.entities.values()) create(entity);
}

function entityUnit(context: Context, entity: Entity, lineage: Lineage, above: Unit | undefined): Unit {
  const { ancestors, root, strategy } = lineage;
  const parent = strategy === 'tablePerClass' ? undefined : above;
  const name = qualify(
    entity.schema || parent?.draft.table.schema,
    storedName(context, entity.table, entity.name),
  );
  const draft =
    parent && strategy === 'singleTable'
      ? parent.draft
      : draftOf(emptyTable('entity', entity.id, name, entity.description));
  const mapped: ClassMapping = {
    role: roleOf(entity, lineage),
    origin: entity.id,
    name: entity.name,
    description: entity.description,
    entity,
    table: draft.table,
    bases: ancestors.slice(ancestors.findIndex((ancestor) => ancestor === parent?.mapped.entity) + 1),
    strategy,
    parent: parent?.mapped,
    subclasses: [],
    properties: [],
  };
  above?.mapped.subclasses.push(mapped);
  if (mapped.role === 'entity' && draft !== parent?.draft) {
    if (entity.outside) draft.table.outside = true;
    if (entity.physical) draft.table.physical = entity.physical;
    if (entity.partitionBy) draft.table.partitionBy = entity.partitionBy;
    context.schema.tables.push(draft.table);
  }
  return { mapped, draft, parent, root, secondaries: new Map() };
}

function roleOf(entity: Entity, { strategy }: Lineage): ClassMapping['role'] {
  if (entity.kind === 'view') return 'view';
  return entity.kind === 'entity' && !(entity.abstract && strategy === 'tablePerClass')
    ? 'entity'
    : 'template';
}

/** A unit for a table that is no entity's own, and the frame in which its columns are declared. */
export function createSideUnit(context: Context, table: Table, className: string, declarer: Entity): Frame {
  const mapped: ClassMapping = {
    role: table.role === 'join' || table.role === 'secondary' ? table.role : 'collection',
    origin: table.origin,
    name: className,
    description: table.comment,
    table,
    bases: [],
    subclasses: [],
    properties: [],
  };
  const unit: Unit = { mapped, draft: draftOf(table), secondaries: new Map() };
  context.allUnits.push(unit);
  context.schema.tables.push(table);
  return topFrame(unit, declarer);
}

export function topFrame(unit: Unit, declarer: Entity): Frame {
  const { bases, entity, properties } = unit.mapped;
  const overrides = [...bases, ...(entity ? [entity] : [])]
    .toReversed()
    .flatMap((each) => each.overrides ?? []);
  return { unit, declarer, properties, overrides, within: [], nullable: false, primary: false };
}

/** Whether the unit is a subclass that shares its parent's table. */
export function sharesTable(unit: Unit): boolean {
  return unit.draft === unit.parent?.draft;
}
