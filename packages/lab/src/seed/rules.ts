import {
  columnNames,
  conjuncts,
  disjuncts,
  listItems,
  operandsOf,
  parseExpression,
  withoutCasts,
  withoutParentheses,
  type Expression,
} from '@entiform/core';

export interface Bound {
  sql: string;
  /** The constant's text, if it is one. */
  constant?: string;
  strict: boolean;
  /** The row's columns that it reads. */
  columns: string[];
}

/** What checks say of one column, as far as values can be made to fit. The rest is met by trying again. */
export interface Rules {
  lower: Bound[];
  upper: Bound[];
  /** As SQL. For an array, what its elements may be. */
  values?: string[];
  /** An expression over other columns. */
  equals?: string;
  /** An expression over the column itself that must leave it as it is: `lower(email)`. */
  normalForm?: string;
  minLength?: number;
  maxLength?: number;
  patterns: { source: string; test: string }[];
  isNull?: boolean;
}

export interface RuleContext {
  /** Of two columns that are compared, the one with the higher rank follows the other. Below 0, it cannot follow. */
  rank: (column: string) => number;
  /** Records that a column is made from others. False if that would go in a circle. */
  depend: (column: string, on: string[]) => boolean;
  discriminator?: string;
  /** Which side of an OR to build values for. Without it, chance decides. */
  branch?: number;
}

export const noRules = (): Rules => ({ lower: [], upper: [], patterns: [] });

const MIRRORED: Partial<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '=': '=' };
const LENGTHS = /^(?:(?:char_|character_|octet_|array_)?length|cardinality)$/;
const TIDYING = /^(?:lower|upper|b?trim)$/;

/** @example readRules(['qty BETWEEN 1 AND 5'], context).get('qty') // { lower: [1], upper: [5] } */
export function readRules(checks: readonly string[], context: RuleContext): Map<string, Rules> {
  const rules = new Map<string, Rules>();
  for (const sql of checks) {
    const parsed = parseExpression(sql);
    if (parsed.ok) new CheckReader(sql, rules, context).read(parsed.expression);
  }
  return rules;
}

class CheckReader {
  constructor(
    private readonly sql: string,
    private readonly rules: Map<string, Rules>,
    private readonly context: RuleContext,
  ) {}

  read(condition: Expression): void {
    for (const part of conjuncts(condition)) {
      if (part.kind === 'column') this.#allow(part.name, ['true']);
      if (part.kind !== 'operator') continue;
      const [left, right, third] = part.operands;
      if (!left) continue;
      if (part.operator === 'or') this.#alternatives(part);
      else if (!right) this.#test(part.operator, withoutCasts(left));
      else if (part.operator === 'between' && third) {
        this.#compare(left, '>=', right);
        this.#compare(left, '<=', third);
      } else if (!this.#list(part)) this.#binary(left, part.operator, right);
    }
  }

  #of(column: string): Rules {
    const found = this.rules.get(column) ?? noRules();
    this.rules.set(column, found);
    return found;
  }

