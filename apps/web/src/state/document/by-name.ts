import type { Diagram, Entity, Id } from '@entiform/core';
import { entityById } from '@entiform/editing';

const collator = new Intl.Collator('en', { numeric: true });

export function byName(a: { name: string }, b: { name: string }): number {
  return collator.compare(a.name, b.name);
}

let last: { entities?: Entity[]; sorted: Entity[] } = { sorted: [] };

/** Starts from the last order, which an edit hardly disturbs: sorting afresh is too slow for every keystroke. */
export function entitiesByName(diagram: Diagram): readonly Entity[] {
  const { entities } = diagram;
  if (entities === last.entities) return last.sorted;
  const before = last.entities ?? [];
  const keepsNames =
    entities.length === before.length &&
    entities.every(({ id, name }, at) => id === before[at]?.id && name === before[at].name);
  if (keepsNames) last = { entities, sorted: last.sorted.map(({ id }) => entityById(diagram, id) as Entity) };
  else {
    const known = new Set<Id>(last.sorted.map(({ id }) => id));
    const kept = last.sorted.flatMap(({ id }) => entityById(diagram, id) ?? []);
    last = { entities, sorted: [...kept, ...entities.filter(({ id }) => !known.has(id))].sort(byName) };
  }
  return last.sorted;
}
