import {
  parseType,
  quoteLiteral,
  quoteQualified,
  typeFamily,
  typeSql,
  type ColumnType,
  type Schema,
} from '../../postgres';
import { printedConstant } from '../classes/printed-values';
import { printedName, rawObjects } from '../classes/raw-objects';

/** A piece of a default, spelled so that PostgreSQL prints it back unchanged. */
export interface Printed {
  sql: string;
  /** As `bareType` gives it. A quoted constant is `unknown` until it is used, and an unknown function's result has none. */
  type: string | undefined;
  /** For a constant, its text, or `null`. */
  value?: string | null;
  /** It means the same as what was written, and PostgreSQL prints it otherwise. */
  respelled?: boolean;
}

const LONG_NAMES: Partial<Record<string, [string, string?]>> = {
  varchar: ['character varying'],
  char: ['character'],
  varbit: ['bit varying'],
  timestamp: ['timestamp', ' without time zone'],
  timestamptz: ['timestamp', ' with time zone'],
  time: ['time', ' without time zone'],
  timetz: ['time', ' with time zone'],
};

/** @example longName('timestamptz(3)') // timestamp(3) with time zone */
export function longName(type: string): string {
  return type.replace(/^(\w+)(\(.*\))?/, (whole, name: string, modifiers: string | undefined) => {
    const long = LONG_NAMES[name];
    return long ? long[0] + (modifiers ?? '') + (long[1] ?? '') : whole;
  });
}

/** A type's name with no modifiers, and one pair of brackets for any array. */
export function bareType(type: ColumnType): string {
  const element = { ...type, array: undefined };
  const name =
    type.kind === 'builtin'
      ? type.name.replace(/^char$/, 'bpchar')
      : printedName(typeSql(element).replace(/\s*\(.*\)$/, ''));
  return type.array ? `${name}[]` : name;
}

/** The type under a domain, or the type itself. */
export function underDomain(schema: Schema, type: string): string {
  const { domains } = rawObjects(schema.rawStatements);
  let under = type;
  // A half-finished diagram may have a cycle of domains.
  for (let left = domains.size, domain; left > 0 && (domain = domains.get(under)); left--)
    under = bareType(parseType(domain.base));
  return under;
}

/** TypeORM takes this for a cast wherever it stands, even inside quotes. */
export const CAST = /::[\w\s.[\]\-"]+/g;

const HAS_ZONE = /^epoch$|:\d\d(\.\d+)? ?([+-]\d\d?(:?\d\d)?|z|utc|gmt)$/i;

/** Whether the text stands for the same value whenever and wherever it is read. */
function isFixed(type: ColumnType, value: string): boolean {
  const element = bareType({ ...type, array: undefined });
  if (/^(timestamptz|timetz|tstz)/.test(element))
    return HAS_ZONE.test(value) && isFixed(parseType('date'), value);
  if (/^(date|time|ts(multi)?range)/.test(element)) return /^(epoch$|\d{4}-|\d\d?:)/.test(value);
  return !/^(reg|interval )/.test(element);
}

/** A quoted constant of a type. One whose printed form is not known goes in as text, to be read when it is used. */
export function typedConstant(schema: Schema, name: string, value: string): Printed | undefined {
  const parsed = parseType(name.replace(/^interval .*second$/i, 'interval'));
  const found = schema.enums.find((each) => quoteQualified(each) === name.replace(/\[\]$/, ''));
  const type: ColumnType = found
    ? { kind: 'enum', schema: found.schema, name: found.name, array: parsed.array }
    : parsed;
  const isName = name === 'regclass' || name === 'regconfig';
  const printed = isName ? printedName(value) : name === 'name' ? value : printedConstant(type, value);
  if (printed === undefined || printed.search(CAST) >= 0)
    return isFixed(type, value) ? throughText(name, value) : undefined;
  const isBare =
    typeFamily(type) === 'boolean' ||
    (name === 'integer' && /^\d/.test(printed)) ||
    (name === 'numeric' && /^\d+\./.test(printed));
  return {
    sql: isBare ? printed : `${quoteLiteral(printed)}::${longName(name)}`,
    type: name,
    value: printed,
  };
}

/** The text is cut between any two colons. */
export function throughText(type: string, value: string): Printed {
  const text = value
    .split(/(?<=:)(?=:)/)
    .map((part) => `${quoteLiteral(part)}::text`)
    .reduce((left, right) => `(${left} || ${right})`);
  return { sql: type === 'text' ? text : `(${text})::${longName(type)}`, type, value, respelled: true };
}
