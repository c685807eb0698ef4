import type { Entity } from '../../diagram';
import { emptyTable } from '../../postgres';
import { draftOf, type ClassDraft } from '../draft/drafts';
import type { Source, WithTables } from '../draft/stages';
import { qualify, storedName } from '../draft/stored-names';
import type { ClassMapping } from '../mapping';
import { resolveLineages, type Lineage } from './hierarchy';

/** Decides, for each class in the diagram, which table stores it and whose members go there. Parents come first. */
export function assignTables(source: Source): WithTables {
  const context: WithTables = { ...source, classes: new Map(), allClasses: [], tables: [] };
  const lineages = resolveLineages(context);
  const create = (entity: Entity): ClassDraft => {
    const known = context.classes.get(entity.id);
    if (known) return known;
    const lineage = lineages.get(entity.id) ?? { ancestors: [] };
    const superEntity = lineage.root && lineage.ancestors.findLast(({ kind }) => kind === 'entity');
    const cls = draftClass(context, entity, lineage, superEntity && create(superEntity));
    context.classes.set(entity.id, cls);
    context.allClasses.push(cls);
    return cls;
  };
  for (const entity of context.entities.values()) create(entity);
  return context;
}

function draftClass(
  context: WithTables,
  entity: Entity,
  lineage: Lineage,
  above: ClassDraft | undefined,
): ClassDraft {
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
    context.tables.push(draft.table);
  }
  return { mapped, draft, parent, root, secondaries: new Map() };
}

function roleOf(entity: Entity, { strategy }: Lineage): ClassMapping['role'] {
  if (entity.kind === 'view') return 'view';
  return entity.kind === 'entity' && !(entity.abstract && strategy === 'tablePerClass')
    ? 'entity'
    : 'template';
}
