import type { ColumnPath, Constraint, Index } from '../../diagram';
import { columnNames, renameColumns, type Column, type Table } from '../../postgres';
import { columnsAt, draftsOf, fullPath } from '../draft/columns';
import { isStored, type MemberScope, type TableDraft } from '../draft/drafts';
import { report, reportDangling, reportError } from '../draft/report';
import type { WithConstraints } from '../draft/stages';

export type Declared = Constraint | (Index & { kind: 'index' });

const NOUNS: Record<Declared['kind'], string> = {
  unique: 'unique constraint',
  check: 'check',
  exclusion: 'exclusion constraint',
  foreignKey: 'foreign key',
  index: 'index',
};

/** A constraint's view of the one table that has all its columns. */
export interface Site {
  context: WithConstraints;
  scope: MemberScope;
  table: Table;
  subject: string;
  columns: (paths: readonly ColumnPath[]) => Column[];
  names: (paths: readonly ColumnPath[] | undefined) => string[] | undefined;
  /** Rewrites the user's SQL for this table, and lists it for lint. */
  sql: (text: string) => string;
}

function pathsAndExpressions(declared: Declared): { paths: ColumnPath[]; expressions: string[] } {
  if (declared.kind === 'check') return { paths: [], expressions: [declared.sql] };
  if (declared.kind === 'foreignKey') return { paths: declared.columns, expressions: [] };
  const include = declared.include ?? [];
  if (declared.kind === 'unique') return { paths: [...declared.columns, ...include], expressions: [] };
  return {
    paths: [...declared.parts.flatMap(({ column }) => column ?? []), ...include],
    expressions: [
      ...declared.parts.flatMap(({ column, sql }) => (column === undefined ? (sql ?? '') : [])),
      ...(declared.where ? [declared.where] : []),
    ],
  };
}

export function findSite(
  context: WithConstraints,
  scope: MemberScope,
  declared: Declared,
  renames: Map<string, string>,
): Site | undefined {
  const { cls, declarer } = scope;
  const { id: origin, kind } = declared;
  const noun = `${NOUNS[kind]}${declared.name ? ` ${declared.name}` : ''} of ${declarer.name}`;
  const subject = `The ${noun}`;
  const remove = { label: 'Delete it', edits: [{ op: 'remove' as const, id: origin }] };
  if (!isStored(cls) && !(kind === 'index' && cls.mapped.entity?.view?.materialized)) {
    const message = `${subject} is left out, as a view has no constraints and only a materialized one has indexes.`;
    report(context, {
      severity: 'warning',
      code: 'constraint-on-view',
      element: origin,
      message,
      fix: remove,
    });
    return undefined;
  }
  if (
    ('parts' in declared ? declared.parts : 'columns' in declared ? declared.columns : [kind]).length === 0
  ) {
    reportError(context, 'no-columns', origin, `${subject} has no columns.`, remove);
    return undefined;
  }

  const { paths, expressions } = pathsAndExpressions(declared);
  const drafts = draftsOf(cls);
  const hasPath = (draft: TableDraft, path: ColumnPath): boolean =>
    columnsAt(draft, fullPath(scope, path)).length > 0;
  if (!paths.every((path) => drafts.some((draft) => hasPath(draft, path)))) {
    reportDangling(context, origin, subject, 'a column');
    return undefined;
  }
  // A name that no table has is lint's to report.
  const named = (drafts.length > 1 ? expressions.flatMap(columnNames) : [])
    .map((name) => renames.get(name) ?? name)
    .filter((name) => drafts.some(({ columnsByName }) => columnsByName.has(name)));
  const draft = drafts.find(
    (each) =>
      paths.every((path) => hasPath(each, path)) && named.every((name) => each.columnsByName.has(name)),
  );
  if (!draft) {
    reportError(
      context,
      'spans-tables',
      origin,
      `${subject} uses columns of two tables, and can be on only one.`,
    );
    return undefined;
  }

  const { table } = draft;
  const columns = (list: readonly ColumnPath[]): Column[] =>
    list.flatMap((path) => columnsAt(draft, fullPath(scope, path)).map(({ column }) => column));
  const names = (list: readonly ColumnPath[] | undefined): string[] | undefined =>
    list?.length ? columns(list).map(({ name }) => name) : undefined;
  const sql = (text: string): string => {
    const rewritten = renames.size > 0 ? renameColumns(text, renames) : text;
    context.expressions.push({ origin, what: noun, sql: rewritten, table });
    return rewritten;
  };
  return { context, scope, table, subject, columns, names, sql };
}
