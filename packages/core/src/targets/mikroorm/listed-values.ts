import { perObject } from '../../diagram';
import {
  listItems,
  parseExpression,
  typeFamily,
  withoutCasts,
  type Column,
  type Table,
} from '../../postgres';
import type { Plan } from '../classes/plan';

// MikroORM 6 reads a check that lists a column's texts as that column's enum, and no longer as a check.

type Check = Table['checks'][number];

/** The checks that a property's `items` stand for. */
export const checksAsItems = perObject<Plan, Set<Check>>(() => new Set());

/** The texts that a check holds the column to, in its order. The class then needs no `@Check` for it. */
export function takeListedValues(plan: Plan, table: Table, column: Column): string[] | undefined {
  if (typeFamily(column.type) !== 'text' || column.type.kind !== 'builtin' || !/^\w+$/.test(column.name))
    return undefined;
  for (const check of table.checks) {
    const values = valuesOf(check, column);
    if (!values) continue;
    checksAsItems(plan).add(check);
    return values;
  }
  return undefined;
}

function valuesOf({ sql, physical }: Check, column: Column): string[] | undefined {
  const parsed = parseExpression(sql);
  const top = parsed.ok && !physical ? withoutCasts(parsed.expression) : undefined;
  if (top?.kind !== 'operator' || !['=', 'in'].includes(top.operator)) return undefined;
  const [left, ...rest] = top.operands.map(withoutCasts);
  if (left?.kind !== 'column' || left.name !== column.name) return undefined;
  const items = top.operator === 'in' ? rest : rest.flatMap(listItems);
  const values = items
    .map(withoutCasts)
    .flatMap((each) =>
      each.kind === 'constant' &&
      each.token.kind === 'string' &&
      !/[\n\r\u2028\u2029]| = /.test(each.token.value)
        ? each.token.value
        : [],
    );
  return values.length === items.length ? values : undefined;
}
