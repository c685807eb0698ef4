import type { BuiltinType } from '../../diagram';
import { findType } from './catalogue';
import { parseType } from './type-text';

/** By PostgreSQL's type, its names in TypeScript, Prisma, Java, C#, Python, Go, Rust and other databases. */
const FOREIGN_NAMES = {
  text: 'string str clob nclob ntext tinytext mediumtext longtext memo',
  varchar: 'nvarchar varchar2 nvarchar2',
  smallint: 'short tinyint byte sbyte int16 i8 i16 u8 uint8 year',
  integer: 'number mediumint int32 i32 u16 uint16 ushort',
  bigint: 'long int64 i64 u32 u64 uint uint32 uint64 ulong',
  numeric: 'bigdecimal biginteger fixed smallmoney',
  real: 'float32 f32 single binary_float',
  'double precision': 'double float64 f64 binary_double',
  uuid: 'guid uniqueidentifier',
  timestamptz: 'datetime datetime2 smalldatetime datetimeoffset instant offsetdatetime zoneddatetime',
  timestamp: 'localdatetime',
  date: 'localdate dateonly',
  time: 'localtime timeonly',
  interval: 'duration timespan timedelta',
  bytea: 'blob tinyblob mediumblob longblob binary varbinary image raw bytes buffer uint8array arraybuffer',
  jsonb: 'object any unknown dict map jsonvalue jsonobject jsonnode',
};
const BY_FOREIGN_NAME = new Map(
  Object.entries(FOREIGN_NAMES).flatMap(([name, others]) => others.split(' ').map((other) => [other, name])),
);
const WIDER: Partial<Record<string, string>> = { smallint: 'integer', integer: 'bigint' };

/**
 * The built-in type that is meant by a spelling that PostgreSQL does not have, with the modifiers that it can take.
 *
 * @example translateType('nvarchar(40)') // varchar(40), as a type; `int(11) unsigned` gives bigint
 */
export function translateType(sql: string): BuiltinType | undefined {
  const [, word = '', modifiers = '', unsigned] =
    /^(\w+) *(\( *(?:max|\d+(?: *, *\d+)?) *\))?( +unsigned)?$/.exec(sql.toLowerCase()) ?? [];
  const numbers = modifiers.match(/\d+/g)?.join() ?? '';
  if (word === 'tinyint' && numbers === '1') return { kind: 'builtin', name: 'boolean' };
  if (word === 'byte' && modifiers) return undefined;
  const own = findType(word)?.name;
  // float(24) is PostgreSQL's own.
  if (own && !unsigned && (!modifiers || (word === 'float' && /^\d+$/.test(numbers)))) return undefined;
  const found = word === 'number' && numbers ? 'numeric' : (own ?? BY_FOREIGN_NAME.get(word));
  if (!found) return undefined;
  const name = found === 'text' && numbers ? 'varchar' : (unsigned && WIDER[found]) || found;
  const sized = parseType(`${name}(${numbers})`);
  if (sized.kind === 'builtin') return sized;
  return { kind: 'builtin', name: name === 'varchar' && modifiers ? 'text' : name };
}
