import { ddlFingerprint, type StandIn } from '@entiform/api';
import { map, nameOf, printDdl, type Compilation, type Diagram, type QualifiedName } from '@entiform/core';
import { foresee } from './stand-ins/foresight/foresee';
import { applyRepair, type Repair } from './stand-ins/repair';

/** What a sandbox is built from: the user's diagram, changed where it needs what the sandbox does not have. */
export interface Design {
  /** Of the DDL of the user's own diagram. */
  fingerprint: string;
  /** With the stand-ins that can be foreseen. */
  diagram: Diagram;
  /** Those that a build finds to be needed. They are made to `compilation` as they are found. */
  repairs: Repair[];
  compilation: Compilation;
  standIns: StandIn[];
  standInTables: QualifiedName[];
}

export function fingerprintOf({ schema }: Compilation): string {
  return ddlFingerprint(printDdl(schema));
}

/** Of a diagram with no errors. */
export function designOf(own: Diagram, compilation: Compilation): Design {
  const { diagram, standIns } = foresee(own, compilation.schema);
  const isOwn = new Set(compilation.schema.tables.flatMap(({ origin, outside }) => (outside ? [] : origin)));
  const built = diagram === own ? compilation : map(diagram);
  const added = built.schema.tables.filter(({ origin, partitionOf }) => !isOwn.has(origin) && !partitionOf);
  return {
    ...{ fingerprint: fingerprintOf(compilation), diagram, repairs: [], compilation: built },
    ...{ standIns, standInTables: added.map(nameOf) },
  };
}

export function repaired(diagram: Diagram, repairs: readonly Repair[]): Compilation {
  const compilation = map(diagram);
  for (const repair of repairs) applyRepair(compilation.schema, repair);
  return compilation;
}
