import { camelCase, pascalCase, plural, type Entity, type Relation, type RelationEnd } from '../../diagram';
import type { ReferenceSpec } from '../draft/declarations';
import type { ClassDraft, MemberScope } from '../draft/drafts';
import { reportDangling, reportError } from '../draft/report';
import type { WithMembers, WithOwnMembers } from '../draft/stages';
import { storedName } from '../draft/stored-names';
import type { Behaviour, ClassMapping, InverseProperty } from '../mapping';
import { joinsKey } from './fields';
import { addReference } from './references';

/** The entity or view at the other end, if there is one. */
export function relationTarget(
  context: WithMembers,
  scope: MemberScope,
  relation: Relation,
): ClassDraft | undefined {
  const target = context.classes.get(relation.target);
  const subject = `${scope.declarer.name}.${relation.name}`;
  const kind = target?.mapped.entity?.kind;
  if (kind === 'entity' || kind === 'view') return target;
  if (!target) reportDangling(context, relation.id, subject, 'an entity');
  else
    reportError(
      context,
      'bad-target',
      relation.id,
      `${subject} cannot refer to ${target.mapped.name}, which is not an entity.`,
    );
  return undefined;
}

export function keySpec(
  context: WithMembers,
  relation: Relation,
  name: string,
  target: ClassDraft,
): ReferenceSpec {
  return {
    origin: relation.id,
    name,
    path: relation.id,
    target,
    prefix: `${storedName(context, undefined, name)}_`,
    joinColumns: relation.joinColumns,
    nullable: relation.nullable,
    oneToOne: relation.cardinality === 'oneToOne',
    uniqueName: relation.uniqueName,
    foreignKey: relation.noConstraint ? undefined : (relation.foreignKey ?? {}),
  };
}

/** A many-to-one or one-to-one whose key is in the owner's table. */
export function mapOwnedKey(
  context: WithOwnMembers,
  scope: MemberScope,
  relation: Relation,
  target: ClassDraft,
): void {
  const spec = {
    ...keySpec(context, relation, relation.name, target),
    primary: joinsKey(context, scope, relation),
  };
  const property = addReference(context, scope, spec);
  property.description = relation.description;
  property.declaredBy = scope.declarer;
  property.behaviour = behaviourOf(context, relation, relation, target);
  scope.properties.push(property);
  if (relation.inverse && scope.cls.mapped.role !== 'template') {
    addInverse(context, scope, relation, relation.inverse, target, property);
  }
}

/** Whether the scope's members are stored by other entities too. */
export function isSharedMember(context: WithMembers, scope: MemberScope): boolean {
  if (scope.embedding) return true;
  const stores = ({ mapped }: ClassDraft): boolean =>
    mapped.role !== 'template' && (mapped.entity === scope.declarer || mapped.bases.includes(scope.declarer));
  const isLeaf = scope.declarer === scope.cls.mapped.entity && scope.cls.mapped.strategy !== 'tablePerClass';
  return !isLeaf && context.allClasses.some((cls) => cls !== scope.cls && stores(cls));
}

/** No ORM has a collection of several entities' rows, so each entity gets its own: `carVehicles`, `truckVehicles`. */
export function nameForOneOf(holder: ClassMapping, name: string): string {
  const own = camelCase(holder.name);
  const isItsBase = holder.bases.some((base: Entity) => plural(camelCase(base.name)) === name);
  return isItsBase || plural(own) === name ? plural(own) : own + pascalCase(name);
}

/** Gives the target the other end of a two-way relation, after its own members. */
export function addInverse(
  context: WithOwnMembers,
  scope: MemberScope,
  relation: Relation,
  end: RelationEnd,
  target: ClassDraft,
  owner: InverseProperty['owner'],
  holder = scope.cls,
): void {
  const name = isSharedMember(context, scope) ? nameForOneOf(scope.cls.mapped, end.name) : end.name;
  const inverse = inverseOf(context, relation, { ...end, name }, holder, owner);
  owner.inverse = inverse;
  context.waiting.push({ kind: 'inverse', target, property: inverse });
}

export function inverseOf(
  context: WithMembers,
  relation: Relation,
  end: RelationEnd,
  holder: ClassDraft,
  owner: InverseProperty['owner'],
): InverseProperty {
  return {
    kind: 'inverse',
    origin: relation.id,
    name: end.name,
    description: end.description,
    target: holder.mapped,
    owner,
    behaviour: behaviourOf(context, relation, end, holder),
  };
}

export function behaviourOf(
  context: WithMembers,
  relation: Relation,
  end: RelationEnd,
  held: ClassDraft,
): Behaviour {
  const behaviour: Behaviour = { cascade: end.cascade, orphanRemoval: end.orphanRemoval, fetch: end.fetch };
  if (end.orderBy?.length && held.mapped.role !== 'join')
    context.declarations.push({ kind: 'ordering', relation, end, held, behaviour });
  return behaviour;
}
