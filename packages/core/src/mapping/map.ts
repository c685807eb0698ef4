import type { Diagram, Id } from '../diagram';
import { layOutColumns } from './columns/lay-out-columns';
import { addConstraints } from './constraints/add-constraints';
import type { Source } from './draft/stages';
import type { Compilation, TargetDefaults } from './mapping';
import { declareMembers } from './members/declare-members';
import { addFarEnds } from './members/far-ends';
import { assembleSchema } from './schema/assemble-schema';
import { assignNames } from './schema/assign-names';
import { toCompilation } from './schema/to-compilation';
import { assignTables } from './tables/assign-tables';

/** `draft/stages.ts` says what each pass hands on. */
export function mapDiagram(diagram: Diagram, defaults: TargetDefaults): Compilation {
  const tables = assignTables(sourceOf(diagram, defaults));
  const ownMembers = declareMembers(tables);
  const members = addFarEnds(ownMembers);
  const columns = layOutColumns(members);
  const constraints = addConstraints(columns);
  const unnamed = assembleSchema(constraints);
  const named = assignNames(unnamed);
  return toCompilation(named);
}

function sourceOf(diagram: Diagram, defaults: TargetDefaults): Source {
  const byId = <T extends { id: Id }>(list: readonly T[]): Map<Id, T> =>
    new Map(list.map((item) => [item.id, item]));
  const [entities, enums, sequences] = [byId(diagram.entities), byId(diagram.enums), byId(diagram.sequences)];
  return { diagram, defaults, entities, enums, sequences, diagnostics: new Map() };
}
