import type { Diagnostic, Diagram } from '../diagram';
import type { Compilation } from '../mapping/mapping';
import { staleMentions } from '../print/ddl/stale-mentions';
import { lintExpressions } from './expressions';
import { lintFields } from './fields';
import { lintForeignKeys } from './foreign-keys';
import { doubtfulIndexes, lintIndexes } from './indexes';
import { lintNames } from './names';
import { lintPartitions } from './partitions';
import { lintRelations } from './relations';
import { lintSequences } from './sequences';
import { Surroundings } from './surroundings';
import { lintTyping } from './table-expressions';
import { lintColumns, lintViewSources } from './type-names';

/**
 * What is wrong or doubtful in a diagram that `map` could follow.
 *
 * @param warn False leaves out the searches that can only end in warnings, which take most of the time.
 */
export function* lint(diagram: Diagram, compilation: Compilation, warn = true): Generator<Diagnostic> {
  const { schema } = compilation;
  const around = new Surroundings(diagram, schema);
  yield* lintNames(diagram, compilation);
  yield* lintFields(diagram, schema);
  yield* lintExpressions(compilation);
  yield* lintColumns(around);
  yield* lintForeignKeys(around, warn);
  yield* lintPartitions(around);
  yield* lintSequences(schema);
  for (const table of schema.tables) {
    if (table.outside) continue;
    yield* lintIndexes(table);
    yield* lintTyping(around, table);
    if (warn) yield* doubtfulIndexes(diagram, table);
  }
  for (const view of schema.views) yield* lintTyping(around, view);
  if (warn) yield* lintViewSources(around);
  if (warn) yield* lintRelations(diagram);
  yield* staleMentions(schema);
}
