import type { Table } from '../postgres';
import type { Comparison } from './compare';
import type { Rule, Rules } from './rule';
import { parentsOf, type Side } from './side';
import { normalised } from './sql-text';

// A partitioned table's index takes a like index of a partition as its part, and the two then come and go together.

function shape(rule: Rule): string | undefined {
  if (rule.kind === 'CHECK' || rule.kind === 'FOREIGN KEY') return undefined;
  const { object } = rule;
  const isUnique = rule.kind !== 'EXCLUDE' && (rule.kind !== 'INDEX' || rule.object.unique === true);
  const [method, parts, where] =
    'parts' in object
      ? [
          object.method,
          object.parts.map(({ column, sql }) => column ?? normalised(sql)),
          normalised(object.where ?? ''),
        ]
      : ['btree', object.columns, ''];
  return JSON.stringify([isUnique, method, parts, where, object.include ?? []]);
}

/** Each index of a partition, with the like index of a table above it. */
export function adoptions(side: Side, of: Rules['of']): [child: Rule, parent: Rule][] {
  const above = (table: Table): Table[] =>
    table.partitionOf ? parentsOf(side, table).flatMap((parent) => [parent, ...above(parent)]) : [];
  return side.schema.tables
    .filter(({ partitionOf }) => partitionOf)
    .flatMap((table) =>
      of(table).flatMap((child) => {
        const wanted = shape(child);
        return above(table)
          .flatMap(of)
          .filter((parent) => wanted !== undefined && shape(parent) === wanted)
          .map((parent): [Rule, Rule] => [child, parent]);
      }),
    );
}

/** Unpairs the indexes that cannot stay while their parent or their part changes. `isSteady` tells a partition that stays attached. */
export function partAdoptedRules(
  { before, after, tables }: Comparison,
  { pairs, of }: Pick<Rules, 'pairs' | 'of'>,
  isSteady: (table: Table) => boolean,
): void {
  const stays = ([{ table }]: [Rule, Rule]): boolean =>
    (tables.next(table) ?? tables.previous(table)) !== undefined && isSteady(table);
  for (const [child, parent] of adoptions(after, of).filter(stays))
    if (!pairs.previous(child)) pairs.part(parent);
  const old = adoptions(before, of).filter(stays);
  const isTorn = ([child, parent]: [Rule, Rule]): boolean => !pairs.next(child) !== !pairs.next(parent);
  for (let torn = old.filter(isTorn); torn.length > 0; torn = old.filter(isTorn))
    for (const rule of torn.flat()) pairs.part(rule);
}
