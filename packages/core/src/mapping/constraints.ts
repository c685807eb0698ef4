import { columnNames, renameColumns } from '../expression/column-references';
import type { Check, Constraint, Exclusion, ForeignKey, Index, IndexPart, Unique } from '../model/constraint';
import type { ColumnPath } from '../model/ids';
import type { Column, Table, TableIndexPart } from '../schema/schema';
import {
  isStored,
  report,
  reportDangling,
  reportError,
  type Context,
  type Frame,
  type TableDraft,
} from './context';
import { onlyForRowsOf, rowsOf } from './discriminator';
import { canBeReferenced, findReferenced, foreignKeyOf } from './references';
import { draftsOf, entriesAt, frameRenames, fullPath } from './slots';
import { addCheck, addExclusion, addForeignKey, addIndex, addUnique } from './table-objects';
import { sharesTable } from './units';

type Declared = Constraint | (Index & { kind: 'index' });

const NOUNS: Record<Declared['kind'], string> = {
  unique: 'unique constraint',
  check: 'check',
  exclusion: 'exclusion constraint',
  foreignKey: 'foreign key',
  index: 'index',
};

/** A constraint's view of the one table that has all its columns. */
interface Site {
  context: Context;
  frame: Frame;
  table: Table;
  subject: string;
  columns: (paths: readonly ColumnPath[]) => Column[];
  names: (paths: readonly ColumnPath[] | undefined) => string[] | undefined;
  /** Rewrites the user's SQL for this table, and lists it for lint. */
  sql: (text: string) => string;
}

