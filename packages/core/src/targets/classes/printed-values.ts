import { baseType, typeFamily, type ColumnType } from '../../postgres';
import { printedClock, printedDate, printedInterval, printedTimestamp } from './printed-times';

// Both ORMs compare an entity's SQL with the text that PostgreSQL prints back, which is seldom what was typed.

/**
 * A constant as PostgreSQL prints it back, without its quotes; nothing where that is not known for sure.
 *
 * @example printedConstant(parseType('interval'), '90 min') // 01:30:00
 */
export function printedConstant(type: ColumnType, value: string): string | undefined {
  const base = baseType(type);
  if (base?.array ?? type.array) return printedArray({ ...(base ?? type), array: undefined }, value);
  if (type.kind === 'enum') return value;
  switch (typeFamily(type)) {
    case 'text':
      return value;
    case 'integer':
    case 'decimal':
      return printedNumber(value);
    case 'float':
      return printedFloat(value, base?.name === 'real' ? 6 : 15);
    case 'boolean':
      return String(/^(t|y|on$|1$)/i.test(value.trim()));
    case 'uuid':
      return /^\{?([\da-f]{4}-?){8}\}?$/i.test(value)
        ? value
            .toLowerCase()
            .replace(/\W/g, '')
            .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
        : undefined;
    case 'date':
      return printedDate(value);
    case 'time':
      return base?.name === 'time' ? printedClock(value) : undefined;
    case 'timestamp':
      return printedTimestamp(value, base?.name === 'timestamptz');
    case 'interval':
      return printedInterval(value);
    case 'json':
      return base?.name === 'json' ? value : printedJsonb(value);
    case 'binary':
      return /^(\\x([\da-f]{2})*)?$/i.test(value) ? `\\x${value.slice(2).toLowerCase()}` : undefined;
    case 'range':
      return value === 'empty' ? value : undefined;
    default:
      if (base?.name === 'bit' || base?.name === 'varbit') return /^[01]*$/.test(value) ? value : undefined;
      return value === '' || base?.name === 'xml' || base?.name === 'ltree' ? value : undefined;
  }
}

/** An exact number keeps its decimal places, and loses its exponent. */
export function printedNumber(value: string): string | undefined {
  if (value === 'NaN') return value;
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i.exec(
    value.trim().replaceAll('_', ''),
  );
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const places = fraction.length - Number(exponent);
  const digits = (whole + fraction + '0'.repeat(Math.max(0, -places))).replace(/^0+/, '');
  const padded = digits.padStart(Math.max(places, 0) + 1, '0');
  const text = places > 0 ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded;
  return sign === '-' && digits ? `-${text}` : text;
}

/** Only numbers that the type holds to the last digit, and that are printed with no exponent. */
function printedFloat(value: string, digits: number): string | undefined {
  if (/^(NaN|-?Infinity)$/.test(value)) return value;
  const number = Number(printedNumber(value));
  if (number === 0) return value.includes('-') ? undefined : '0';
  const size = Math.abs(number);
  return size >= 1e-4 && size < 10 ** digits && Number(number.toPrecision(digits)) === number
    ? String(number)
    : undefined;
}

const ARRAY_ITEM = /\s*(?:"((?:[^"\\]|\\.)*)"|([^{},\s](?:[^{},]*[^{},\s])?)|([{},]))\s*/gs;

function printedArray(element: ColumnType, value: string): string | undefined {
  if (!value.startsWith('{')) return undefined;
  const parts = Array.from(value.matchAll(ARRAY_ITEM), ([, quoted, bare = '', mark]) => {
    if (mark) return mark;
    if (/^null$/i.test(bare)) return 'NULL';
    const item = printedConstant(element, (quoted ?? bare).replace(/\\(.)/gs, '$1'));
    return item === undefined ? item : typeFamily(element) === 'boolean' ? item.charAt(0) : arrayItem(item);
  });
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** A value as it stands between the braces of an array constant. */
export function arrayItem(value: string): string {
  return /^(null)?$|[ \t\n\r\v\f{},"\\]/i.test(value) ? `"${value.replace(/["\\]/g, '\\$&')}"` : value;
}

/** No jsonb string holds this character, so it can mark a number that must keep its digits. */
const NUMBER_MARK = '\0';

function printedJsonb(value: string): string | undefined {
  const bytes = (key: string): number => new TextEncoder().encode(key).length;
  const print = (json: unknown): string => {
    if (Array.isArray(json)) return `[${json.map(print).join(', ')}]`;
    if (typeof json === 'string' && json.startsWith(NUMBER_MARK)) {
      const number = printedNumber(json.slice(1));
      if (number === undefined) throw new SyntaxError(json);
      return number;
    }
    if (typeof json !== 'object' || json === null) return JSON.stringify(json);
    const entries = Object.entries(json).sort(([a], [b]) => bytes(a) - bytes(b) || (a < b ? -1 : 1));
    return `{${entries.map(([key, each]) => `${JSON.stringify(key)}: ${print(each)}`).join(', ')}}`;
  };
  const marked = value.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    token.startsWith('"') ? token : JSON.stringify(NUMBER_MARK + token),
  );
  try {
    return print(JSON.parse(marked));
  } catch {
    return undefined;
  }
}

const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** The text of a string constant in any of the usual quotings. */
export function stringValue(sql: string): string | undefined {
  if (sql.startsWith("'")) return sql.slice(1, -1).replaceAll("''", "'");
  if (sql.startsWith('$')) return sql.slice(sql.indexOf('$', 1) + 1, sql.lastIndexOf('$', sql.length - 2));
  if (!/^e'/i.test(sql) || /\\[\dxuUv]/.test(sql.replaceAll('\\\\', ''))) return undefined;
  return sql
    .slice(2, -1)
    .replace(/''|\\(.)/gs, (_, escaped: string | undefined) => ESCAPES[escaped ?? ''] ?? escaped ?? "'");
}
