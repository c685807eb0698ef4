import type {
  ClassMapping,
  InverseProperty,
  ManyToManyProperty,
  Property,
  ReferenceProperty,
} from '../../mapping/mapping';
import { importPath, type Plan, type PlannedClass, type Site } from './plan';

export type RelationProperty = ReferenceProperty | ManyToManyProperty | InverseProperty;

/** The class at the other end. Relations to a mapping without one were taken out when the plan was made. */
export function plannedTarget({ classes }: Plan, target: ClassMapping): PlannedClass {
  const planned = classes.get(target);
  if (!planned) throw new Error(`${target.name} has no class`);
  return planned;
}

export function targetType(site: Site, target: PlannedClass): string {
  return site.typeImports.type(target.name, importPath(site.plan, target));
}

/** The name of the property at the other end, if the relation has one in this export. */
export function otherEndName({ members }: Plan, property: RelationProperty): string | undefined {
  const other: Property | undefined = property.kind === 'inverse' ? property.owner : property.inverse;
  return other && members.get(other)?.name;
}

export function holdsMany(property: RelationProperty): boolean {
  if (property.kind !== 'inverse') return property.kind === 'manyToMany';
  return property.owner.kind === 'manyToMany' || !property.owner.oneToOne;
}
