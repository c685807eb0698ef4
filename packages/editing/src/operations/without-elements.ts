import { withSilencedIds, type Area, type Diagram, type Entity, type Id } from '@entiform/core';
import { superclassesOf } from '../refactor/family';
import { idsIn, isReference } from './references';

/** Objects that say nothing once the reference under one of their keys is gone. */
const POINTLESS_WITHOUT: Partial<Record<string, string[]>> = {
  generation: ['sequence'],
  ownedBy: ['entity', 'column'],
  overrides: ['path'],
  orderBy: ['column'],
};

/**
 * Takes the `gone` elements out of their lists, and drops the references to them from what stays. Whatever did not
 * change keeps its identity.
 */
export function withoutElements(diagram: Diagram, gone: ReadonlySet<Id>): Diagram {
  const lost = (value: unknown): boolean =>
    typeof value === 'string' && value.split('/').some((id) => gone.has(id));

  const prune = (value: unknown, key: string, holder: string): unknown => {
    // Lint reads a raw statement's mentions to warn that it names something deleted.
    if (key === 'mentions') return value;
    if (typeof value !== 'object' || value === null)
      return isReference(key, holder) && lost(value) ? undefined : value;
    if (Array.isArray(value)) {
      const items = value.map((item) => prune(item, key, holder));
      if (items.every((item, at) => item === value[at])) return value;
      return items.filter((item) => item !== undefined);
    }
    if (key === 'entities' && ![...idsIn(value, key)].some((id) => gone.has(id))) return value;
    const record = value as Record<string, unknown>;
    if (['id', ...(POINTLESS_WITHOUT[key] ?? [])].some((needed) => lost(record[needed]))) return undefined;
    if (record.kind === 'enum' && lost(record.enum)) {
      return { kind: 'builtin', name: 'text', ...(record.array !== undefined && { array: record.array }) };
    }
    const entries = Object.entries(record).map(([name, item]) => [name, prune(item, name, key)] as const);
    if (entries.every(([name, item]) => item === record[name])) return value;
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
  };

  const reattach = (entity: Entity): Entity => {
    if (!lost(entity.extends)) return entity;
    const heir = superclassesOf(diagram, entity).find(({ id }) => !gone.has(id));
    return heir ? { ...entity, extends: heir.id } : entity;
  };

  const { layout, queries, areas, silenced, ...model } = diagram;
  const entities = diagram.entities.map(reattach);
  const moved = entities.some((entity, at) => entity !== diagram.entities[at]);
  const pruned = <Place extends object>(places: Record<Id, Place>): Record<Id, Place> =>
    Object.fromEntries(
      Object.entries(places).flatMap(([id, place]) =>
        gone.has(id) ? [] : [[id, prune(place, 'layout', '') as Place]],
      ),
    );
  const prunedArea = (area: Area): Area =>
    Object.keys(area.layout).some((id) => gone.has(id)) ? { ...area, layout: pruned(area.layout) } : area;
  return {
    ...(prune(moved ? { ...model, entities } : model, 'diagram', '') as typeof model),
    queries: queries.some(({ id }) => gone.has(id)) ? queries.filter(({ id }) => !gone.has(id)) : queries,
    layout: pruned(layout),
    ...(areas && { areas: areas.filter(({ id }) => !gone.has(id)).map(prunedArea) }),
    ...(silenced && { silenced: withSilencedIds(silenced, (id) => (gone.has(id) ? undefined : id)) }),
  };
}
