import { camelCase, type Relation } from '../../diagram';
import type { KeyOnTarget } from '../draft/declarations';
import { scopeOf, type MemberScope } from '../draft/drafts';
import type { WithMembers, WithOwnMembers } from '../draft/stages';
import { withDescendants, type Property } from '../mapping';
import { addReference } from './references';
import { behaviourOf, inverseOf, isSharedMember, keySpec, nameForOneOf } from './relations';

/** Gives each class what other classes' relations put in it: keys, and the other ends of two-way relations. */
export function addFarEnds({ waiting, ...context }: WithOwnMembers): WithMembers {
  for (const each of waiting) {
    if (each.kind === 'keyOnTarget') mapKeyOnTarget(context, each);
    else if (each.kind === 'inverse') each.target.mapped.properties.push(each.property);
    // A class's listed constraints take their turn among these keys, after those of every table's own members.
    else context.declarations.push(each);
  }
  return context;
}

function mapKeyOnTarget(context: WithMembers, { scope, relation, target, at }: KeyOnTarget): void {
  const owner = scope.cls;
  const holders =
    target.mapped.strategy === 'tablePerClass' ? withDescendants(target.mapped) : [target.mapped];
  const isShared = isSharedMember(context, scope);
  const name = relation.inverse && !isShared ? relation.inverse.name : camelCase(owner.mapped.name);
  const ends = holders.flatMap((holder) => {
    const cls = context.classes.get(holder.origin);
    if (!cls || !holder.entity || holder.role === 'template') return [];
    const spec = { ...keySpec(context, relation, name, owner), toOwner: true };
    const property = addReference(
      context,
      scopeOf(cls, holder.entity),
      isShared ? { ...spec, nullable: true } : spec,
    );
    property.description = relation.inverse?.description;
    if (relation.inverse) property.behaviour = behaviourOf(context, relation, relation.inverse, owner);
    holder.properties.push(property);
    const end = {
      ...relation,
      name: holders.length > 1 ? nameForOneOf(holder, relation.name) : relation.name,
    };
    return [{ ...inverseOf(context, relation, end, cls, property), declaredBy: scope.declarer }];
  });
  for (const end of ends) end.owner.inverse = end;
  insertInMemberOrder(scope, relation, ends, at);
}

/** Earlier members may have been put in since `at` was noted, so this looks for the place from there on. */
function insertInMemberOrder(
  { properties, declarer }: MemberScope,
  relation: Relation,
  added: Property[],
  at: number,
): void {
  const earlier = declarer.members.slice(0, declarer.members.indexOf(relation)).map(({ id }) => id);
  const last = properties.findLastIndex(({ origin }) => earlier.includes(origin));
  properties.splice(Math.max(at, last + 1), 0, ...added);
}
