import type { Compilation } from '../mapping/mapping';
import type { Diagnostic } from '../model/diagnostic';
import type { Diagram } from '../model/diagram';
import { staleMentions } from '../sql';
import { lintExpressions } from './expressions';
import { lintFields } from './fields';
import { lintForeignKeys } from './foreign-keys';
import { lintIndexes } from './indexes';
import { lintNames } from './names';
import { lintOrmLimits } from './orm-limits';
import { lintRelations } from './relations';

/** What is wrong or doubtful in a diagram that `map` could follow. */
export function* lint(diagram: Diagram, compilation: Compilation): Generator<Diagnostic> {
  yield* lintSchema(diagram, compilation);
  yield* lintOrmLimits(diagram, compilation);
}

/** The same without the ORM's limits, which are only ever warnings and take as long to find as all the rest. */
export function* lintSchema(diagram: Diagram, compilation: Compilation): Generator<Diagnostic> {
  const { schema } = compilation;
  yield* lintNames(diagram, compilation);
  yield* lintFields(diagram);
  yield* lintExpressions(compilation);
  yield* lintForeignKeys(diagram, schema);
  for (const table of schema.tables) yield* lintIndexes(diagram, table);
  yield* lintRelations(diagram);
  yield* staleMentions(schema);
}
