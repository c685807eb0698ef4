import {
  camelCase,
  pascalCase,
  singular,
  type JoinSide,
  type JoinTableIndex,
  type Relation,
} from '../diagram';
import { isStored, qualify, storedName, type Context, type Frame, type Unit } from './context';
import type { ManyToManyProperty, ReferenceProperty } from './mapping';
import { addReference } from './references';
import { addInverse, behaviourOf, inverseOf, isSharedMember } from './relations';
import { addIndex, addUnique } from './table-objects';
import { createSideUnit, emptyTable } from './units';

type Keys = Record<JoinSide, ReferenceProperty>;

/** What the two sides are called, which also names their columns. */
export function joinSideNames(owner: string, target: string, relation: string): Record<JoinSide, string> {
  const names = { owner: camelCase(owner), target: camelCase(target) };
  if (names.owner !== names.target) return names;
  const own = singular(relation);
  return { ...names, target: camelCase(own) === names.owner ? `related${pascalCase(own)}` : own };
}

/** A relation of any cardinality that is stored in a table of its own. */
export function mapJoinTable(context: Context, frame: Frame, relation: Relation, target: Unit): void {
  const owner = frame.unit;
  if (!isStored(owner)) return;
  const { cardinality, id: origin, joinTable: stated = {} } = relation;
  const toOne = cardinality === 'manyToOne' || cardinality === 'oneToOne';
  const ownerTable = owner.draft.table;
  const isCopy = frame.declarer !== owner.mapped.entity && isSharedMember(context, frame);
  const ownName = stated.name || storedName(context, undefined, relation.name);
  const tableName =
    stated.name && !isCopy ? ownName : `${ownerTable.name}_${frame.embedding?.prefix ?? ''}${ownName}`;
  const table = emptyTable(
    'join',
    origin,
    qualify(stated.schema || ownerTable.schema, tableName),
    stated.description,
  );
  const inner = createSideUnit(context, table, pascalCase(singular(table.name)), frame.declarer);

  inner.unit.primaryKeyName = isCopy ? undefined : stated.primaryKeyName;

  const names = joinSideNames(owner.mapped.name, target.mapped.name, relation.name);
  const side = (path: JoinSide, unit: Unit): ReferenceProperty => {
    const options = stated[`${path}Key`] ?? {};
    const key = addReference(context, inner, {
      origin,
      name: names[path],
      path,
      target: unit,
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
  context.afterColumns.push(() => indexJoinTable(context, inner.unit, relation, keys, isCopy));

  if (toOne) addLinkEnds(context, frame, relation, inner.unit, target, keys);
  else {
    const property: ManyToManyProperty = {
      kind: 'manyToMany',
      origin,
      name: relation.name,
      description: relation.description,
      declaredBy: frame.declarer,
      target: target.mapped,
      join: inner.unit.mapped,
      ownerKey: keys.owner,
      targetKey: keys.target,
      behaviour: behaviourOf(context, relation, relation, target),
    };
    frame.properties.push(property);
    if (relation.inverse) addInverse(context, frame, relation, relation.inverse, target, property);
  }
}

/** Neither ORM can hide the join table of a to-one relation, so each end holds the link row. */
function addLinkEnds(
  context: Context,
  frame: Frame,
  relation: Relation,
  link: Unit,
  target: Unit,
  keys: Keys,
): void {
  const end = { ...relation, name: `${relation.name}Link`, cascade: ['persist' as const, 'merge' as const] };
  keys.owner.inverse = { ...inverseOf(context, relation, end, link, keys.owner), declaredBy: frame.declarer };
  frame.properties.push(keys.owner.inverse);
  keys.target.behaviour = { cascade: relation.cascade, fetch: relation.fetch };
  if (!relation.inverse) return;
  const name = keys.target.oneToOne
    ? `${relation.inverse.name}Link`
    : `${singular(relation.inverse.name)}Links`;
  addInverse(context, frame, relation, { ...relation.inverse, name }, target, keys.target, link);
}

function indexJoinTable(
  context: Context,
  { draft: { table } }: Unit,
  relation: Relation,
  keys: Keys,
  isCopy: boolean,
): void {
  const { cardinality, id: origin, joinTable } = relation;
  const columnsOf = (sides: readonly JoinSide[]): string[] =>
    sides.flatMap((side) => keys[side].columns.map(({ name }) => name));
  if (keys.owner.columns.length === 0 || keys.target.columns.length === 0) return;
  const named = (name: string | undefined): string | undefined => (isCopy ? undefined : name);
  const targetIsUnique = cardinality === 'oneToMany' || cardinality === 'oneToOne';
  const indexes: JoinTableIndex[] = [
    ...(cardinality === 'oneToMany'
      ? [{ kind: 'unique', name: relation.uniqueName, sides: ['target'] } satisfies JoinTableIndex]
      : []),
    ...(joinTable?.indexes ??
      (targetIsUnique ? [] : [{ kind: 'index', sides: ['target'] } satisfies JoinTableIndex])),
  ];
  for (const { kind, name, sides } of indexes) {
    const columns = columnsOf([...new Set(sides)]);
    if (columns.length === 0) continue;
    if (kind === 'unique') addUnique(context, table, { origin, name: named(name), columns });
    else
      addIndex(context, table, {
        origin,
        name: named(name),
        method: 'btree',
        parts: columns.map((column) => ({ column })),
      });
  }
}
