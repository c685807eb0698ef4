import type { Diagram } from '@entiform/core';
import * as build from '@entiform/core/builder';

/** Entities of 12 fields each, with no relations. */
export function plainDiagram(entities: number): Diagram {
  return build.diagram(
    'Plain',
    Array.from({ length: entities }, (_, at) =>
      build.entity(`Entity${at}`, [
        build.id(),
        ...Array.from({ length: 11 }, (_, column) => build.field(`field${column}`, 'varchar(255)')),
      ]),
    ),
  );
}
