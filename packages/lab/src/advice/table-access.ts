import {
  conjuncts,
  disjuncts,
  isPunctuation,
  parseExpression,
  replaceSpans,
  tokenize,
  withoutParentheses,
  type ColumnReference,
  type Expression,
  type QualifiedName,
  type Schema,
  type Table,
  type TableIndexPart,
  type View,
} from '@entiform/core';
import type { Plan, PlanNode } from '../plan/plan';

/** A condition that an index could serve. */
export interface Test {
  /** `join`: equal to a value of another table. `among`: one of a list. `part`: a pattern with no fixed start. */
  kind: 'equal' | 'join' | 'among' | 'range' | 'prefix' | 'part' | 'contains' | 'other';
  key: TableIndexPart;
  /** The whole condition, if it reads this table alone. */
  sql?: string;
  /** One side of an OR, which only an index of its own can serve. */
  alternative?: boolean;
}

/** All that a plan asks of one table, under one alias. */
export interface TableAccess {
  table: Table | View;
  tests: Test[];
  order: TableIndexPart[];
  /** The columns that the rest of the plan reads. */
  needed: Set<string>;
}

/** An expression as EXPLAIN VERBOSE prints it. */
class Printed {
  readonly sql: string;
  readonly root: Expression | undefined;
  readonly columns: ColumnReference[];

