import ts from 'typescript';
import { is, isPrimitive, listOf, structure, unsettled, type Unknown, type Value } from './values';

const MAX_LENGTH = 1_000_000;
const POSTGRES = /^(?:is|use)?_?(?:pg(?:sql)?|postgres(?:ql|db)?)$/i;
const OTHER_DATABASE = /^(?:is|use)?_?(?:(?:better-)?sqlite3?|mysql(?:db)?|mariadb|mssql|oracle)$/i;

/** Code that serves several databases is read as it would run on PostgreSQL. */
export function asksForPostgres(name: string): boolean | undefined {
  return POSTGRES.test(name) ? true : OTHER_DATABASE.test(name) ? false : undefined;
}

export function truth(value: Value): boolean | undefined {
  return unsettled(value) === undefined ? Boolean(value) : undefined;
}

/** Nothing, once texts or lists that double each other have outgrown all use. */
export function bounded<Long extends string | Value[]>(value: Long, otherwise: Unknown): Long | Unknown {
  return value.length > MAX_LENGTH ? otherwise : value;
}

export function binary(operator: ts.SyntaxKind, left: Value, right: Value, unknown: Unknown): Value {
  const Kind = ts.SyntaxKind;
  const negated = operator === Kind.ExclamationEqualsEqualsToken || operator === Kind.ExclamationEqualsToken;
  if (negated || operator === Kind.EqualsEqualsEqualsToken || operator === Kind.EqualsEqualsToken) {
    const isOpen = unsettled(left) !== undefined || unsettled(right) !== undefined;
    const text = [left, right].find((each) => typeof each === 'string') ?? '';
    const loose = operator === Kind.EqualsEqualsToken || operator === Kind.ExclamationEqualsToken;
    const equal = isOpen
      ? asksForPostgres(text)
      : loose
        ? (left ?? null) === (right ?? null)
        : left === right;
    return equal === undefined ? unknown : equal !== negated;
  }
  if (operator === Kind.InKeyword)
    return is(right, 'object') && isPrimitive(left) ? right.entries.has(String(left)) : unknown;
  if (typeof left !== 'number' || typeof right !== 'number') {
    return operator === Kind.PlusToken && isPrimitive(left) && isPrimitive(right)
      ? bounded(String(left) + String(right), unknown)
      : unknown;
  }
  const results = new Map([
    [Kind.PlusToken, left + right],
    [Kind.MinusToken, left - right],
    [Kind.AsteriskToken, left * right],
    [Kind.SlashToken, left / right],
    [Kind.AsteriskAsteriskToken, left ** right],
    [Kind.LessThanLessThanToken, left << right],
    [Kind.BarToken, left | right],
  ]);
  return results.get(operator) ?? unknown;
}

/** The few methods of the standard library that entity code uses on constants. */
export function standardCall(
  receiver: Value,
  method: string,
  args: readonly Value[],
  unknown: Unknown,
): Value {
  const [first] = args;
  if (is(receiver, 'library') && receiver.name === 'Object') {
    if (method === 'freeze') return first;
    if (method === 'assign')
      return args.every((each) => each === undefined || is(each, 'object'))
        ? structure(args.flatMap((each) => (is(each, 'object') ? [...each.entries] : [])))
        : unknown;
    return !is(first, 'object')
      ? unknown
      : method === 'values'
        ? [...first.entries.values()]
        : method === 'keys'
          ? [...first.entries.keys()]
          : unknown;
  }
  if (isPrimitive(receiver) && method === 'toString') return String(receiver);
  if (typeof receiver === 'string') {
    return method === 'toLowerCase'
      ? receiver.toLowerCase()
      : method === 'toUpperCase'
        ? receiver.toUpperCase()
        : method === 'trim'
          ? receiver.trim()
          : unknown;
  }
  if (!Array.isArray(receiver)) return unknown;
  if (method === 'concat') return bounded([...receiver, ...args.flatMap(listOf)], unknown);
  if (method === 'includes')
    return unsettled(first) === undefined
      ? receiver.includes(first)
      : receiver.includes('postgres') || unknown;
  const separator = typeof first === 'string' ? first : ',';
  const length = receiver.reduce(
    (total: number, item) => total + (isPrimitive(item) ? String(item).length + separator.length : Infinity),
    0,
  );
  return method === 'join' && length <= MAX_LENGTH ? receiver.filter(isPrimitive).join(separator) : unknown;
}