  #text({ start, end }: Expression): string {
    return this.sql.slice(start, end);
  }

  #allow(column: string, values: string[]): void {
    const rules = this.#of(column);
    const common = rules.values?.filter((value) => values.includes(value)) ?? [];
    rules.values = [...new Set(common.length > 0 ? common : values)];
  }

  #alternatives(condition: Expression): void {
    const { discriminator, branch } = this.context;
    const all = disjuncts(condition).filter((each) => columnNames(this.#text(each)).join() !== discriminator);
    const open =
      all.length === 1 ? all : all.filter((each) => each.kind !== 'operator' || each.operator !== 'is null');
    const lists = open.map((each) => this.#listed(each));
    const [first] = lists;
    if (first && lists.every((list) => list?.column === first.column)) {
      this.#allow(
        first.column,
        lists.flatMap((list) => list?.values ?? []),
      );
      return;
    }
    const chosen = open.length === 1 ? open[0] : branch === undefined ? undefined : (open[branch] ?? open[0]);
    if (chosen) this.read(chosen);
  }

  #test(operator: string, operand: Expression): void {
    if (operand.kind !== 'column') return;
    if (operator === 'is null' || operator === 'is not null')
      this.#of(operand.name).isNull = operator === 'is null';
    else if (operator === 'not' || operator === 'is false') this.#allow(operand.name, ['false']);
    else if (operator === 'is true') this.#allow(operand.name, ['true']);
  }

  #listed(condition: Expression): { column: string; values: string[] } | undefined {
    if (condition.kind !== 'operator' || !['=', 'in', '<@'].includes(condition.operator)) return undefined;
    const [left, ...rest] = condition.operands;
    const column = left && subjectOf(left);
    const items = rest.flatMap((operand) => listItems(operand)).map(withoutCasts);
    if (column === undefined || items.some((item) => columnNames(this.#text(item)).length > 0))
      return undefined;
    const values = items.filter((item) => item.kind !== 'keyword' || item.word !== 'null');
    // `= ANY ('{a,b}')` and `<@ '{a,b}'` hold their values in one constant, and `<@` also compares ranges.
    const spelledOut = rest.every((operand) => listItems(operand)[0] !== operand);
    const isPlain =
      condition.operator !== '<@' && items.every((item) => item.kind !== 'call' || item.name !== 'any');
    return values.length > 0 && (spelledOut || isPlain)
      ? { column, values: values.map((item) => this.#text(item)) }
      : undefined;
  }

  #list(condition: Expression): boolean {
    const listed = this.#listed(condition);
    if (listed) this.#allow(listed.column, listed.values);
    return listed !== undefined;
  }

  #binary(left: Expression, operator: string, right: Expression): void {
    const mirrored = MIRRORED[operator];
    if (mirrored) {
      const rankOf = (side: Expression): number => {
        const bare = withoutCasts(side);
        return bare.kind === 'column' ? this.context.rank(bare.name) : -1;
      };
      const sides = [() => this.#compare(left, operator, right), () => this.#compare(right, mirrored, left)];
      (rankOf(right) > rankOf(left) ? sides.reverse() : sides).some((attempt) => attempt());
      return;
    }
    const column = subjectOf(left);
    const constant = constantOf(right);
    const source = constant && patternSource(operator, constant);
    if (column !== undefined && source)
      this.#of(column).patterns.push({ source, test: `${operator} ${this.#text(right)}` });
  }

  #compare(subject: Expression, operator: string, other: Expression): boolean {
    const bare = withoutCasts(subject);
    const constant = constantOf(other);
    if (bare.kind === 'call') return constant !== undefined && this.#measure(bare, operator, constant);
    if (bare.kind !== 'column' || this.context.rank(bare.name) < 0) return false;
    const sql = this.#text(other);
    const columns = columnNames(sql);
    const rules = this.#of(bare.name);
    if (operator === '=' && columns.join() === bare.name) rules.normalForm = sql;
    else if (!this.context.depend(bare.name, columns)) return false;
    else if (operator === '=') rules.equals = sql;
    else
      rules[operator.startsWith('>') ? 'lower' : 'upper'].push({
        sql,
        constant,
        columns,
        strict: operator.length === 1,
      });
    return true;
  }

  #measure(call: Expression & { kind: 'call' }, operator: string, constant: string): boolean {
    const column = call.operands[0] && subjectOf(call.operands[0]);
    if (column === undefined) return false;
    const rules = this.#of(column);
    if (/^jsonb?_typeof$/.test(call.name) && constant === 'array')
      rules.values = [`'[]'`, `'["a"]'`, `'["a", "b"]'`];
    const length = Number(constant);
    if (!LENGTHS.test(call.name) || !Number.isInteger(length)) return false;
    if (!operator.startsWith('<'))
      rules.minLength = Math.max(rules.minLength ?? 0, length + (operator === '>' ? 1 : 0));
    if (!operator.startsWith('>'))
      rules.maxLength = Math.min(rules.maxLength ?? Infinity, length - (operator === '<' ? 1 : 0));
    return true;
  }
}

/** The column in `status`, `status::text` or `upper(status)`. */
function subjectOf(expression: Expression): string | undefined {
  const bare = withoutCasts(expression);
  if (bare.kind === 'column') return bare.name;
  const [only, second] = operandsOf(bare);
  return bare.kind === 'call' && TIDYING.test(bare.name) && only && !second ? subjectOf(only) : undefined;
}

function constantOf(expression: Expression): string | undefined {
  const bare = withoutCasts(expression);
  if (bare.kind === 'constant') return bare.token.value;
  const [only, second] = operandsOf(bare);
  const negated =
    bare.kind === 'operator' && bare.operator === '-' && only && !second && withoutParentheses(only);
  return negated && negated.kind === 'constant' ? `-${negated.token.value}` : undefined;
}

function patternSource(operator: string, pattern: string): string | undefined {
  if (operator === '~' || operator === '~*') return pattern;
  const wildcards = (text: string): string =>
    `^(${text.replace(/\\.|[%_]/g, (found) => ({ '%': '[a-z]*', _: '[a-z]' })[found] ?? found)})$`;
  if (operator === 'similar to') return wildcards(pattern.replace(/(?<!\\)\./g, '\\.'));
  return ['like', 'ilike', '~~', '~~*'].includes(operator)
    ? wildcards(pattern.replace(/[.*+?^${}()|[\]]/g, '\\$&'))
    : undefined;
}
