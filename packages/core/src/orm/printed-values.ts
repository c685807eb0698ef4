import type { ColumnType } from '../schema/schema';
import { baseType, typeFamily } from '../types/type-family';

// Both ORMs compare an entity's default with the text that PostgreSQL prints back, which is seldom what was typed.

const CLOCK = /^(\d\d:\d\d)(:\d\d)?$/;
const SECONDS: Partial<Record<string, number>> = { second: 1, minute: 60, hour: 3600 };

/** A constant as PostgreSQL prints it back, without its quotes; nothing where that is not known for sure. */
export function printedConstant(type: ColumnType, value: string): string | undefined {
  const base = baseType(type);
  if (base?.array ?? type.array)
    return /^\{([\w.-]+(, *[\w.-]+)*)?\}$/.test(value) ? printedArray(type, value) : undefined;
  if (type.kind === 'enum') return value;
  switch (typeFamily(type)) {
    case 'text':
      return value;
    case 'integer':
    case 'decimal':
    case 'float':
      return /^(0|-?[1-9]\d*|-?0(?=\.\d*[1-9])|0(?=\.))(\.\d+)?$/.test(value) ? value : undefined;
    case 'boolean':
      return String(/^(t|true|y|yes|on|1)$/i.test(value.trim()));
    case 'uuid':
      return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value) ? value.toLowerCase() : undefined;
    case 'date':
      return /^(\d{4}-\d\d-\d\d|-?infinity)$/.test(value) ? value : undefined;
    case 'time':
      return base?.name === 'time' ? printedClock(value) : undefined;
    case 'timestamp':
      return printedTimestamp(value, base?.name === 'timestamptz');
    case 'interval':
      return printedInterval(value);
    case 'json':
      return base?.name === 'json' || /^(\{\}|\[\]|null|true|false|0|[1-9]\d*|"[\w ]*")$/.test(value)
        ? value
        : undefined;
    case 'binary':
      return value === '' ? '\\x' : /^\\x([\da-f]{2})*$/.test(value) ? value : undefined;
    default:
      return value === '' ? value : undefined;
  }
}

function printedArray(type: ColumnType, value: string): string | undefined {
  const element: ColumnType = { ...(baseType(type) ?? type), array: undefined };
  const items = value === '{}' ? [] : value.slice(1, -1).split(/, */);
  const isPlain =
    typeFamily(element) !== 'boolean' &&
    items.every((item) => !/^null$/i.test(item) && printedConstant(element, item) === item);
  return isPlain || items.length === 0 ? `{${items.join(',')}}` : undefined;
}

function printedClock(value: string): string | undefined {
  const match = CLOCK.exec(value);
  return match ? `${match[1]}${match[2] ?? ':00'}` : undefined;
}

function printedTimestamp(value: string, withZone: boolean): string | undefined {
  if (/^-?infinity$/.test(value)) return value;
  // With a zone, it is printed in the zone of whichever session asks.
  const match = withZone ? null : /^(\d{4}-\d\d-\d\d)(?:[ T](.+))?$/.exec(value);
  const clock = printedClock(match?.[2] ?? '00:00');
  return match && clock ? `${match[1]} ${clock}` : undefined;
}

function printedInterval(value: string): string | undefined {
  const match = /^(\d{1,6}) (second|minute|hour|day|week|month|mon|year)s?$/.exec(value);
  if (!match) return /^\d\d:[0-5]\d:[0-5]\d$/.test(value) ? value : undefined;
  const [, digits, unit = ''] = match;
  const amount = Number(digits);
  const seconds = SECONDS[unit];
  if (seconds !== undefined || amount === 0) {
    const total = amount * (seconds ?? 0);
    return [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60]
      .map((part) => String(part).padStart(2, '0'))
      .join(':');
  }
  const count = (number: number, word: string): string[] =>
    number === 0 ? [] : [`${number} ${word}${number === 1 ? '' : 's'}`];
  if (unit.startsWith('mon'))
    return [...count(Math.floor(amount / 12), 'year'), ...count(amount % 12, 'mon')].join(' ');
  return (
    unit === 'year' ? count(amount, 'year') : count(unit === 'week' ? amount * 7 : amount, 'day')
  ).join();
}
