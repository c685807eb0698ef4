import { enumSql, quoteLiteral, quoteQualified, tokenize, type EnumType } from '../postgres';
import { ddlStatements } from '../print/ddl/ddl';
import { backfilledColumn } from './backfills';
import { commentChange } from './comments';
import type { Comparison } from './compare';
import { step, type Backfill, type MigrationStep } from './migration';
import { Pairs } from './pairs';
import { renamesWithin } from './renames';

type Value = EnumType['values'][number];

export function valuePairs(old: EnumType, now: EnumType): Pairs<Value> {
  return new Pairs<Value>().match(
    old.values,
    now.values,
    ({ origin }) => origin,
    ({ label }) => label,
  );
}

/**
 * Unpairs the enums that must be made anew. PostgreSQL cannot remove or reorder values, nor use one in the transaction
 * that adds it.
 */
export function partRemadeEnums(comparison: Comparison, backfills: readonly Backfill[]): void {
  const { enums, after } = comparison;
  // A backfill may work out any value of its column's type.
  const filled = backfills.flatMap((backfill) => {
    const { type } = backfilledColumn(comparison, backfill).column;
    return type.kind === 'enum' ? [quoteQualified(type)] : [];
  });
  let constants: Set<string> | undefined;
  const isUsed = ({ label }: Value): boolean => {
    constants ??= new Set(
      [
        ...ddlStatements({ ...after.schema, enums: [] }).map(({ sql }) => sql),
        ...backfills.map(({ expression }) => expression),
      ]
        .flatMap((sql) => tokenize(sql))
        .flatMap(({ kind, value }) =>
          kind === 'string' ? [value, ...(value.startsWith('{') ? value.split(/"?[{},]"?/) : [])] : [],
        ),
    );
    return constants.has(label);
  };
  for (const [old, now] of [...enums]) {
    const pairs = valuePairs(old, now);
    const kept = pairs.kept(now.values);
    const isInOrder =
      kept.length === old.values.length && kept.every(([value], at) => value === old.values[at]);
    const isFilled = filled.includes(quoteQualified(now));
    if (!isInOrder || pairs.added(now.values).some((value) => isFilled || isUsed(value))) enums.part(old);
  }
}

export function alterEnums({ enums }: Comparison, spareName: () => string): MigrationStep[] {
  return [...enums].flatMap(([old, now]) => {
    const pairs = valuePairs(old, now);
    const alter = `ALTER TYPE ${enumSql(now)}`;
    const names = pairs
      .kept(now.values)
      .map(([from, to]) => ({ origin: to.origin, from: from.label, to: to.label }));
    const additions = now.values.flatMap((value, at) => {
      if (pairs.previous(value)) return [];
      const next = now.values.slice(at).find((each) => pairs.previous(each));
      return [
        step(
          value.origin,
          `${alter} ADD VALUE ${quoteLiteral(value.label)}${next ? ` BEFORE ${quoteLiteral(next.label)}` : ''}`,
        ),
      ];
    });
    return [
      ...renamesWithin(
        names,
        (from, to) => `${alter} RENAME VALUE ${quoteLiteral(from)} TO ${quoteLiteral(to)}`,
        spareName,
      ),
      ...additions,
      ...commentChange(`TYPE ${enumSql(now)}`, old, now),
    ];
  });
}
