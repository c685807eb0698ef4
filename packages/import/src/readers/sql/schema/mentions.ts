import { tokenize, type RawStatement } from '@entiform/core';
import type { Catalog } from '../catalog/catalog';
import { references, targetOf } from '../catalog/fragment';
import { usersOf } from '../catalog/needs';
import type { CatalogObject, Fragment, RawObject } from '../catalog/objects';
import type { Conversion } from './conversion';

/** The model's elements that some raw SQL names, so that lint can tell when one is renamed or deleted. */
export function mentionsOf(
  conversion: Conversion,
  sql: readonly Fragment[],
  routine?: RawObject,
): RawStatement['mentions'] {
  const named = [
    ...sql.flatMap(references).map(targetOf),
    ...(routine ? namedInBody(conversion.catalog, routine) : []),
  ];
  const mentions = [...new Set(named)].flatMap((object) =>
    object?.exists && object.kind !== 'raw'
      ? [{ element: conversion.origins.of(object), name: object.name }]
      : [],
  );
  return mentions.length > 0 ? mentions : undefined;
}

/** A body is a string, in any language. Its words are taken for tables, and for columns of those or of its triggers'. */
export function namedInBody(catalog: Catalog, routine: RawObject): CatalogObject[] {
  if (routine.body === undefined) return [];
  const tokens = tokenize(routine.body);
  const path = [routine.namespace?.name ?? '', ...catalog.searchPath];
  const words = new Set<string>();
  const relations = tokens.flatMap(({ kind, value }, at) => {
    if (kind !== 'word' && kind !== 'quotedName') return [];
    words.add(value);
    const schema = tokens[at - 1]?.value === '.' ? tokens[at - 2]?.value : undefined;
    const relation = catalog.findRelation({ schema, name: value }, path);
    return relation && relation.kind !== 'index' ? [relation] : [];
  });
  const triggered = usersOf(routine).flatMap((user) =>
    user.kind === 'raw' && user.type === 'OBJECT_TRIGGER' ? (user.owner ?? []) : [],
  );
  // A function that many tables share, such as one that sets `updated_at`, is checked against each.
  const columns = [...new Set([...relations, ...triggered])].flatMap((relation) =>
    'columns' in relation ? relation.columns : [],
  );
  return [...relations, ...columns.filter(({ name }) => words.has(name))];
}
