import {
  DEFAULT_SCHEMA,
  sameNames,
  type Compilation,
  type ForeignKeyOptions,
  type JoinSide,
  type JoinTable,
  type JoinTableIndex,
  type Relation,
  type Table,
} from '@entiform/core';
import type { Subject } from '../../code/findings';
import type { PendingJoin } from '../../code/join-columns';
import { hashedName } from './naming';
import type { Mapped, Project } from './project';

export interface JoinTableSide extends Pick<PendingJoin, 'stated' | 'defaultName'> {
  /** Asked for once both ends of the relation have been read. */
  key: () => ForeignKeyOptions;
}

interface JoinTableSpec extends Record<JoinSide, JoinTableSide> {
  name: string;
  schema?: string;
}

const SIDES = ['owner', 'target'] as const;

export function addJoinTable(
  mapped: Mapped,
  relation: Relation,
  target: Mapped,
  subject: Subject,
  spec: JoinTableSpec,
): void {
  const { project } = mapped;
  const table: JoinTable = { name: spec.name, schema: spec.schema };
  relation.joinTable = table;
  const namesOf = (side: JoinSide): string[] => (table[`${side}Columns`] ?? []).map(({ name }) => name ?? '');
  for (const side of SIDES) {
    project.joins.push({
      ...spec[side],
      origin: relation.id,
      subject,
      target: (side === 'owner' ? (mapped.stored ?? mapped) : target).entity.id,
      matches: ({ label }, reference) => label.split('.').at(-1) === reference,
      set: (found) => (table[`${side}Columns`] = found),
    });
  }
  project.afterColumns.push(() => {
    const twins = namesOf('owner').filter((name) => namesOf('target').includes(name));
    for (const [at, side] of SIDES.entries()) {
      for (const column of table[`${side}Columns`] ?? [])
        if (twins.includes(column.name ?? '')) column.name = `${column.name ?? ''}_${at + 1}`;
      const key = spec[side].key();
      table[`${side}Key`] = { ...key, name: key.name ?? hashedName('FK', spec.name, namesOf(side)) };
    }
    table.primaryKeyName = hashedName('PK', spec.name, SIDES.flatMap(namesOf));
    table.indexes = SIDES.map((side) => ({
      kind: 'index',
      name: hashedName('IDX', spec.name, namesOf(side)),
      sides: [side],
    }));
  });
  project.afterRules.push((compilation) => {
    const schema = spec.schema ?? mapped.stored?.entity.schema ?? DEFAULT_SCHEMA;
    const namesakes = compilation.schema.tables.filter(
      (each) => each.name === spec.name && each.schema === schema,
    );
    const own = namesakes.find(({ origin }) => origin === relation.id);
    const link = namesakes.find(({ role }) => role === 'entity');
    if (own && link && (!link.outside || project.hasSql))
      takeOver(project, compilation, relation, link, own, namesOf);
  });
}

/** A class over a join table that only names its keys and indexes, as our own export writes, is folded into the relation. */
function takeOver(
  project: Project,
  { schema }: Compilation,
  relation: Relation,
  link: Table,
  own: Table,
  namesOf: (side: JoinSide) => string[],
): void {
  const table = (relation.joinTable ??= {});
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
  const isReferenced = project.diagram.entities.some(({ members }) =>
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
  if (!fits) return;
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
  project.diagram.entities = project.diagram.entities.filter(({ id }) => id !== link.origin);
}
