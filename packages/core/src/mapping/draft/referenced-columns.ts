import type { ColumnPath, Id } from '../../diagram';
import { columnsAt, draftsOf, keyColumns } from './columns';
import type { ClassDraft, MemberColumn, TableDraft } from './drafts';
import { reportDangling, reportError } from './report';
import type { Source } from './stages';

const MAX_KEY_COLUMNS = 32;

/** The columns that a key refers to, and their table. A path left out is the primary key's column at that place. */
export function findReferenced(
  context: Source,
  target: ClassDraft,
  paths: readonly (ColumnPath | undefined)[] | undefined,
  origin: Id,
  subject: string,
): { draft: TableDraft; memberColumns: MemberColumn[] } | undefined {
  const { name } = target.mapped;
  if (!paths?.some((path) => path !== undefined)) {
    const memberColumns = keyColumns(target);
    if (memberColumns.length === 0)
      reportError(context, 'reference-not-unique', origin, `${subject} refers to ${name}, which has no id.`);
    else if (memberColumns.length > MAX_KEY_COLUMNS) {
      reportError(
        context,
        'too-large',
        origin,
        `${subject} would have more than the ${MAX_KEY_COLUMNS} columns that a key may have.`,
      );
    } else if (paths && paths.length > memberColumns.length) {
      reportError(
        context,
        'key-mismatch',
        origin,
        `${subject} has ${paths.length} join columns, but the id of ${name} has ${memberColumns.length}.`,
        {
          label: 'Reset the join columns',
          edits: [{ op: 'update', id: origin, patch: { joinColumns: undefined } }],
        },
      );
    } else return { draft: target.draft, memberColumns };
    return undefined;
  }
  for (const draft of draftsOf(target)) {
    const groups = paths.map((path, at) =>
      path === undefined ? keyColumns(target).slice(at, at + 1) : columnsAt(draft, path),
    );
    if (groups.every((group) => group.length > 0)) return { draft, memberColumns: groups.flat() };
  }
  reportDangling(context, origin, subject, `a column of ${name}`);
  return undefined;
}
