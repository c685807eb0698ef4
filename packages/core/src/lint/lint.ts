import type { Compilation } from '../mapping/mapping';
import type { Diagnostic } from '../model/diagnostic';
import type { Diagram } from '../model/diagram';
import { staleMentions } from '../sql';
import { lintExpressions } from './expressions';
import { lintFields } from './fields';
import { lintForeignKeys } from './foreign-keys';
import { doubtfulIndexes, lintIndexes } from './indexes';
import { lintNames } from './names';
import { lintOrmLimits } from './orm-limits';
import { lintRelations } from './relations';

/**
 * What is wrong or doubtful in a diagram that `map` could follow.
 *
 * @param warn False leaves out the searches that can only end in warnings, which take most of the time.
 */
export function* lint(diagram: Diagram, compilation: Compilation, warn = true): Generator<Diagnostic> {
  const { schema } = compilation;
  yield* lintNames(diagram, compilation);
  yield* lintFields(diagram);
  yield* lintExpressions(compilation);
  yield* lintForeignKeys(diagram, schema, warn);
  for (const table of schema.tables) {
    yield* lintIndexes(table);
    if (warn && !table.outside) yield* doubtfulIndexes(diagram, table);
  }
  if (warn) yield* lintRelations(diagram);
  yield* staleMentions(schema);
  if (warn) yield* lintOrmLimits(diagram, compilation);
}
