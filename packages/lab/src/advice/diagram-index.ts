import type { Compilation, Id, Index } from '@entiform/core';
import type { Candidate } from './candidates';

/** A candidate as an index of the entity that has all its columns. Join and collection tables have no such entity. */
export function diagramIndex(
  { table, index }: Candidate,
  { mapping }: Compilation,
): { entity: Id; index: Omit<Index, 'id'> } | undefined {
  const { name, method, parts, include, where } = index;
  const columns = [...parts.flatMap(({ column }) => column ?? []), ...(include ?? [])];
  for (const { entity, table: own } of mapping.classes) {
    if (!entity || own.schema !== table.schema || own.name !== table.name) continue;
    const paths = new Map(mapping.columns.get(entity.id)?.map((column) => [column.name, column.path]));
    if (!columns.every((column) => paths.has(column))) continue;
    return {
      entity: entity.id,
      index: {
        name,
        parts: parts.map((part) =>
          part.column === undefined ? part : { ...part, column: paths.get(part.column) },
        ),
        ...(method !== 'btree' && { method }),
        ...(include && { include: include.flatMap((column) => paths.get(column) ?? []) }),
        ...(where !== undefined && { where }),
      },
    };
  }
  return undefined;
}
