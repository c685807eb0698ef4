import {
  enumSql,
  objectName,
  quoteIdentifier,
  quoteQualified,
  type Column,
  type EnumType,
  type QualifiedName,
  type SchemaSequence,
  type Table,
} from '../postgres';
import { ownColumns } from './child-tables';
import type { Comparison } from './compare';
import { step, type MigrationStep } from './migration';
import { renameClause, renamesWithin } from './renames';
import type { Rule, Rules } from './rule';

// Tables, types, sequences and indexes share their schema's names.

interface Holder {
  origin: string;
  kind: 'TABLE' | 'TYPE' | 'SEQUENCE' | 'INDEX';
  from: QualifiedName;
  /** Left out for one that is dropped once the columns have let go of it. */
  to?: QualifiedName;
  /** It changes schema with its table. */
  follows?: boolean;
}

/** The sequence that PostgreSQL makes for an identity or serial column. */
export function ownSequence(
  table: Table,
  { generation, name, inherited }: Column,
): QualifiedName | undefined {
  if (inherited || (generation?.kind !== 'identity' && generation?.kind !== 'serial')) return undefined;
  const stated = generation.kind === 'identity' ? generation.sequenceName : undefined;
  return { schema: table.schema, name: stated ?? objectName(table.name, [name], 'seq') };
}

export interface RelationNames {
  steps: MigrationStep[];
  /** What a type or sequence that is to be dropped is called by then. */
  lastName: (object: EnumType | SchemaSequence) => string;
}

/** Gives everything that is kept its new name and schema. What is in the way steps aside first, so names can be swapped. */
export function relationNames(comparison: Comparison, rules: Rules, spareName: () => string): RelationNames {
  const { before, after, tables, columns, enums, sequences } = comparison;
  const holders = new Map<object, Holder>();
  for (const [from, to] of tables) holders.set(from, { origin: to.origin, kind: 'TABLE', from, to });
  for (const from of before.schema.enums)
    holders.set(from, { origin: from.origin, kind: 'TYPE', from, to: enums.next(from) });
  for (const from of before.schema.sequences)
    holders.set(from, { origin: from.origin, kind: 'SEQUENCE', from, to: sequences.next(from) });
  for (const [old, now] of tables) {
    for (const [was, column] of columns.kept(now.columns)) {
      const [from, to] = [ownSequence(old, was), ownSequence(now, column)];
      if (from && to && was.generation?.kind === column.generation?.kind)
        holders.set(was, { origin: column.origin, kind: 'SEQUENCE', from, to, follows: true });
    }
  }
  const indexName = ({ table, name }: Rule): QualifiedName => ({ schema: table.schema, name });
  for (const [old, now] of rules.pairs) {
    if (now.hasIndex)
      holders.set(old, {
        origin: now.origin,
        kind: 'INDEX',
        from: indexName(old),
        to: indexName(now),
        follows: true,
      });
  }

  const moving = [...holders.values()].filter(
    ({ from, to }) => !to || quoteQualified(from) !== quoteQualified(to),
  );
  const { schema } = after;
  const wanted = new Set(
    [
      ...[...schema.tables, ...schema.enums, ...schema.sequences, ...schema.views],
      ...schema.tables.flatMap((table) =>
        table.columns.flatMap((column) => ownSequence(table, column) ?? []),
      ),
      ...rules.after.filter(({ hasIndex }) => hasIndex).map(indexName),
    ].map(quoteQualified),
  );
  const held = new Set(Array.from(holders.values(), ({ from }) => quoteQualified(from)));
  const current = new Map(
    moving.map((holder) => [holder, { schema: holder.from.schema, name: holder.from.name }]),
  );
  const steps: MigrationStep[] = [];
  const alter = (holder: Holder, change: Partial<QualifiedName>): void => {
    const now = current.get(holder) ?? holder.from;
    const clause =
      change.name === undefined
        ? `SET SCHEMA ${quoteIdentifier(change.schema ?? '')}`
        : `RENAME TO ${quoteIdentifier(change.name)}`;
    if (change.name !== undefined || !holder.follows)
      steps.push(
        step(
          holder.origin,
          `ALTER ${holder.kind} ${(holder.kind === 'TYPE' ? enumSql : quoteQualified)(now)} ${clause}`,
        ),
      );
    current.set(holder, { ...now, ...change });
  };
  for (const holder of moving) {
    const { from, to } = holder;
    const onTheWay =
      to && to.schema !== from.schema ? quoteQualified({ schema: to.schema, name: from.name }) : undefined;
    const isBlocked =
      onTheWay !== undefined && to?.name !== from.name && (held.has(onTheWay) || wanted.has(onTheWay));
    if (wanted.has(quoteQualified(from)) || isBlocked) alter(holder, { name: spareName() });
  }
  for (const holder of moving)
    if (holder.to && holder.to.schema !== holder.from.schema) alter(holder, { schema: holder.to.schema });
  for (const holder of moving)
    if (holder.to && holder.to.name !== current.get(holder)?.name) alter(holder, { name: holder.to.name });
  const within = [...tables].flatMap(([, table]) => {
    const alterTable = `ALTER TABLE ${quoteQualified(table)}`;
    const names = <T extends { origin: string; name: string }>(
      pairs: [T, T][],
    ): { origin: string; from: string; to: string }[] =>
      pairs.map(([old, now]) => ({ origin: now.origin, from: old.name, to: now.name }));
    const constraints = rules.pairs.kept(rules.of(table).filter(({ hasIndex }) => !hasIndex));
    return [
      ...renamesWithin(
        names(columns.kept(ownColumns(comparison, table))),
        (from, to) => `${alterTable} ${renameClause('COLUMN', from, to)}`,
        spareName,
      ),
      ...renamesWithin(
        names(constraints),
        (from, to) => `${alterTable} ${renameClause('CONSTRAINT', from, to)}`,
        spareName,
      ),
    ];
  });
  return {
    steps: [...steps, ...within],
    lastName: (object) => {
      const holder = holders.get(object);
      return ('values' in object ? enumSql : quoteQualified)((holder && current.get(holder)) ?? object);
    },
  };
}
