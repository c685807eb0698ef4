import { tokenize } from '@entiform/core';

export type Dialect = 'MySQL' | 'SQLite' | 'SQL Server' | 'Oracle';

/** Words that PostgreSQL's grammar refuses. They count only in a statement that did not parse. */
const SIGNS: [Dialect, RegExp][] = [
  ['SQLite', /\bautoincrement\b|^pragma\b|\bwithout rowid\b|\bsqlite_sequence\b|\) strict$/],
  ['MySQL', /\bauto_increment\b|\bengine ?=|\bunsigned\b|^delimiter\b|^(?:un)?lock tables\b|\bcharset ?=/],
  [
    'SQL Server',
    /(?:^| )go(?: |$)|\[ dbo \]|\bidentity \( \d+ , \d+ \)|\b(?:non)?clustered\b|\( max \)|\bansi_nulls\b/,
  ],
  ['Oracle', /\bvarchar2\b|\bpctfree\b|\bnocache\b/],
  ['MySQL', /`/],
  ['SQL Server', /^create table \[/],
];

/** Types that parse, as any name does, and that PostgreSQL does not have. */
const TYPES = new Map<string, Dialect>([
  ...['varchar2', 'nvarchar2', 'number'].map((type) => [type, 'Oracle'] as const),
  ...['nvarchar', 'datetime2', 'uniqueidentifier', 'datetimeoffset', 'ntext'].map(
    (type) => [type, 'SQL Server'] as const,
  ),
  ...['tinyint', 'mediumint', 'longtext', 'mediumtext', 'longblob', 'datetime', 'enum'].map(
    (type) => [type, 'MySQL'] as const,
  ),
]);

const ADVICE: Record<Dialect, string> = {
  MySQL: 'pgloader',
  SQLite: 'pgloader',
  'SQL Server': 'pgloader',
  Oracle: 'Ora2Pg',
};

export function dialectOfStatement(sql: string): Dialect | undefined {
  const words = tokenize(sql.slice(0, 20_000))
    .map(({ kind, value }) => (kind === 'string' || kind === 'quotedName' ? '?' : value))
    .join(' ');
  return SIGNS.find(([, sign]) => sign.test(words))?.[0];
}

export function dialectOfType(name: string): Dialect | undefined {
  return TYPES.get(name);
}

/** The dialect with most signs. Backquotes and brackets are SQLite's too, so one sign of its own settles it. */
export function likeliestDialect(signs: readonly Dialect[]): Dialect | undefined {
  const count = (dialect: Dialect): number => signs.filter((sign) => sign === dialect).length;
  return signs.includes('SQLite') ? 'SQLite' : [...new Set(signs)].sort((a, b) => count(b) - count(a))[0];
}

export function dialectAdvice(dialect: Dialect): string {
  return (
    `This script is for ${dialect}, and Entiform reads PostgreSQL. ` +
    `Move the schema to PostgreSQL, for example with ${ADVICE[dialect]}, and import a pg_dump of that.`
  );
}
