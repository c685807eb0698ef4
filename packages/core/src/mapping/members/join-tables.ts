import { camelCase, pascalCase, singular, type JoinSide, type Relation } from '../../diagram';
import { emptyTable } from '../../postgres';
import { isStored, type ClassDraft, type MemberScope } from '../draft/drafts';
import type { WithOwnMembers } from '../draft/stages';
import { qualify, storedName } from '../draft/stored-names';
import type { ManyToManyProperty, ReferenceProperty } from '../mapping';
import { addReference } from './references';
import { addInverse, behaviourOf, inverseOf, isSharedMember } from './relations';
import { addSideClass } from './side-class';

type Keys = Record<JoinSide, ReferenceProperty>;

/** What the two sides are called, which also names their columns. */
function joinSideNames(owner: string, target: string, relation: string): Record<JoinSide, string> {
  const names = { owner: camelCase(owner), target: camelCase(target) };
  if (names.owner !== names.target) return names;
  const own = singular(relation);
  return { ...names, target: camelCase(own) === names.owner ? `related${pascalCase(own)}` : own };
}

/** A relation of any cardinality that is stored in a table of its own. */
export function mapJoinTable(
  context: WithOwnMembers,
  scope: MemberScope,
  relation: Relation,
  target: ClassDraft,
): void {
  const owner = scope.cls;
  if (!isStored(owner)) return;
  const { cardinality, id: origin, joinTable: stated = {} } = relation;
  const toOne = cardinality === 'manyToOne' || cardinality === 'oneToOne';
  const ownerTable = owner.draft.table;
  const isCopy = scope.declarer !== owner.mapped.entity && isSharedMember(context, scope);
  const ownName = stated.name || storedName(context, undefined, relation.name);
  const tableName =
    stated.name && !isCopy ? ownName : `${ownerTable.name}_${scope.embedding?.prefix ?? ''}${ownName}`;
  const table = emptyTable(
    'join',
    origin,
    qualify(stated.schema || ownerTable.schema, tableName),
    stated.description,
  );
  const inner = addSideClass(context, table, pascalCase(singular(table.name)), scope.declarer);

  inner.cls.primaryKeyName = isCopy ? undefined : stated.primaryKeyName;

  const names = joinSideNames(owner.mapped.name, target.mapped.name, relation.name);
  const side = (path: JoinSide, cls: ClassDraft): ReferenceProperty => {
    const options = stated[`${path}Key`] ?? {};
    const key = addReference(context, inner, {
      origin,
      name: names[path],
      path,
      target: cls,
      prefix: `${storedName(context, undefined, names[path])}_`,
      joinColumns: stated[`${path}Columns`],
      primary: path === 'owner' || !toOne,
      oneToOne: toOne && (path === 'owner' || cardinality === 'oneToOne'),
      uniqueName: isCopy ? undefined : relation.uniqueName,
      foreignKey: relation.noConstraint ? undefined : options,
      dependent: true,
      toOwner: path === 'owner',
    });
    inner.properties.push(key);
    return key;
  };
  const keys: Keys = { owner: side('owner', owner), target: side('target', target) };
  context.declarations.push({ kind: 'joinTable', table, relation, keys, isCopy });

  if (toOne) addLinkEnds(context, scope, relation, inner.cls, target, keys);
  else {
    const property: ManyToManyProperty = {
      kind: 'manyToMany',
      origin,
      name: relation.name,
      description: relation.description,
      declaredBy: scope.declarer,
      target: target.mapped,
      join: inner.cls.mapped,
      ownerKey: keys.owner,
      targetKey: keys.target,
      behaviour: behaviourOf(context, relation, relation, target),
    };
    scope.properties.push(property);
    if (relation.inverse) addInverse(context, scope, relation, relation.inverse, target, property);
  }
}

/** Neither ORM can hide the join table of a to-one relation, so each end holds the link row. */
function addLinkEnds(
  context: WithOwnMembers,
  scope: MemberScope,
  relation: Relation,
  link: ClassDraft,
  target: ClassDraft,
  keys: Keys,
): void {
  const end = { ...relation, name: `${relation.name}Link`, cascade: ['persist' as const, 'merge' as const] };
  keys.owner.inverse = { ...inverseOf(context, relation, end, link, keys.owner), declaredBy: scope.declarer };
  scope.properties.push(keys.owner.inverse);
  keys.target.behaviour = { cascade: relation.cascade, fetch: relation.fetch };
  if (!relation.inverse) return;
  const name = keys.target.oneToOne
    ? `${relation.inverse.name}Link`
    : `${singular(relation.inverse.name)}Links`;
  addInverse(context, scope, relation, { ...relation.inverse, name }, target, keys.target, link);
}
