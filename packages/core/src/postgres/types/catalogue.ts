export type TypeFamily =
  | 'integer'
  | 'decimal'
  | 'float'
  | 'text'
  | 'boolean'
  | 'uuid'
  | 'date'
  | 'time'
  | 'timestamp'
  | 'interval'
  | 'json'
  | 'binary'
  | 'network'
  | 'range'
  | 'geometric'
  | 'other';

export interface TypeInfo {
  /** The spelling that diagrams store and the DDL uses. */
  name: string;
  family: TypeFamily;
  /** What may follow in parentheses. */
  modifier?: 'length' | 'precision' | 'precisionAndScale';
  /** Other spellings that PostgreSQL accepts. */
  aliases: readonly string[];
  /** The contrib extension that brings the type. */
  extension?: string;
}

const type = (name: string, family: TypeFamily, more: Partial<TypeInfo> = {}): TypeInfo => ({
  name,
  family,
  aliases: [],
  ...more,
});
const RANGES = ['int4', 'int8', 'num', 'ts', 'tstz', 'date'];

/** PostgreSQL's built-in column types and those of its common extensions, the most used first. */
export const TYPE_CATALOGUE: readonly TypeInfo[] = [
  type('varchar', 'text', { modifier: 'length', aliases: ['character varying', 'char varying'] }),
  type('text', 'text'),
  type('integer', 'integer', { aliases: ['int', 'int4'] }),
  type('bigint', 'integer', { aliases: ['int8'] }),
  type('boolean', 'boolean', { aliases: ['bool'] }),
  type('uuid', 'uuid'),
  type('timestamptz', 'timestamp', { modifier: 'precision', aliases: ['timestamp with time zone'] }),
  type('date', 'date'),
  type('numeric', 'decimal', { modifier: 'precisionAndScale', aliases: ['decimal', 'dec'] }),
  type('jsonb', 'json'),
  type('smallint', 'integer', { aliases: ['int2'] }),
  type('double precision', 'float', { aliases: ['float8', 'float'] }),
  type('real', 'float', { aliases: ['float4'] }),
  type('timestamp', 'timestamp', { modifier: 'precision', aliases: ['timestamp without time zone'] }),
  type('time', 'time', { modifier: 'precision', aliases: ['time without time zone'] }),
  type('timetz', 'time', { modifier: 'precision', aliases: ['time with time zone'] }),
  type('interval', 'interval', { modifier: 'precision' }),
  // `char` with no length holds one character, and `bpchar` with none holds any number.
  type('char', 'text', { modifier: 'length', aliases: ['character'] }),
  type('bpchar', 'text'),
  type('bytea', 'binary'),
  type('json', 'json'),
  type('money', 'other'),
  ...['inet', 'cidr', 'macaddr', 'macaddr8'].map((name) => type(name, 'network')),
  type('bit', 'other', { modifier: 'length' }),
  type('varbit', 'other', { modifier: 'length', aliases: ['bit varying'] }),
  ...['xml', 'tsvector', 'tsquery', 'jsonpath', 'oid', 'pg_lsn'].map((name) => type(name, 'other')),
  ...RANGES.map((prefix) => type(`${prefix}range`, 'range')),
  ...RANGES.map((prefix) => type(`${prefix}multirange`, 'range')),
  ...['point', 'line', 'lseg', 'box', 'path', 'polygon', 'circle'].map((name) => type(name, 'geometric')),
  type('citext', 'text', { extension: 'citext' }),
  type('hstore', 'other', { extension: 'hstore' }),
  type('ltree', 'other', { extension: 'ltree' }),
];

const BY_SPELLING = new Map(
  TYPE_CATALOGUE.flatMap((info) => [info.name, ...info.aliases].map((spelling) => [spelling, info] as const)),
);

/** Looks a type up by any of its spellings, in any letter case. */
export function findType(spelling: string): TypeInfo | undefined {
  return BY_SPELLING.get(spelling) ?? BY_SPELLING.get(spelling.trim().toLowerCase().replace(/\s+/g, ' '));
}

/** The integer type behind each name of a serial. */
export const SERIALS = new Map([
  ['smallserial', 'smallint'],
  ['serial2', 'smallint'],
  ['serial', 'integer'],
  ['serial4', 'integer'],
  ['bigserial', 'bigint'],
  ['serial8', 'bigint'],
]);

/** What each keyword stood for until PostgreSQL 10: the transaction's start, read as this type. */
export const CLOCK_TYPES: Partial<Record<string, string>> = {
  current_timestamp: 'timestamptz',
  localtimestamp: 'timestamp',
  current_date: 'date',
  current_time: 'timetz',
  localtime: 'time',
};