/** Maps the constraints and indexes of the frame's class, once every table has its columns. */
export function mapConstraints(context: Context, frame: Frame): void {
  const { unit, declarer } = frame;
  if (unit.mapped.role === 'template' || declarer.constraints.length + declarer.indexes.length === 0) return;
  context.afterMembers.push(() =>
    context.afterColumns.push(() => {
      const renames = frameRenames(frame);
      const indexes = declarer.indexes.map((index) => ({ ...index, kind: 'index' as const }));
      for (const declared of [...declarer.constraints, ...indexes]) {
        const site = findSite(context, frame, declared, renames);
        if (site) mapDeclared(site, declared);
      }
    }),
  );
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

function findSite(
  context: Context,
  frame: Frame,
  declared: Declared,
  renames: Map<string, string>,
): Site | undefined {
  const { unit, declarer } = frame;
  const { id: origin, kind } = declared;
  const noun = `${NOUNS[kind]}${declared.name ? ` ${declared.name}` : ''} of ${declarer.name}`;
  const subject = `The ${noun}`;
  const remove = { label: 'Delete it', edits: [{ op: 'remove' as const, id: origin }] };
  if (!isStored(unit) && !(kind === 'index' && unit.mapped.entity?.view?.materialized)) {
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
  const drafts = draftsOf(unit);
  const hasPath = (draft: TableDraft, path: ColumnPath): boolean =>
    entriesAt(draft, fullPath(frame, path)).length > 0;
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
    list.flatMap((path) => entriesAt(draft, fullPath(frame, path)).map(({ column }) => column));
  const names = (list: readonly ColumnPath[] | undefined): string[] | undefined =>
    list?.length ? columns(list).map(({ name }) => name) : undefined;
  const sql = (text: string): string => {
    const rewritten = renames.size > 0 ? renameColumns(text, renames) : text;
    context.expressions.push({ origin, what: noun, sql: rewritten, table });
    return rewritten;
  };
  return { context, frame, table, subject, columns, names, sql };
}

function mapDeclared(site: Site, declared: Declared): void {
  switch (declared.kind) {
    case 'unique':
      return mapUnique(site, declared);
    case 'check':
      return mapCheck(site, declared);
    case 'foreignKey':
      return mapForeignKey(site, declared);
    case 'exclusion':
      return mapExclusion(site, declared);
    case 'index':
      return mapIndex(site, declared);
  }
}

function common(
  site: Site,
  { id, name, description, include, clustered, physical }: Unique | Exclusion | Index,
): Pick<Table['indexes'][number], 'origin' | 'comment' | 'include' | 'clustered' | 'physical'> & {
  name?: string;
} {
  return {
    origin: id,
    name,
    comment: description || undefined,
    include: site.names(include),
    clustered,
    physical,
  };
}

/**
 * For a subclass in a single table, the condition that keeps a uniqueness rule to its own rows. None is needed when
 * the other rows have a NULL in the key.
 */
function subclassRows(
  { frame: { unit }, table }: Site,
  columns: readonly (string | undefined)[],
  nullsNotDistinct?: boolean,
): string | undefined {
  if (!sharesTable(unit) || table !== unit.draft.table) return undefined;
  const isOwn = (name: string | undefined): boolean =>
    unit.draft.columnsByName.get(name ?? '')?.units.every((each) => each === unit) ?? false;
  return !nullsNotDistinct && columns.some(isOwn) ? undefined : rowsOf(unit.mapped, 'IN');
}

function mapUnique(site: Site, unique: Unique): void {
  const { nullsNotDistinct, deferrable } = unique;
  const columns = [...new Set(site.names(unique.columns))];
  const where = subclassRows(site, columns, nullsNotDistinct);
  const shared = { ...common(site, unique), nullsNotDistinct };
  if (where === undefined) addUnique(site.context, site.table, { ...shared, columns, deferrable });
  else
    addIndex(site.context, site.table, {
      ...shared,
      method: 'btree',
      unique: true,
      where,
      parts: columns.map((column) => ({ column })),
    });
}

function mapCheck(site: Site, { id, name, description, sql: text, physical }: Check): void {
  const { context, frame, table } = site;
  const own = site.sql(text);
  const guarded = sharesTable(frame.unit) && table === frame.unit.draft.table;
  const sql = guarded ? onlyForRowsOf(frame.unit, own) : own;
  const columns = guarded ? columnNames(own) : undefined;
  const naming = columns && { columns: columns.length === 1 ? columns : [], label: 'check' };
  if (sql !== undefined)
    addCheck(context, table, { origin: id, name, comment: description || undefined, sql, physical }, naming);
}

function mapForeignKey(site: Site, key: ForeignKey): void {
  const { context, subject } = site;
  const target = context.units.get(key.target);
  if (!target) return reportDangling(context, key.id, subject, 'an entity');
  const found = findReferenced(context, target, key.references, key.id, subject);
  if (!found || !canBeReferenced(context, target, key.id, subject)) return;
  const columns = site.columns(key.columns);
  const referenced = found.entries.map(({ column }) => column);
  if (columns.length === referenced.length)
    addForeignKey(context, site.table, foreignKeyOf(key.id, columns, found.draft.table, referenced, key));
  else
    reportError(
      context,
      'key-mismatch',
      key.id,
      `${subject} has ${columns.length} columns but refers to ${referenced.length}.`,
    );
}

function tableParts<Part extends IndexPart>(
  site: Site,
  parts: readonly Part[],
): (Omit<Part, 'column' | 'sql'> & TableIndexPart)[] {
  return parts.flatMap(({ column, sql, ...options }): (Omit<Part, 'column' | 'sql'> & TableIndexPart)[] =>
    column === undefined
      ? [{ ...options, sql: site.sql(sql ?? '') }]
      : site.columns([column]).map(({ name }) => ({ ...options, column: name })),
  );
}

function predicate(site: Site, stated: string | undefined, rows: string | undefined): string | undefined {
  const own = stated ? site.sql(stated) : undefined;
  return own && rows ? `${rows} AND (${own}${own.includes('--') ? '\n' : ''})` : (own ?? rows);
}

function mapExclusion(site: Site, exclusion: Exclusion): void {
  const parts = tableParts(site, exclusion.parts);
  const where = predicate(
    site,
    exclusion.where,
    subclassRows(
      site,
      parts.map(({ column }) => column),
    ),
  );
  const { method, deferrable } = exclusion;
  addExclusion(site.context, site.table, {
    ...common(site, exclusion),
    method: method || 'gist',
    parts,
    where,
    deferrable,
  });
}

function mapIndex(site: Site, index: Index): void {
  const { unique, nullsNotDistinct, method } = index;
  const parts = tableParts(site, index.parts);
  const rows = unique
    ? subclassRows(
        site,
        parts.map(({ column }) => column),
        nullsNotDistinct,
      )
    : undefined;
  const where = predicate(site, index.where, rows);
  addIndex(site.context, site.table, {
    ...common(site, index),
    method: method || 'btree',
    parts,
    unique,
    nullsNotDistinct,
    where,
  });
}
