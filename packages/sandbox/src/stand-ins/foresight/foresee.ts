import type { StandIn } from '@entiform/api';
import { applyEdits, type Diagram, type Schema } from '@entiform/core';
import { outsideTables, rawForeignKeys } from './outside-tables';
import { missingPartitions } from './partitions';
import { authFunctions, policyRoles, tablespaces } from './platform';

/** The diagram with the stand-ins that it needs on any PostgreSQL. The same object, if it needs none. */
export function foresee(diagram: Diagram, schema: Schema): { diagram: Diagram; standIns: StandIn[] } {
  const found = [
    // It replaces whole entities, so it comes before the edits that change one.
    ...tablespaces(schema, diagram),
    ...authFunctions(schema, diagram),
    ...outsideTables(schema),
    ...rawForeignKeys(schema),
    ...missingPartitions(schema),
    ...policyRoles(schema),
  ];
  const firsts = new Map(found.toReversed().map(({ standIn }) => [standIn.message, standIn]));
  return {
    diagram: applyEdits(
      diagram,
      found.flatMap(({ edits }) => edits),
    ),
    standIns: found.map(({ standIn }) => standIn).filter((each) => firsts.get(each.message) === each),
  };
}
