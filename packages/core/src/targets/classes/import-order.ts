import type { Entity } from '../../diagram';
import { withParents, type ClassMapping } from '../../mapping/mapping';
import { tableKey, type Member, type Plan, type PlannedClass } from './plan';

// `class Car extends Vehicle` needs Vehicle to be evaluated. If Vehicle's module leads, through any chain of imports,
// to Car's, then loading Vehicle first throws. So a superclass names such a target by a string and imports only its type.

export type ImportGuard = (
  owner: PlannedClass,
  declaredBy: Entity | undefined,
  target: PlannedClass,
) => boolean;

export function importGuard(plan: Plan): ImportGuard {
  const byEntity = new Map(Array.from(plan.classes.values(), (planned) => [planned.mapped.entity, planned]));
  const superclassesOf = ({ mapped, parent }: PlannedClass): PlannedClass[] =>
    (parent ? withParents(mapped) : [mapped])
      .flatMap((each) => [...each.bases, each.entity])
      .flatMap((entity) => (entity && entity !== mapped.entity ? (byEntity.get(entity) ?? []) : []));
  const extended = new Set([...plan.classes.values()].flatMap(superclassesOf));

  const targetsOf = ({ property }: Member): ClassMapping[] =>
    property.kind === 'manyToMany'
      ? [property.target, property.join]
      : 'target' in property
        ? [property.target]
        : [];
  const importsOf = (planned: PlannedClass): PlannedClass[] => [
    ...superclassesOf(planned),
    ...planned.members.flatMap(targetsOf).flatMap((mapped) => plan.classes.get(mapped) ?? []),
    ...planned.mapped.table.foreignKeys.flatMap(({ target }) => plan.tables.get(tableKey(target)) ?? []),
  ];

  /** For each class, the superclasses whose subclasses its imports lead to. */
  const endangered = new Map<PlannedClass, Set<PlannedClass>>();
  const endangeredBy = (start: PlannedClass): Set<PlannedClass> => {
    let found = endangered.get(start);
    if (!found) {
      const reached = new Set([start]);
      for (const each of reached) for (const next of importsOf(each)) reached.add(next);
      endangered.set(start, (found = new Set([...reached].flatMap(superclassesOf))));
    }
    return found;
  };
  return (owner, declaredBy, target) =>
    [owner, byEntity.get(declaredBy ?? owner.mapped.entity)].some(
      (holder) =>
        holder !== undefined && holder !== target && extended.has(holder) && endangeredBy(target).has(holder),
    );
}
