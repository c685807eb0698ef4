import {
  sameNames,
  type Compilation,
  type Diagram,
  type JoinSide,
  type JoinTable,
  type JoinTableIndex,
  type Relation,
  type Table,
} from '@entiform/core';

export const SIDES = ['owner', 'target'] as const;

export function sideNames(table: JoinTable, side: JoinSide): string[] {
  return (table[`${side}Columns`] ?? []).map(({ name }) => name ?? '');
}

/** A class over a join table that only names its keys and indexes, as our own export writes, is folded into the relation. */
export function takeOver(
  diagram: Diagram,
  { schema }: Compilation,
  relation: Relation,
  link: Table,
  own: Table,
): boolean {
  const table = (relation.joinTable ??= {});
  const namesOf = (side: JoinSide): string[] => sideNames(table, side);
  const { primaryKey, foreignKeys, columns } = link;
  const names = SIDES.flatMap(namesOf).join();
  const sidesOf = (list: readonly (string | undefined)[]): JoinSide[] | undefined =>
    [['owner'], ['target'], ['owner', 'target'], ['target', 'owner']]
      .map((sides) => sides as JoinSide[])
      .find((sides) => sides.flatMap(namesOf).join() === list.join());
  const indexes = [
    ...link.uniques.map(({ name, columns: list, deferrable }) => ({
      kind: 'unique',
      name,
      sides: deferrable ? undefined : sidesOf(list),
    })),
    ...link.indexes.map(({ name, parts, unique, where, method }) => ({
      kind: 'index',
      name,
      sides: (unique ?? where) || method !== 'btree' ? undefined : sidesOf(parts.map(({ column }) => column)),
    })),
  ];
  const keys = SIDES.map((side) => foreignKeys.find((key) => sameNames(key.columns, namesOf(side))));
  const plain = ({ name, type, default: value, generation, comment }: Table['columns'][number]): unknown => [
    name,
    type.kind === 'builtin' ? [type.name, type.length, type.precision] : type,
    value,
    generation,
    comment,
  ];
  const isReferenced = diagram.entities.some(({ members }) =>
    members.some(
      (member) =>
        member.kind === 'relation' &&
        (member.target === link.origin ||
          (member.inverse && link.foreignKeys.some(({ origin }) => origin === member.id))),
    ),
  );
  const fits =
    JSON.stringify(columns.map(plain)) === JSON.stringify(own.columns.map(plain)) &&
    primaryKey?.columns.join() === names &&
    [0, 2].includes(foreignKeys.length) &&
    foreignKeys.every((key) => keys.includes(key)) &&
    link.checks.length + link.exclusions.length === 0 &&
    indexes.every(({ sides }) => sides) &&
    !isReferenced &&
    !schema.tables.some((each) =>
      each.foreignKeys.some(({ target }) => target.name === link.name && target.schema === link.schema),
    );
  if (!fits) return false;
  relation.noConstraint = foreignKeys.length === 0 || undefined;
  for (const [at, side] of SIDES.entries()) {
    const { name, onDelete, onUpdate, deferrable } = keys[at] ?? {};
    table[`${side}Key`] = { name, onDelete, onUpdate, deferrable };
  }
  Object.assign(table, {
    primaryKeyName: primaryKey.name,
    description: link.comment,
    indexes: indexes as JoinTableIndex[],
  });
  diagram.entities = diagram.entities.filter(({ id }) => id !== link.origin);
  return true;
}
