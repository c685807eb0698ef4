import {
  quoteIdentifier,
  quoteLiteral,
  type Table as SchemaTable,
  type View as SchemaView,
} from '@entiform/core';
import { referenceTo } from '../bind/references';
import { render } from '../catalog/fragment';
import type { Table, View } from '../catalog/objects';
import { parametersSql } from '../replay/parameters';
import { declarationOf } from './child-tables';
import { toColumn } from './columns';
import { afterIds, type Conversion } from './conversion';
import { toIndexes } from './indexes';
import { qualifiedName, stated } from './origins';

export function toTable(conversion: Conversion, table: Table): SchemaTable {
  const { origins, ordering } = conversion;
  const { parents, bound, partitionKey } = table;
  const declaration = declarationOf(conversion, table);
  const own = new Set(declaration.own);
  for (const { notNull } of table.columns) {
    if (!notNull?.comment) continue;
    const name = quoteIdentifier(notNull.name);
    conversion.adjust([
      `COMMENT ON CONSTRAINT ${name} ON `,
      referenceTo(table),
      ` IS ${quoteLiteral(notNull.comment)}`,
    ]);
  }
  return {
    role: 'entity',
    outside: table.outside,
    origin: origins.of(table),
    ...qualifiedName(table),
    comment: table.comment,
    columns: table.columns.map((column) => ({
      ...toColumn(conversion, column),
      inherited: !own.has(column) || undefined,
    })),
    ...toIndexes(conversion, table),
    checks: table.checks.map((check) => ({
      origin: origins.of(check),
      name: check.name,
      comment: check.comment,
      sql: render(check.expression),
      physical: stated({ ...check.physical, late: ordering.waitsForATable(check) }),
    })),
    foreignKeys: table.foreignKeys.map((key) => ({
      origin: origins.of(key),
      name: key.name,
      comment: key.comment,
      columns: key.columns.map(({ name }) => name),
      target: qualifiedName(key.target),
      references: key.references.map(({ name }) => name),
      onDelete: key.onDelete,
      onUpdate: key.onUpdate,
      deferrable: key.deferrable,
      physical: stated(key.physical),
    })),
    partitionBy: partitionKey && render(partitionKey),
    partitionOf: bound && parents[0] && { parent: qualifiedName(parents[0]), bound: render(bound) },
    inherits: bound || parents.length === 0 ? undefined : parents.map(qualifiedName),
    physical: stated({
      ...table.physical,
      with: parametersSql(table.parameters),
      attached: declaration.attached,
      after: afterIds(conversion, table),
    }),
  };
}

export function toView(conversion: Conversion, view: View): SchemaView {
  const named =
    view.columns.findLastIndex(
      ({ name }, at) => at < view.queryNames.length && name !== view.queryNames[at],
    ) + 1;
  return {
    origin: conversion.origins.of(view),
    ...qualifiedName(view),
    comment: view.comment,
    sql: render(view.query),
    materialized: view.materialized || undefined,
    columns: view.columns.map((column) => toColumn(conversion, column)),
    indexes: toIndexes(conversion, view).indexes,
    physical: stated({
      ...view.physical,
      with: parametersSql(view.parameters),
      columnNames: named > 0 ? view.columns.slice(0, named).map(({ name }) => name) : undefined,
      after: afterIds(conversion, view),
    }),
  };
}