  constructor(text: string) {
    // Subplans are printed in forms that are not SQL. To an index they are values like any other.
    this.sql = text
      .replace(/\((?:hashed )?(?:Init|Sub)Plan \w+\)(?:\.col\d+)?|\$\d+(?![^']*'(?:::|\)))/g, 'subplan()')
      .replace(/\(ANY /g, '(');
    const parsed = parseExpression(this.sql);
    [this.root, this.columns] = parsed.ok ? [parsed.expression, parsed.columns] : [undefined, []];
  }

  within({ start, end }: Expression): ColumnReference[] {
    return this.columns.filter(({ token }) => start <= token.start && token.end <= end);
  }

  /** As an index states it, with no alias. */
  unqualified(part: Expression): string {
    const cuts = this.within(part).flatMap(({ qualifier, token }) =>
      qualifier ? { start: qualifier.start - part.start, end: token.start - part.start, text: '' } : [],
    );
    return replaceSpans(this.sql.slice(part.start, part.end), cuts);
  }
}

const CONDITIONS = /^(?:Filter|Join Filter|(?:Index|Recheck|Hash|Merge) Cond)$/;
const KINDS: [RegExp, Test['kind']][] = [
  [/^[<>]=?$/, 'range'],
  [/^(?:~~\*|~\*?|%)$/, 'part'],
  [/^(?:@>|<@|&&|@@|@\?|\?[|&]?)$/, 'contains'],
];

export function tableAccesses(plan: Plan, schema: Schema): TableAccess[] {
  const scans = new Map<string, { table: Table | View; aliases: Set<string>; nodes: PlanNode[] }>();
  for (const node of plan.nodes) {
    const table = node.relation && node.type !== 'ModifyTable' ? rootTable(node.relation, schema) : undefined;
    if (!table || node.alias === undefined) continue;
    // Partitions are scanned as payment_1, payment_2 and so on, and named above as payment.
    const alias = table.name === node.relation?.name ? node.alias : node.alias.replace(/_\d+$/, '');
    const scan = scans.get(alias) ?? { table, aliases: new Set([alias]), nodes: [] };
    scan.aliases.add(node.alias);
    scan.nodes.push(node);
    scans.set(alias, scan);
  }
  return [...scans.values()].map(({ table, aliases, nodes }) => {
    const owns: Owns = ({ qualifier, name }) =>
      (qualifier ? aliases.has(qualifier.value) : scans.size === 1) &&
      table.columns.some((column) => column.name === name);
    const details = plan.nodes.flatMap((node) => node.details);
    const tests = details
      .filter(({ label }) => CONDITIONS.test(label))
      .flatMap(({ text }) => testsIn(new Printed(text), owns));
    const orders = details
      .filter(({ label }) => /^(?:Sort|Group) Key$/.test(label))
      .map(({ text }) => orderIn(text, owns));
    // A scan under another node may pass up whole rows, needed or not.
    const passed = plan.nodes
      .filter((node) => node === plan.root || !nodes.includes(node))
      .flatMap(({ output }) => output);
    const read = [...passed, ...details.flatMap(({ text }) => sortKeys(text).map(({ sql }) => sql))].flatMap(
      (text) => new Printed(text.replace(/^PARTIAL /, '')).columns,
    );
    return {
      table,
      tests: [...new Map(tests.map((test) => [JSON.stringify(test), test])).values()],
      order: orders.findLast((order) => order.length > 0) ?? [],
      needed: new Set(read.filter(owns).map(({ name }) => name)),
    };
  });
}

type Owns = (column: ColumnReference) => boolean;

function rootTable({ schema: namespace, name }: QualifiedName, schema: Schema): Table | View | undefined {
  const table = [...schema.tables, ...schema.views].find(
    (each) => each.schema === namespace && each.name === name,
  );
  return table && 'partitionOf' in table && table.partitionOf
    ? rootTable(table.partitionOf.parent, schema)
    : table;
}

/** A column or an expression over this table alone. The planner prints a varchar column with a cast to text. */
function keyOf(printed: Printed, expression: Expression, owns: Owns): TableIndexPart | undefined {
  const columns = printed.within(expression);
  if (columns.length === 0 || !columns.every(owns)) return undefined;
  const bare = withoutParentheses(expression);
  const inner = bare.kind === 'cast' && bare.type === 'text' ? withoutParentheses(bare.operands[0]) : bare;
  return inner.kind === 'column' ? { column: inner.name } : { sql: printed.unqualified(bare) };
}

function testsIn(printed: Printed, owns: Owns): Test[] {
  return (printed.root ? conjuncts(printed.root) : []).flatMap((condition) => {
    const sides = disjuncts(condition);
    if (sides.length === 1) return testOf(printed, condition, owns) ?? [];
    return sides
      .flatMap((side) => testOf(printed, side, owns) ?? [])
      .map((test) => ({ ...test, sql: undefined, alternative: true }));
  });
}

function testOf(printed: Printed, condition: Expression, owns: Owns): Test | undefined {
  const sql = printed.within(condition).every(owns) ? printed.unqualified(condition) : undefined;
  const { operator, operands } =
    condition.kind === 'operator' ? condition : { operator: 'is true', operands: [condition] };
  const [own, other] = operands[0] && keyOf(printed, operands[0], owns) ? operands : operands.toReversed();
  const key = own && keyOf(printed, own, owns);
  if (!key) return undefined;
  if (!other)
    return { kind: operator === 'is not null' || key.column === undefined ? 'other' : 'equal', key, sql };
  const value = printed.sql.slice(other.start, other.end);
  if (printed.within(other).some(owns)) return { kind: 'other', key, sql };
  if (operator === '=')
    return { kind: /^ANY /.test(value) ? 'among' : sql === undefined ? 'join' : 'equal', key, sql };
  if (operator === '~~') return { kind: /^'[^%_]/.test(value) ? 'prefix' : 'part', key, sql };
  return { kind: KINDS.find(([pattern]) => pattern.test(operator))?.[1] ?? 'other', key, sql };
}

function sortKeys(list: string): { sql: string; descending?: boolean; nulls?: 'first' | 'last' }[] {
  let depth = 0;
  const commas = tokenize(list).filter((token) => {
    if (token.kind === 'punctuation')
      depth += '(['.includes(token.value) ? 1 : ')]'.includes(token.value) ? -1 : 0;
    return depth === 0 && isPunctuation(token, ',');
  });
  return [0, ...commas.map(({ end }) => end)].map((start, at) => {
    const [, sql = '', descending, nulls] =
      /^\s*(.*?)( DESC)?(?: NULLS (FIRST|LAST))?$/s.exec(list.slice(start, commas[at]?.start)) ?? [];
    return {
      sql,
      ...(descending && { descending: true }),
      ...(nulls && { nulls: nulls === 'FIRST' ? 'first' : 'last' }),
    };
  });
}

/** The leading sort keys that belong to this table. */
function orderIn(list: string, owns: Owns): TableIndexPart[] {
  const parts = sortKeys(list).map(({ sql, ...direction }) => {
    const printed = new Printed(sql);
    const key =
      printed.root && !/\b(?:count|sum|avg|min|max)\(/.test(sql)
        ? keyOf(printed, printed.root, owns)
        : undefined;
    return key && { ...key, ...direction };
  });
  const foreign = parts.indexOf(undefined);
  return parts.slice(0, foreign < 0 ? undefined : foreign) as TableIndexPart[];
}
