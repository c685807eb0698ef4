import { columnNames, map, tokenize, type Diagram, type Table } from '@entiform/core';
import { compact } from '../../code/compact';

/** The export may respell a check, but keeps its columns and constants. */
function outline({ schema, name }: Table, sql: string): string {
  const constants = tokenize(sql).flatMap(({ kind, value }) =>
    kind === 'string' || kind === 'number' ? value : [],
  );
  return JSON.stringify([schema, name, [...new Set(columnNames(sql))].sort(), constants]);
}

/** Our own export writes out the checks that a diagram makes by itself: of an enum's values, or a subclass's required field. */
export function dropDerivedChecks(diagram: Diagram): void {
  const stated = new Set(diagram.entities.flatMap(({ constraints }) => constraints.map(({ id }) => id)));
  if (stated.size === 0) return;
  const repeated = new Set(
    map(compact(diagram)).schema.tables.flatMap((table) => {
      const derived = table.checks.flatMap(({ origin, sql }) =>
        stated.has(origin) ? [] : outline(table, sql),
      );
      return table.checks.flatMap(({ origin, sql }) => (derived.includes(outline(table, sql)) ? origin : []));
    }),
  );
  for (const entity of diagram.entities)
    entity.constraints = entity.constraints.filter(({ id }) => !repeated.has(id));
}
