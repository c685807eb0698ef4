import type { CatalogColumn } from './catalog';

const day = (n: number) => new Date(Date.UTC(2020, 0, n + 1)).toISOString().slice(0, 10);
const hex = (n: number, digits: number) => n.toString(16).padStart(digits, '0');
const range = (n: number) => `[${n * 10},${n * 10 + 5})`;

/** Values spelled as PostgreSQL prints them, so that a row must load exactly as it was saved. */
const SAMPLES: Record<string, (n: number, modifier: number) => unknown> = {
  int2: (n) => n,
  int4: (n) => n,
  int8: (n) => n,
  oid: (n) => n,
  float4: (n) => n + 0.5,
  float8: (n) => n + 0.25,
  numeric: (n, modifier) => (modifier < 0 ? `${n}.5` : n.toFixed((modifier - 4) & 0xffff)),
  money: (n) => `$${n % 1000}.00`,
  bool: () => true,
  text: (n) => `Text ${n}`,
  citext: (n) => `Text ${n}`,
  varchar: (n, modifier) => `v${n}`.slice(modifier < 0 ? 0 : 4 - modifier),
  bpchar: (n, modifier) =>
    modifier < 0
      ? `c${n}`
      : n
          .toString(36)
          .padStart(modifier - 4, 'c')
          .slice(4 - modifier),
  uuid: (n) => `00000000-0000-4000-8000-${hex(n, 12)}`,
  date: day,
  timestamp: (n) => new Date(`${day(n)}T10:20:30Z`),
  timestamptz: (n) => new Date(`${day(n)}T10:20:30Z`),
  time: () => '10:20:30',
  timetz: () => '10:20:30+02',
  interval: (n) => `${n + 1} days`,
  json: (n) => ({ n, list: ['a'] }),
  jsonb: (n) => ({ n, list: ['a'] }),
  bytea: (n) => Buffer.from([n % 256, 0, 255]),
  inet: (n) => `192.0.2.${n % 255}`,
  cidr: () => '192.0.2.0/24',
  macaddr: () => '08:00:2b:01:02:03',
  macaddr8: () => '08:00:2b:01:02:03:04:05',
  bit: (_, modifier) => '1'.repeat(modifier),
  varbit: () => '1',
  xml: () => '<a/>',
  tsvector: () => "'cat' 'fat'",
  tsquery: () => "'cat'",
  jsonpath: () => '$."a"',
  pg_lsn: () => '16/B374D848',
  ltree: () => 'top.science',
  hstore: () => ({ a: 'b' }),
  int4range: range,
  int8range: range,
  numrange: range,
  daterange: (n) => `[${day(n * 2)},${day(n * 2 + 1)})`,
  tsrange: (n) => `["${day(n)} 10:00:00","${day(n)} 11:00:00")`,
  tstzrange: (n) => `["${day(n)} 10:00:00+00","${day(n)} 11:00:00+00")`,
  point: (n) => ({ x: n, y: 2 }),
  circle: (n) => ({ x: n, y: 2, radius: 3 }),
  line: () => '{1,2,3}',
  lseg: () => '[(1,2),(3,4)]',
  box: () => '(3,4),(1,2)',
  path: () => '[(1,2),(3,4)]',
  polygon: () => '((1,2),(3,4),(5,0))',
};

/** For properties that hold these types as text. */
const TEXT_FORMS: Record<string, (n: number) => string> = {
  hstore: () => '"a"=>"b"',
  point: (n) => `(${n},2)`,
  circle: (n) => `<(${n},2),3>`,
  json: () => '{"a": 1}',
  jsonb: () => '{"a": 1}',
  bytea: () => '\\x00ff',
  timestamp: (n) => `${day(n)} 10:20:30`,
  timestamptz: (n) => `${day(n)} 10:20:30+00`,
};

/** A value for the column, in the form that the property's declared type asks for. */
export function sample(
  { type, labels, modifier, dimensions, name }: CatalogColumn,
  tags: string[],
  n: number,
): unknown {
  const isMultirange = type.endsWith('multirange');
  const one = labels ? labels[n % labels.length] : SAMPLES[type.replace('multi', '')]?.(n, modifier);
  if (one === undefined) throw new Error(`No sample of type ${type} for ${name}`);
  let value = isMultirange ? `{${one}}` : one;
  if (tags.includes('string')) value = TEXT_FORMS[type]?.(n) ?? value;
  if (dimensions > 0 && tags.includes('string')) {
    const item = /[ ,"\\]/.test(`${value}`) ? JSON.stringify(value) : value;
    return `${'{'.repeat(dimensions)}${item}${'}'.repeat(dimensions)}`;
  }
  if (tags.includes('string[]')) value = TEXT_FORMS[type]?.(n) ?? value;
  for (let depth = 0; depth < dimensions; depth++) value = [value];
  return asDeclared(value, tags);
}

export function asDeclared(value: unknown, tags: string[]): unknown {
  if (Array.isArray(value))
    return value.map((each) =>
      asDeclared(
        each,
        tags.map((tag) => tag.replace(/\[\]$/, '')),
      ),
    );
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  if (tags.includes('bigint')) return BigInt(value);
  if (tags.includes('number')) return Number(value);
  if (tags.includes('Date')) return new Date(value);
  return tags.includes('string') ? String(value) : value;
}
