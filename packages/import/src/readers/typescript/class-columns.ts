import {
  entityColumns,
  flatProperties,
  pathStartsWith,
  perObject,
  type ClassMapping,
  type Column,
  type ColumnPath,
  type Compilation,
  type Id,
} from '@entiform/core';

export const classesById = perObject(
  ({ mapping }: Compilation) =>
    new Map(mapping.classes.flatMap((mapped) => (mapped.entity ? [[mapped.entity.id, mapped]] : []))),
);

/** The columns that a path leads to in a class's table. With no path, the column of that name. */
export function columnsOfPath(
  compilation: Compilation,
  entity: Id,
  path: ColumnPath | undefined,
  name: string,
): Column[] {
  const mapped = classesById(compilation).get(entity);
  for (let at: ClassMapping | undefined = mapped; at && at.table === mapped?.table; at = at.parent) {
    const found = flatProperties(at.properties).find(({ origin }) => origin === path?.split('/')[0]);
    if (found?.kind === 'reference') return found.columns;
  }
  const names =
    path === undefined
      ? [name]
      : entityColumns(compilation, entity).flatMap((column) =>
          pathStartsWith(column.path, path) ? column.name : [],
        );
  return (mapped?.table.columns ?? []).filter((column) => names.includes(column.name));
}
