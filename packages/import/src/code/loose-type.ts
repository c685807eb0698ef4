import { findType, parseType, SERIALS, type BuiltinType, type CustomType } from '@entiform/core';

/** What other databases, and people who sketch, call PostgreSQL's types. */
const FOREIGN = new Map(
  Object.entries({
    varchar: 'nvarchar varchar2 nvarchar2 string',
    char: 'nchar',
    text: 'tinytext mediumtext longtext ntext clob nclob',
    smallint: 'tinyint byte short year',
    integer: 'mediumint',
    bigint: 'long',
    numeric: 'number fixed',
    'double precision': 'double',
    timestamp: 'datetime datetime2 smalldatetime',
    timestamptz: 'datetimeoffset',
    bytea: 'blob tinyblob mediumblob longblob binary varbinary bytes image',
    uuid: 'uniqueidentifier guid',
  }).flatMap(([name, spellings]) => spellings.split(' ').map((spelling) => [spelling, name] as const)),
);

export interface LooseType {
  type: BuiltinType | CustomType;
  serial?: boolean;
  /** PostgreSQL would not take the spelling, so this is its nearest type. */
  translated?: boolean;
}

/** @example looseType('INT(11) unsigned') // { type: { kind: 'builtin', name: 'integer' }, translated: true } */
export function looseType(text: string): LooseType {
  const spelling = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const serial = SERIALS.get(spelling);
  if (serial) return { type: builtin(serial), serial: true };
  const type = parseType(text);
  if (type.kind === 'builtin' || /^float ?\(\d+\)$/.test(spelling)) return { type };
  const [, word = '', modifier = '', array = ''] =
    /^(\w+) ?(\([^()]*\))?(?: (?:un)?signed| zerofill)*((?:\[\])*)$/.exec(spelling) ?? [];
  if (word === 'tinyint' && modifier === '(1)') return { type: builtin('boolean'), translated: true };
  const name = FOREIGN.get(word) ?? findType(word)?.name;
  if (name === undefined) return { type };
  const whole = parseType(name + modifier + array);
  return { type: whole.kind === 'builtin' ? whole : parseType(name + array), translated: true };
}

export function builtin(name: string, more?: Omit<BuiltinType, 'kind' | 'name'>): BuiltinType {
  return { kind: 'builtin', name, ...more };
}
