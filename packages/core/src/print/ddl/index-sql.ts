import {
  embedIndexExpression,
  embedSql,
  quoteIdentifier,
  quoteQualified,
  type QualifiedName,
  type TableIndex,
  type TableIndexPart,
} from '../../postgres';
import { clauses, columnList, storageClauses } from './clauses';

/** @example indexPartSql({ column: 'created_at', descending: true }) // created_at DESC */
export function indexPartSql(part: TableIndexPart): string {
  return clauses(
    part.column === undefined ? embedIndexExpression(part.sql) : quoteIdentifier(part.column),
    part.collation && `COLLATE ${quoteIdentifier(part.collation)}`,
    part.opclass && embedSql(part.opclass),
    part.descending && 'DESC',
    part.nulls && `NULLS ${part.nulls.toUpperCase()}`,
  );
}

export function includeSql(include: readonly string[] | undefined): string | undefined {
  return include?.length ? `INCLUDE ${columnList(include)}` : undefined;
}

/** @example createIndexSql(orders, index) // CREATE INDEX orders_status_idx ON orders (status) WHERE total > 0 */
export function createIndexSql(
  table: QualifiedName,
  index: TableIndex,
  { concurrently = false }: { concurrently?: boolean } = {},
): string {
  return clauses(
    index.unique ? 'CREATE UNIQUE INDEX' : 'CREATE INDEX',
    concurrently && 'CONCURRENTLY',
    quoteIdentifier(index.name),
    index.physical?.only ? 'ON ONLY' : 'ON',
    quoteQualified(table),
    index.method !== 'btree' && `USING ${quoteIdentifier(index.method)}`,
    `(${index.parts.map(indexPartSql).join(', ')})`,
    includeSql(index.include),
    index.nullsNotDistinct && 'NULLS NOT DISTINCT',
    storageClauses(index.physical),
    index.where && `WHERE ${embedSql(index.where)}`,
  );
}
