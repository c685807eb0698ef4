import {
  shownName,
  typeSql,
  type Column,
  type QualifiedName,
  type Schema,
  type Table,
  type TableForeignKey,
} from '../postgres';

/**
 * The tables and their foreign keys as a Mermaid entity-relationship diagram. Partitions are left to their parent.
 *
 * @example
 * printMermaid(schema)
 * // erDiagram
 * //   "orders" {
 * //     bigint id PK
 * //   ...
 * //   "customer" ||..o{ "orders" : "customer_id"
 */
export function printMermaid(schema: Schema): string {
  const tables = schema.tables.filter(({ partitionOf }) => !partitionOf);
  const lines = [
    ...tables.flatMap(tableLines),
    ...tables.flatMap((table) => table.foreignKeys.map((key) => relationLine(table, key))),
  ];
  return `${['erDiagram', ...lines.map((line) => `  ${line}`)].join('\n')}\n`;
}

/** Mermaid reads markup, comments and directives even within quotes, but also reads `#35;` as a character. */
function quoted(text: string): string {
  const escaped = text
    .replace(/\s+/g, ' ')
    .replace(/["#%&<>\\`*~\p{Cc}]|(?<=direction) /giu, (sign) => `#${sign.codePointAt(0)};`);
  return `"${escaped}"`;
}

const tableName = (table: QualifiedName): string => quoted(shownName(table));

/** A column's name and type cannot be quoted. What does not fit is replaced here, and told in the column's comment. */
function word(text: string): string {
  const plain = text.replace(/[^\w()[\]\u00C0-\u1FFF\u3001-\uD7FF-]+/g, '_');
  return /^(?:[\d()[\]-]|[pfu]k(?!\w)|$)/i.test(plain) ? `_${plain}` : plain;
}

function tableLines(table: Table): string[] {
  if (table.columns.length === 0) return [tableName(table)];
  return [`${tableName(table)} {`, ...table.columns.map((column) => `  ${columnLine(table, column)}`), '}'];
}

function columnLine(table: Table, { name, type, nullable, comment }: Column): string {
  const sql = typeSql(type);
  const keys = [
    table.primaryKey?.columns.includes(name) && 'PK',
    table.foreignKeys.some(({ columns }) => columns.includes(name)) && 'FK',
    table.uniques.some(({ columns }) => columns.length === 1 && columns[0] === name) && 'UK',
  ].filter(Boolean);
  const remarks = [
    word(name) !== name && name,
    word(sql) !== sql && sql,
    nullable && 'nullable',
    comment,
  ].filter(Boolean);
  return [word(sql), word(name), keys.join(', '), remarks.length > 0 && quoted(remarks.join(', '))]
    .filter(Boolean)
    .join(' ');
}

function relationLine(table: Table, { columns, target }: TableForeignKey): string {
  const optional = table.columns.some(({ name, nullable }) => nullable && columns.includes(name));
  const single = [table.primaryKey, ...table.uniques].some((key) =>
    key?.columns.every((name) => columns.includes(name)),
  );
  const identifying = columns.every((name) => table.primaryKey?.columns.includes(name));
  const line = `${optional ? '|o' : '||'}${identifying ? '--' : '..'}${single ? 'o|' : 'o{'}`;
  return `${tableName(target)} ${line} ${tableName(table)} : ${quoted(columns.join(', '))}`;
}
