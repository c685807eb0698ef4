import { renameColumns } from '../../postgres';
import { columnsAt, draftsOf, renamesIn } from '../draft/columns';
import type { Declaration, Ordering } from '../draft/declarations';
import type { MemberScope } from '../draft/drafts';
import { report } from '../draft/report';
import type { WithColumns, WithConstraints } from '../draft/stages';
import type { FormulaProperty } from '../mapping';
import { constrainField } from './fields';
import { mapConstraints } from './listed';
import { constrainReference, indexJoinTable, keepOneToOne } from './references';
import { constrainDiscriminator } from './single-table';

/** Turns what the members declared into constraints and indexes, and fits the user's SQL to each table's column names. */
export function addConstraints(before: WithColumns): WithConstraints {
  const context: WithConstraints = { ...before, expressions: [] };
  for (const declaration of context.declarations) settle(context, declaration);
  // These come last, because an index or a unique constraint of the user's makes them needless.
  for (const cls of context.classes.values()) constrainDiscriminator(context, cls);
  for (const each of context.declarations) if (each.kind === 'reference') keepOneToOne(context, each);
  return context;
}

function settle(context: WithConstraints, declaration: Declaration): void {
  switch (declaration.kind) {
    case 'field':
      return constrainField(context, declaration);
    case 'reference':
      return constrainReference(context, declaration);
    case 'joinTable':
      return indexJoinTable(context, declaration);
    case 'constraints':
      return mapConstraints(context, declaration.scope);
    case 'formula':
      return fitFormula(context, declaration.scope, declaration.property);
    case 'ordering':
      return findOrder(context, declaration);
  }
}

function fitFormula(context: WithConstraints, scope: MemberScope, property: FormulaProperty): void {
  const { origin, name } = property;
  const sql = (property.sql = renameColumns(property.sql, renamesIn(scope)));
  context.expressions.push({
    origin,
    what: `formula of ${name}`,
    sql,
    table: scope.cls.draft.table,
    subqueries: true,
  });
}

function findOrder(context: WithConstraints, { relation, end, held, behaviour }: Ordering): void {
  behaviour.orderBy = end.orderBy?.flatMap(({ column: path, descending = false }) => {
    const found = draftsOf(held)
      .map((draft) => columnsAt(draft, path))
      .find((each) => each.length > 0);
    if (!found) {
      const message = `${end.name} is ordered by a column that ${held.mapped.name} does not have.`;
      report(context, { severity: 'warning', code: 'dangling-reference', element: relation.id, message });
    }
    return (found ?? []).map(({ column }) => ({ column, descending }));
  });
}
