import { camelCase, pascalCase, plural, type Entity, type Relation, type RelationEnd } from '../diagram';
import {
  isStored,
  report,
  reportDangling,
  reportError,
  storedName,
  type Context,
  type Frame,
  type Unit,
} from './context';
import { joinsKey } from './fields';
import {
  withDescendants,
  type Behaviour,
  type ClassMapping,
  type InverseProperty,
  type Property,
} from './mapping';
import { addReference, type ReferenceSpec } from './references';
import { draftsOf, entriesAt } from './slots';
import { topFrame } from './units';

/** The entity or view at the other end, if there is one. */
export function relationTarget(context: Context, frame: Frame, relation: Relation): Unit | undefined {
  const target = context.units.get(relation.target);
  const subject = `${frame.declarer.name}.${relation.name}`;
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

function keySpec(context: Context, relation: Relation, name: string, target: Unit): ReferenceSpec {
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
export function mapOwnedKey(context: Context, frame: Frame, relation: Relation, target: Unit): void {
  const spec = {
    ...keySpec(context, relation, relation.name, target),
    primary: joinsKey(context, frame, relation),
  };
  const property = addReference(context, frame, spec);
  property.description = relation.description;
  property.declaredBy = frame.declarer;
  property.behaviour = behaviourOf(context, relation, relation, target);
  frame.properties.push(property);
  if (relation.inverse && frame.unit.mapped.role !== 'template') {
    addInverse(context, frame, relation, relation.inverse, target, property);
  }
}

/** A one-to-many, or a one-to-one, whose key is in the target's table. */
export function mapKeyOnTarget(context: Context, frame: Frame, relation: Relation, target: Unit): void {
  const owner = frame.unit;
  if (!isStored(owner)) return;
  const at = frame.properties.length;
  const holders =
    target.mapped.strategy === 'tablePerClass' ? withDescendants(target.mapped) : [target.mapped];
  const isShared = isSharedMember(context, frame);
  const name = relation.inverse && !isShared ? relation.inverse.name : camelCase(owner.mapped.name);

  context.afterMembers.push(() => {
    const ends = holders.flatMap((holder) => {
      const unit = context.units.get(holder.origin);
      if (!unit || !holder.entity || holder.role === 'template') return [];
      const spec = { ...keySpec(context, relation, name, owner), toOwner: true };
      const property = addReference(
        context,
        topFrame(unit, holder.entity),
        isShared ? { ...spec, nullable: true } : spec,
      );
      property.description = relation.inverse?.description;
      if (relation.inverse) property.behaviour = behaviourOf(context, relation, relation.inverse, owner);
      holder.properties.push(property);
      const end = {
        ...relation,
        name: holders.length > 1 ? nameForOneOf(holder, relation.name) : relation.name,
      };
      return [{ ...inverseOf(context, relation, end, unit, property), declaredBy: frame.declarer }];
    });
    for (const end of ends) end.owner.inverse = end;
    insertInMemberOrder(frame, relation, ends, at);
  });
}

/** Earlier members may have been put in since `at` was noted, so this looks for the place from there on. */
function insertInMemberOrder(
  { properties, declarer }: Frame,
  relation: Relation,
  added: Property[],
  at: number,
): void {
  const earlier = declarer.members.slice(0, declarer.members.indexOf(relation)).map(({ id }) => id);
  const last = properties.findLastIndex(({ origin }) => earlier.includes(origin));
  properties.splice(Math.max(at, last + 1), 0, ...added);
}

/** Whether the frame's members are stored by other entities too. */
export function isSharedMember(context: Context, frame: Frame): boolean {
  if (frame.embedding) return true;
  const stores = ({ mapped }: Unit): boolean =>
    mapped.role !== 'template' && (mapped.entity === frame.declarer || mapped.bases.includes(frame.declarer));
  const isLeaf =
    frame.declarer === frame.unit.mapped.entity && frame.unit.mapped.strategy !== 'tablePerClass';
  return !isLeaf && context.allUnits.some((unit) => unit !== frame.unit && stores(unit));
}

/** No ORM has a collection of several entities' rows, so each entity gets its own: `carVehicles`, `truckVehicles`. */
function nameForOneOf(holder: ClassMapping, name: string): string {
  const own = camelCase(holder.name);
  const isItsBase = holder.bases.some((base: Entity) => plural(camelCase(base.name)) === name);
  return isItsBase || plural(own) === name ? plural(own) : own + pascalCase(name);
}

/** Gives the target the other end of a two-way relation, after its own members. */
export function addInverse(
  context: Context,
  frame: Frame,
  relation: Relation,
  end: RelationEnd,
  target: Unit,
  owner: InverseProperty['owner'],
  holder = frame.unit,
): void {
  const name = isSharedMember(context, frame) ? nameForOneOf(frame.unit.mapped, end.name) : end.name;
  const inverse = inverseOf(context, relation, { ...end, name }, holder, owner);
  owner.inverse = inverse;
  context.afterMembers.push(() => target.mapped.properties.push(inverse));
}

export function inverseOf(
  context: Context,
  relation: Relation,
  end: RelationEnd,
  holder: Unit,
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

export function behaviourOf(context: Context, relation: Relation, end: RelationEnd, held: Unit): Behaviour {
  const behaviour: Behaviour = { cascade: end.cascade, orphanRemoval: end.orphanRemoval, fetch: end.fetch };
  const { orderBy } = end;
  if (!orderBy?.length || held.mapped.role === 'join') return behaviour;
  context.afterColumns.push(() => {
    behaviour.orderBy = orderBy.flatMap(({ column: path, descending = false }) => {
      const entries = draftsOf(held)
        .map((draft) => entriesAt(draft, path))
        .find((found) => found.length > 0);
      if (!entries) {
        const message = `${end.name} is ordered by a column that ${held.mapped.name} does not have.`;
        report(context, { severity: 'warning', code: 'dangling-reference', element: relation.id, message });
      }
      return (entries ?? []).map(({ column }) => ({ column, descending }));
    });
  });
  return behaviour;
}
