import {
  baseType,
  columnNames,
  isNumeric,
  operandsOf,
  parseExpression,
  parseType,
  quoteIdentifier,
  quoteLiteral,
  typeFamily,
  typeSql,
  withoutCasts,
  withoutParentheses,
  type ColumnType,
  type Expression,
  type Table,
} from '../../postgres';
import type { Plan } from '../classes/plan';
import { printedConstant } from '../classes/printed-values';
import { isMikroOrm6 } from './target';

// MikroORM compares a check, predicate or generated column with the text that PostgreSQL prints back, ignoring
// casts, parentheses, quotes, case and space. This respells what PostgreSQL would respell, keeping the meaning.

export interface ComparableSql {
  sql: string;
  /** False where it holds a form that PostgreSQL may print in yet another way. */
  certain: boolean;
}

const PATTERN_OPERATORS: Partial<Record<string, string>> = {
  like: '~~',
  'not like': '!~~',
  ilike: '~~*',
  'not ilike': '!~~*',
};
const KEPT_WORDS = /^(and|or|not|is (not )?(null|true|false|unknown)|is distinct from|at time zone)$/;
const RESPELLED_FUNCTIONS = /^(substring|overlay|row)$/;
/** Operators whose right side is no value of the left side's type. */
const OTHER_SIDE_DIFFERS = /^(->>?|#>>?|\?[|&]?|!?~~?\*?|\|\||[+-]|@@)$/;

/**
 * It reads a check as an enum's list of values where a column, or with any operator a cast of one, is compared with
 * quoted constants. That is right only for `=` and `IN`, and PostgreSQL quotes negative and large numbers too.
 */
export function comparableCheck(plan: Plan, sql: string, table: Table): ComparableSql {
  const parsed = parseExpression(sql);
  const top = parsed.ok ? withoutParentheses(parsed.expression) : undefined;
  const respelled = comparableSql(plan, sql, table);
  if (isMikroOrm6(plan)) {
    // It finds the text only of an operator's check, and reads an enum into most that compare with a quoted constant.
    const mayBeEnum =
      top?.kind === 'operator' &&
      !/^(and|or|not)$/.test(top.operator) &&
      /(\s=\s|array\[).*('|-|\d{10})/is.test(respelled.sql);
    return { ...respelled, certain: respelled.certain && top?.kind === 'operator' && !mayBeEnum };
  }
  if (top?.kind !== 'operator') return respelled;
  const [left, ...rest] = top.operands.map(withoutCasts);
  const column = left?.kind === 'column' && table.columns.find(({ name }) => name === left.name);
  const [right] = rest;
  if (!column || !right || !/^\w+$/.test(column.name)) return respelled;
  const doubted = { ...respelled, certain: false };
  const holdsList =
    (top.operator === 'not in' && rest.length > 1) ||
    /\b(array\s*\[|in\s*\()|=\s*'/i.test(sql.slice(top.operands[1]?.start));
  if (!['=', 'in'].includes(top.operator)) {
    const isCast =
      top.operands[0] !== left || column.type.kind === 'custom' || baseType(column.type)?.name === 'varchar';
    const isComparison = !/^(and|or|(not )?between)$/.test(top.operator);
    return isCast && isComparison && holdsList ? doubted : respelled;
  }
  if (isNumeric(column.type)) return /'|-\s*\d|\d{10}/.test(sql) ? doubted : respelled;
  if (right.kind !== 'constant')
    return holdsList && !(right.kind === 'call' && right.name === 'any') ? doubted : respelled;
  if (typeFamily(column.type) === 'boolean') return doubted;
  if (rest.length > 1 || right.token.kind === 'number') return respelled;
  const value = printedConstant(column.type, right.token.value) ?? right.token.value;
  return { ...respelled, sql: `${quoteIdentifier(column.name)} IN (${quoteLiteral(value)})` };
}

/** Whether PostgreSQL may print a cast to a type whose name is more than one plain word, which MikroORM 6 fails to ignore. */
function hasLongCast(sql: string, { columns }: Table): boolean {
  const named = columnNames(sql);
  const types = columns.flatMap(({ name, type }) =>
    named.includes(name)
      ? type.kind === 'builtin'
        ? type.name + (type.array ? '[]' : '')
        : typeSql(type)
      : [],
  );
  const hasOnlyColumns = !/['(\d]|::/.test(sql.replace(/"[^"]*"|\b[a-z_]\w*/gi, ''));
  return (
    /(::|\bas)\s*(varchar|character|time|double|float|varbit|bit)/i.test(sql) ||
    (types.some((name) => /^(time|double|real|varbit|varchar\[)|[."]/.test(name)) &&
      !(hasOnlyColumns && new Set(types).size === 1)) ||
    (types.includes('varchar') && /\b(in|array|coalesce|nullif|greatest|least|then)\b/i.test(sql))
  );
}

export function comparableSql(plan: Plan, sql: string, table: Table): ComparableSql {
  const parsed = parseExpression(sql);
  if (!parsed.ok) return { sql, certain: false };
  let certain = !/--|\/\*/.test(sql.replace(/'[^']*'/g, ''));
  const isOlder = isMikroOrm6(plan);
  if (isOlder && hasLongCast(sql, table)) certain = false;
  const textOf = ({ start, end }: Expression): string => sql.slice(start, end);
  const doubt = (text: string): string => ((certain = false), text);
  const columnType = (expression: Expression | undefined): ColumnType | undefined => {
    const inner = expression && withoutParentheses(expression);
    return inner?.kind === 'column' ? table.columns.find(({ name }) => name === inner.name)?.type : undefined;
  };

  /** The expression's own text, with each operand respelled in place. */
  const inPlace = (expression: Expression, expected?: ColumnType): string => {
    let text = '';
    let done = expression.start;
    for (const operand of operandsOf(expression)) {
      text += sql.slice(done, operand.start) + respell(operand, expected);
      done = operand.end;
    }
    return text + sql.slice(done, expression.end);
  };
  const operand = (expression: Expression | undefined, expected?: ColumnType): string => {
    if (!expression) return '';
    const text = respell(expression, expected);
    return expression.kind === 'operator' && expression.operands.length > 1 ? `(${text})` : text;
  };

  function constant(
    expression: Extract<Expression, { kind: 'constant' }>,
    expected: ColumnType | undefined,
  ): string {
    const text = textOf(expression);
    if (expression.token.kind === 'number') return /^(0|[1-9]\d*)(\.\d+)?$/.test(text) ? text : doubt(text);
    if (!text.startsWith("'")) return doubt(text);
    if (!expected || typeFamily(expected) === 'text') return text;
    const printed = printedConstant(expected, expression.token.value);
    return printed === undefined ? doubt(text) : quoteLiteral(printed);
  }

  function operator(expression: Extract<Expression, { kind: 'operator' }>): string {
    const { operator: symbol, operands } = expression;
    const [left, right, third] = operands;
    const expected = OTHER_SIDE_DIFFERS.test(symbol) ? undefined : (columnType(left) ?? columnType(right));
    const pattern = PATTERN_OPERATORS[symbol];
    if (pattern) return third ? doubt(inPlace(expression)) : `${operand(left)} ${pattern} ${operand(right)}`;
    if (symbol === 'is not distinct from')
      return `NOT (${operand(left, expected)} IS DISTINCT FROM ${operand(right, expected)})`;
    if (symbol === 'between' || symbol === 'not between') {
      const [value, low, high] = [operand(left), operand(right, expected), operand(third, expected)];
      if (symbol === 'between' && !isOlder && /^\w+$/.test(value) && !/\s/.test(low + high))
        return `${value} BETWEEN ${low} AND ${high}`;
      return symbol === 'between'
        ? `(${value} >= ${low} AND ${value} <= ${high})`
        : `(${value} < ${low} OR ${value} > ${high})`;
    }
    if (symbol === 'in' || symbol === 'not in') {
      if (operands.length === 2)
        return `${operand(left)} ${symbol === 'in' ? '=' : '<>'} ${operand(right, expected)}`;
      const items = operands.slice(1).map((each) => respell(each, expected));
      const text = isOlder
        ? `${operand(left)} ${symbol === 'in' ? '= ANY' : '<> ALL'} (ARRAY[${items.join(', ')}])`
        : inPlace(expression, expected);
      const isPlain = operands
        .slice(1)
        .every(
          (each) => !/[()]/.test(textOf(each)) && (each.kind === 'constant' || /^-\d/.test(textOf(each))),
        );
      return isPlain ? text : doubt(text);
    }
    if (isOlder && ['!=', '<>'].includes(symbol) && right?.kind !== 'call')
      return `${operand(left, expected)} <> ${operand(right, expected)}`;
    if (isOlder && textOf(expression).includes('!=') && right?.kind === 'call') certain = false;
    if (/^is (not )?null$/.test(symbol) && /(is|not)null$/i.test(textOf(expression)))
      return `${operand(left)} ${symbol.toUpperCase()}`;
    const text = inPlace(expression, expected);
    return /^[a-z]/.test(symbol) && !KEPT_WORDS.test(symbol) ? doubt(text) : text;
  }

  function call(expression: Extract<Expression, { kind: 'call' }>, expected: ColumnType | undefined): string {
    const { name, operands } = expression;
    const [only] = operands;
    if (name === 'trim') {
      if (only && operands.length === 1 && /^trim\s*\(\s*$/i.test(sql.slice(expression.start, only.start)))
        return `TRIM(BOTH FROM ${respell(only)})`;
      return /^trim\s*\(\s*(both|leading|trailing)\b.*\bfrom\b/is.test(textOf(expression))
        ? inPlace(expression)
        : doubt(inPlace(expression));
    }
    const text = inPlace(
      expression,
      name === 'any' || name === 'all'
        ? undefined
        : ['coalesce', 'nullif'].includes(name)
          ? (columnType(only) ?? expected)
          : undefined,
    );
    return name === 'position' || (RESPELLED_FUNCTIONS.test(name) && !/\bfrom\b/i.test(text))
      ? doubt(text)
      : text;
  }

  function respell(expression: Expression, expected?: ColumnType): string {
    switch (expression.kind) {
      case 'constant':
        return constant(expression, expected);
      case 'operator':
        return operator(expression);
      case 'call':
        return call(expression, expected);
      case 'cast': {
        const [inner] = expression.operands;
        const type = parseType(expression.type);
        const text = `${operand(inner, type)}::${expression.type}`;
        const hasFields =
          expression.start < inner.start &&
          !/^cast\b/i.test(textOf(expression)) &&
          inner.end < expression.end;
        return hasFields
          ? doubt(textOf(expression))
          : expression.type.includes('(') || (type.kind === 'builtin' && /^(bp)?char$/.test(type.name))
            ? doubt(text)
            : text;
      }
      case 'other': {
        const text = inPlace(expression);
        if (expression.form === 'case')
          return /\belse\b/i.test(textOf(expression)) ? text : `${text.slice(0, -'end'.length)}ELSE NULL END`;
        return ['array', 'subscript', 'collate'].includes(expression.form) ? text : doubt(text);
      }
      case 'parenthesized':
      case 'column':
      case 'keyword':
        return inPlace(expression, expected);
    }
  }
  return { sql: respell(parsed.expression), certain };
}
