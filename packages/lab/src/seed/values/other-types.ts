import { PLENTY, type Source, type Wish } from './source';
import { sentenceTheme } from './text-themes';
import { KINDS } from './word-lists';

const point = (index: string, shift = 0): string =>
  `point(${index} % 1000 + ${shift}, ${index} / 1000 + ${shift})`;
const day = (index: string, shift: number): string =>
  `(date '2023-01-01' + (${index} * 7 + ${shift})::integer)`;
const hour = (index: string, shift: number): string =>
  `(timestamp '2023-01-01' + (${index} * 3 + ${shift}) * interval '1 hour')`;
const mac = (index: string, digits: number): string => `'02' || lpad(to_hex(${index}), ${digits}, '0')`;

/** Ranges with different indexes never overlap. */
const RANGES: Record<string, (index: string) => string> = {
  int4: (index) => `int4range((${index} * 10)::integer, (${index} * 10 + 10)::integer)`,
  int8: (index) => `int8range(${index} * 10, ${index} * 10 + 10)`,
  num: (index) => `numrange(${index} * 10, ${index} * 10 + 10)`,
  date: (index) => `daterange(${day(index, 0)}, ${day(index, 5)})`,
  ts: (index) => `tsrange(${hour(index, 0)}, ${hour(index, 2)})`,
  tstz: (index) => `tstzrange(${hour(index, 0)}, ${hour(index, 2)})`,
};

const json = (index: string, { dice }: Wish): string =>
  `jsonb_build_object('kind', ${dice.oneOf(KINDS)}, 'rank', ${index})`;
const bits = (index: string, { type }: Wish): string =>
  `(${index})::bit(${type.length ?? (type.name === 'bit' ? 1 : 32)})`;

const BY_INDEX: Partial<Record<string, (index: string, wish: Wish) => string>> = {
  // Marked as version 4, for code that validates them.
  uuid: (index, { dice }) => `overlay(overlay(${dice.hex(index)} placing '4' from 13) placing '8' from 17)`,
  json,
  jsonb: json,
  bytea: (index, { dice, rules }) => {
    const length = Math.max(rules.minLength ?? 0, Math.min(16, rules.maxLength ?? 16));
    return `decode(rpad(${dice.hex(index)}, ${2 * length}, '0'), 'hex')`;
  },
  inet: (index) => `inet '10.0.0.1' + ${index}`,
  cidr: (index) => `inet '10.0.0.1' + ${index}`,
  macaddr: (index) => mac(index, 10),
  macaddr8: (index) => mac(index, 14),
  bit: bits,
  varbit: bits,
  xml: (index) => `'<item id="' || ${index} || '"/>'`,
  tsvector: (index, wish) => `to_tsvector('simple', ${sentenceTheme(wish).stem} || ' ' || ${index})`,
  tsquery: (index) => `'word' || ${index}`,
  jsonpath: (index) => `'$.items[' || ${index} || ']'`,
  oid: (index) => index,
  pg_lsn: (index) => `'0/' || to_hex(${index})`,
  point: (index) => point(index),
  line: (index) => `line(${point(index)}, ${point(index, 0.5)})`,
  lseg: (index) => `lseg(${point(index)}, ${point(index, 0.5)})`,
  box: (index) => `box(${point(index)}, ${point(index, 0.5)})`,
  path: (index) => `polygon(box(${point(index)}, ${point(index, 0.5)}))`,
  polygon: (index) => `box(${point(index)}, ${point(index, 0.5)})`,
  circle: (index) => `circle(${point(index)}, 0.4)`,
  hstore: (index) => `'rank=>' || ${index}`,
  ltree: (index) => `'top.part' || ${index} % 10 || '.item' || ${index}`,
  ...Object.fromEntries(
    Object.entries(RANGES).flatMap(([prefix, range]) => [
      [`${prefix}range`, range],
      [`${prefix}multirange`, (index: string) => `multirange(${range(index)})`],
    ]),
  ),
};

/** The types that are neither text nor ordered. Undefined for one that is not built in. */
export function otherSource(wish: Wish): Source | undefined {
  const { type, dice } = wish;
  const make = BY_INDEX[type.name];
  if (!make) return undefined;
  const variety = type.name.endsWith('range')
    ? 150
    : ['uuid', 'bytea'].includes(type.name)
      ? Number.MAX_SAFE_INTEGER
      : 100_000;
  const capacity = make === bits ? 2 ** Math.min(32, type.length ?? (type.name === 'bit' ? 1 : 32)) : PLENTY;
  return { any: make(dice.named('index').below(variety), wish), nth: (index) => make(index, wish), capacity };
}
