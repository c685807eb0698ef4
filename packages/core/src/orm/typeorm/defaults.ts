import { withoutParentheses, type Expression } from '../../expression/expression';
import { parseExpression } from '../../expression/parse-expression';
import type { Default } from '../../model/field';
import type { Column, ColumnType } from '../../schema/schema';
import { QUOTED_KEYWORDS } from '../../sql/keywords';
import { quoteLiteral } from '../../sql/quote';
import { isNumeric, typeFamily } from '../../types/type-family';
import { parseType } from '../../types/type-text';
import { stringLiteral } from '../../typescript/text';
import { code, type Value } from '../../typescript/values';
import { printedConstant } from '../printed-values';

// TypeORM strips the casts from what PostgreSQL prints, quotes a bare integer, and compares that with the entity's
// text in lower case. Nothing turns the comparison off, so the entity must say just that.

export interface TypeOrmDefault {
  value?: Value;
  /** Left out where TypeORM is known to find no difference. */
  drifts?: 'always' | 'perhaps';
}

export const rawDefault = (sql: string): Value => code(`() => ${stringLiteral(sql)}`);

const STRIPPED_CAST = /::[\w\s.[\]\-"]/;

export function typeOrmDefault({ type }: Column, stated: Default): TypeOrmDefault {
  if (stated.kind === 'literal') return literalDefault(type, stated.value);
  const parsed = parseExpression(stated.sql);
  const expression = parsed.ok ? withoutParentheses(parsed.expression) : undefined;
  const operand = expression?.kind === 'cast' ? withoutParentheses(expression.operands[0]) : expression;
  if (operand?.kind === 'keyword' && operand.word === 'null')
    return type.kind === 'builtin' && !type.length && !type.precision ? {} : { drifts: 'perhaps' };
  if (expression?.kind === 'keyword') {
    // It reads CURRENT_TIMESTAMP and its kin as other text than PostgreSQL 10 and later print.
    return /^(true|false)$/.test(expression.word)
      ? { value: expression.word === 'true' }
      : { value: rawDefault(stated.sql), drifts: 'always' };
  }
  if (expression?.kind === 'constant' && /^['\d]/.test(stated.sql.charAt(expression.start)))
    return literalDefault(type, expression.token.value);
  const printed = expression && printedExpression(stated.sql, expression);
  return printed === undefined
    ? { value: rawDefault(stated.sql), drifts: 'perhaps' }
    : { value: rawDefault(printed) };
}

function literalDefault(type: ColumnType, value: string): TypeOrmDefault {
  const drifts = STRIPPED_CAST.test(value) ? 'always' : undefined;
  const json = typeFamily(type) === 'json' ? jsonContainer(value) : undefined;
  if (json) return { value: json, drifts };
  const printed = printedConstant(type, value);
  if (printed === undefined) return { value: rawDefault(quoteLiteral(value)), drifts: drifts ?? 'perhaps' };
  if (typeFamily(type) === 'boolean') return { value: printed === 'true' };
  if (isNumeric(type)) {
    if (/^\d+\.\d+$/.test(printed)) return { value: rawDefault(printed) };
    return {
      value: String(Number(printed)) === printed && !printed.includes('.') ? Number(printed) : printed,
    };
  }
  return {
    value: printed.includes("'") || typeFamily(type) === 'json' ? rawDefault(quoteLiteral(printed)) : printed,
    drifts,
  };
}

/** TypeORM compares an object or array by value. */
function jsonContainer(text: string): Value | undefined {
  try {
    const value = JSON.parse(text) as Value;
    return typeof value === 'object' && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The expression as PostgreSQL prints it, less casts, for the forms to which it adds nothing else. */
function printedExpression(sql: string, wrapped: Expression): string | undefined {
  const expression = withoutParentheses(wrapped);
  const text = (constant: Expression): string | undefined =>
    constant.kind === 'constant' &&
    sql.charAt(constant.start) === "'" &&
    !STRIPPED_CAST.test(constant.token.value)
      ? constant.token.value
      : undefined;
  const quoted = (value: string | undefined): string | undefined =>
    value === undefined ? undefined : quoteLiteral(value);

  if (expression.kind === 'cast') {
    const operand = withoutParentheses(expression.operands[0]);
    const type = parseType(expression.type);
    if (expression.type.includes('(')) return undefined;
    const value = text(operand);
    if (value !== undefined)
      return isNumeric(type) || typeFamily(type) === 'boolean'
        ? undefined
        : quoted(printedConstant(type, value));
    return operand.kind === 'constant' &&
      /^\d+$/.test(operand.token.value) &&
      isNumeric(type) &&
      type.kind === 'builtin' &&
      type.name !== 'integer'
      ? `(${operand.token.value})`
      : undefined;
  }
  if (expression.kind === 'call') {
    const name = expression.name.replace(/^(public|pg_catalog)\./, '');
    const operands = expression.operands.map(
      (operand) =>
        quoted(text(operand)) ??
        (operand.kind === 'call' && operand.name !== 'now' ? undefined : printedExpression(sql, operand)),
    );
    const isPlain = /^[a-z_][\w.]*$/.test(name) && name === name.toLowerCase() && !QUOTED_KEYWORDS.has(name);
    return isPlain && operands.every((operand) => operand !== undefined)
      ? `${name}(${operands.join(', ')})`
      : undefined;
  }
  if (expression.kind !== 'operator' || !['+', '-'].includes(expression.operator)) return undefined;
  const [left, right] = expression.operands.map(withoutParentheses);
  const offset =
    right?.kind === 'cast' && /^interval$/i.test(right.type) ? printedExpression(sql, right) : undefined;
  return left?.kind === 'call' && left.name === 'now' && offset
    ? `(now() ${expression.operator} ${offset})`
    : undefined;
}
