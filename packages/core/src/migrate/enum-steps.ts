import { enumSql, quoteLiteral, tokenize, type EnumType } from '../postgres';
import { ddlStatements } from '../print/ddl/ddl';
import { commentChange } from './comments';
import type { Comparison } from './compare';
import { step, type MigrationStep } from './migration';
import { Pairs } from './pairs';
import { renamesWithin } from './renames';

type Value = EnumType['values'][number];

function valuePairs(old: EnumType, now: EnumType): Pairs<Value> {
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
export function partRemadeEnums({ enums, after }: Comparison): void {
  let constants: Set<string> | undefined;
  const isUsed = ({ label }: Value): boolean => {
    constants ??= new Set(
      ddlStatements({ ...after.schema, enums: [] })
        .flatMap(({ sql }) => tokenize(sql))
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
    if (!isInOrder || pairs.added(now.values).some(isUsed)) enums.part(old);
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
