import {
  DEFAULT_SCHEMA,
  type ForeignKeyOptions,
  type JoinSide,
  type JoinTable,
  type Relation,
} from '@entiform/core';
import type { Subject } from '../../code/findings';
import type { PendingJoin } from '../../code/join-columns';
import { sideNames, SIDES, takeOver } from '../typescript/link-classes';
import { hashedName } from './naming';
import type { Mapped } from './project';

export interface JoinTableSide extends Pick<PendingJoin, 'stated' | 'defaultName'> {
  /** Asked for once both ends of the relation have been read. */
  key: () => ForeignKeyOptions;
}

interface JoinTableSpec extends Record<JoinSide, JoinTableSide> {
  name: string;
  schema?: string;
}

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
  const namesOf = (side: JoinSide): string[] => sideNames(table, side);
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
  if (![...project.entities.values()].some(({ entity }) => entity.table === spec.name)) return;
  project.afterRules.push((compilation) => {
    const schema = spec.schema ?? mapped.stored?.entity.schema ?? DEFAULT_SCHEMA;
    const namesakes = compilation.schema.tables.filter(
      (each) => each.name === spec.name && each.schema === schema,
    );
    const own = namesakes.find(({ origin }) => origin === relation.id);
    const link = namesakes.find(({ role }) => role === 'entity');
    if (own && link && (!link.outside || project.hasSql))
      takeOver(project.diagram, compilation, relation, link, own);
  });
}
