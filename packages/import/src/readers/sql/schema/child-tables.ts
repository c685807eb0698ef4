import { quoteIdentifier, quoteLiteral, objectName } from '@entiform/core';
import { bareReference, referenceTo } from '../bind/references';
import { inheritedChecks, parentColumns } from '../catalog/family';
import { render } from '../catalog/fragment';
import type { Column, Table } from '../catalog/objects';
import { inheritedNotNull } from '../replay/not-null';
import { parametersSql } from '../replay/parameters';
import { hasPlainNotNullName, toDefault } from './columns';
import type { Conversion } from './conversion';
import { isListed } from './indexes';

// A partition or an `INHERITS` table can differ from what its parents would give it. These decide how to say so.

export interface Declaration {
  /** The columns that the table declares. */
  own: readonly Column[];
  /** It is created on its own, and then given its parents. */
  attached: boolean;
}

export function declarationOf(conversion: Conversion, table: Table): Declaration {
  if (table.parents.length === 0) return { own: table.columns, attached: false };
  return table.bound ? declarePartition(conversion, table) : declareHeir(conversion, table);
}

function defaultText(column: Column | undefined): string {
  return JSON.stringify(column?.default ? toDefault(column.default) : null);
}

function declarePartition(conversion: Conversion, table: Table): Declaration {
  const above = table.parents[0]?.columns ?? [];
  const details = (column: Column | undefined): string =>
    JSON.stringify([
      column?.name,
      defaultText(column),
      Boolean(column?.notNull),
      column?.physical?.storage,
      column?.physical?.compression,
      render(column?.computed?.expression ?? []),
    ]);
  const alike = table.columns.every(
    (column, at) =>
      details(column) === details(above[at]) &&
      !column.comment &&
      !column.parameters?.length &&
      column.physical?.statistics === undefined,
  );
  const required = table.columns.filter(({ notNull }) => notNull);
  // `PARTITION OF` would make the parent's keys before the table could name its own.
  const namesKeys = table.indexes.some((index) => index.parent && index.role !== 'index' && isListed(index));
  if (
    alike &&
    !namesKeys &&
    required.every((column) => column.notNull?.name === inheritedNotNull(column)?.name)
  ) {
    return { own: [], attached: false };
  }
  const plain = alike && required.every((column) => hasPlainNotNullName(conversion, column));
  return { own: plain ? [] : table.columns, attached: true };
}

function declareHeir(conversion: Conversion, table: Table): Declaration {
  const own = table.columns.filter(({ local }) => local);
  const checks = new Set(table.checks.map(({ name }) => name));
  const attached =
    table.columns.every(({ local, notNull }) => local && notNull?.local !== false) &&
    inheritedChecks(table).every(({ name }) => checks.has(name));
  if (!attached) for (const column of table.columns) adjustInherited(conversion, table, column);
  return { own, attached };
}

/** The model has no element for a column that a table only inherits. */
function adjustInherited({ adjust }: Conversion, table: Table, column: Column): void {
  const parents = parentColumns(column);
  const alter = (...change: Parameters<typeof adjust>[0]): void =>
    adjust(['ALTER TABLE ONLY ', referenceTo(table), ' ALTER COLUMN ', bareReference(column), ...change]);
  const handedDown = parents.find((parent) => parent.default);
  if (handedDown && !column.default) alter(' DROP DEFAULT');
  if (column.local) return;
  if (column.default && defaultText(column) !== defaultText(handedDown))
    alter(' SET DEFAULT ', ...column.default.expression);
  const { notNull, physical, comment, parameters } = column;
  const byKey = table.indexes.some(
    ({ role, keys }) => role === 'primary' && keys.some((key) => key.column === column),
  );
  const hasPlainName = notNull?.name === objectName(table.name, [column.name], 'not_null');
  if (notNull?.local && !(byKey && hasPlainName)) {
    const named = hasPlainName || inheritedNotNull(column) ? undefined : quoteIdentifier(notNull.name);
    const change = named
      ? [` ADD CONSTRAINT ${named} NOT NULL `, bareReference(column)]
      : [' ALTER COLUMN ', bareReference(column), ' SET NOT NULL'];
    adjust(['ALTER TABLE ', referenceTo(table), ...change]);
  }
  if (physical?.storage !== parents[0]?.physical?.storage)
    alter(` SET STORAGE ${(physical?.storage ?? 'default').toUpperCase()}`);
  if (physical?.compression !== parents[0]?.physical?.compression)
    alter(` SET COMPRESSION ${physical?.compression ?? 'default'}`);
  if (physical?.statistics !== undefined) alter(` SET STATISTICS ${physical.statistics}`);
  if (parameters?.length) alter(` SET (${parametersSql(parameters)})`);
  if (comment)
    adjust([
      'COMMENT ON COLUMN ',
      referenceTo(table),
      '.',
      bareReference(column),
      ` IS ${quoteLiteral(comment)}`,
    ]);
}
