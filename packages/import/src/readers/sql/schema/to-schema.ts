import { DEFAULT_SCHEMA, quoteIdentifier, type RawStatement, type Schema } from '@entiform/core';
import { namespaceOf, PUBLIC_COMMENT, TEMPORARY, type Catalog, type TopLevel } from '../catalog/catalog';
import { dropObjects } from '../catalog/drop';
import { render } from '../catalog/fragment';
import type { RawObject, Table } from '../catalog/objects';
import { inheritedNotNull } from '../replay/not-null';
import { afterIds, type Conversion } from './conversion';
import { mentionsOf } from './mentions';
import { Ordering } from './ordering';
import { Origins, qualifiedName } from './origins';
import { isImplicit, toSequences } from './sequences';
import { toTable, toView } from './tables';

/** The schema whose DDL builds what the catalog holds. */
export function toSchema(catalog: Catalog): Schema {
  dropObjects(
    catalog,
    catalog.objects.filter((object) => object.exists && namespaceOf(object)?.name === TEMPORARY),
    true,
  );
  const ofKind = <Kind extends TopLevel['kind']>(kind: Kind): Extract<TopLevel, { kind: Kind }>[] =>
    catalog.objects.filter(
      (object): object is Extract<TopLevel, { kind: Kind }> => object.kind === kind && object.exists === true,
    );
  const origins = new Origins();
  const ordering = new Ordering(ofKind('raw'));
  const adjustments: RawStatement[] = [];
  const conversion: Conversion = {
    catalog,
    origins,
    ordering,
    implicit: new Set(ofKind('sequence').filter(isImplicit)),
    notNullNames: countNotNullNames(ofKind('table')),
    adjust: (fragment) => {
      const sql = render(fragment);
      adjustments.push({
        id: origins.make('adjustment', sql),
        sql,
        phase: 'end',
        mentions: mentionsOf(conversion, [fragment]),
      });
    },
  };
  const publicSchema = catalog.namespaces.get(DEFAULT_SCHEMA);
  if (!publicSchema?.comment)
    conversion.adjust([publicSchema ? 'COMMENT ON SCHEMA public IS NULL' : 'DROP SCHEMA public']);
  return {
    namespaces: [...catalog.namespaces.values()].flatMap((namespace) => {
      const { name } = namespace;
      const comment =
        name === DEFAULT_SCHEMA && namespace.comment === PUBLIC_COMMENT ? undefined : namespace.comment;
      const exists =
        name.startsWith('pg_') || name === 'information_schema' || (name === DEFAULT_SCHEMA && !comment);
      return exists ? [] : [{ origin: origins.of(namespace), name, comment }];
    }),
    extensions: [],
    enums: ofKind('enum').map((type) => ({
      origin: origins.of(type),
      ...qualifiedName(type),
      comment: type.comment,
      values: type.labels.map((label) => ({ origin: origins.of(label), label: label.name })),
    })),
    sequences: ofKind('sequence').flatMap((sequence) => toSequences(conversion, sequence)),
    tables: ofKind('table').map((table) => toTable(conversion, table)),
    views: ofKind('view').map((view) => toView(conversion, view)),
    rawStatements: [
      ...sessionSettings(conversion),
      ...adjustments,
      ...ordering.raws.map((raw) => toRawStatement(conversion, raw)),
    ],
  };
}

function toRawStatement(conversion: Conversion, raw: RawObject): RawStatement {
  return {
    id: conversion.origins.of(raw),
    sql: raw.sql.map(render).join(''),
    phase: conversion.ordering.phase(raw),
    after: afterIds(conversion, raw),
    mentions: mentionsOf(conversion, raw.sql, raw),
  };
}

/** What the DDL must set for its own session, if anything. */
function sessionSettings({ catalog, origins, ordering }: Conversion): RawStatement[] {
  const searched = [...catalog.searchedSchemas].filter(
    ({ exists, name }) => exists && name !== DEFAULT_SCHEMA && !name.startsWith('pg_'),
  );
  return [
    // As in a dump: a body may name tables that come after its function, or that a later migration dropped.
    ordering.raws.some(({ body }) => body !== undefined) && 'SET check_function_bodies = false',
    searched.length > 0 &&
      `SET search_path = ${[DEFAULT_SCHEMA, ...searched.map(({ name }) => quoteIdentifier(name))].join(', ')}`,
  ].flatMap((sql) =>
    sql ? [{ id: origins.make('setting', sql.split(' ', 2).join()), sql, phase: 'setup' }] : [],
  );
}

function countNotNullNames(tables: readonly Table[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { namespace, columns } of tables) {
    for (const column of columns) {
      if (!column.notNull || column.notNull.name === inheritedNotNull(column)?.name) continue;
      const key = `${namespace.name}\0${column.notNull.name}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return counts;
}
