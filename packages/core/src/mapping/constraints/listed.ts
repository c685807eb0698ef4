import type { Check, Exclusion, ForeignKey, Index, IndexPart, Unique } from '../../diagram';
import { columnNames, type Table, type TableIndexPart } from '../../postgres';
import { renamesIn } from '../draft/columns';
import { sharesTable, type MemberScope } from '../draft/drafts';
import { findReferenced } from '../draft/referenced-columns';
import { reportDangling, reportError } from '../draft/report';
import type { WithConstraints } from '../draft/stages';
import { addCheck, addExclusion, addForeignKey, addIndex, addUnique } from '../draft/table-objects';
import { canBeReferenced, foreignKeyOf } from './references';
import { onlyForRowsOf, rowsOf } from './single-table';
import { findSite, type Declared, type Site } from './site';

/** The constraints and indexes that the scope's class lists. */
export function mapConstraints(context: WithConstraints, scope: MemberScope): void {
  const { constraints, indexes } = scope.declarer;
  const renames = renamesIn(scope);
  for (const declared of [
    ...constraints,
    ...indexes.map((index) => ({ ...index, kind: 'index' as const })),
  ]) {
    const site = findSite(context, scope, declared, renames);
    if (site) mapDeclared(site, declared);
  }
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
  { scope: { cls }, table }: Site,
  columns: readonly (string | undefined)[],
  nullsNotDistinct?: boolean,
): string | undefined {
  if (!sharesTable(cls) || table !== cls.draft.table) return undefined;
  const isOwn = (name: string | undefined): boolean =>
    cls.draft.columnsByName.get(name ?? '')?.classes.every((each) => each === cls) ?? false;
  return !nullsNotDistinct && columns.some(isOwn) ? undefined : rowsOf(cls.mapped, 'IN');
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
  const { context, scope, table } = site;
  const own = site.sql(text);
  const guarded = sharesTable(scope.cls) && table === scope.cls.draft.table;
  const sql = guarded ? onlyForRowsOf(scope.cls, own) : own;
  const columns = guarded ? columnNames(own) : undefined;
  const naming = columns && { columns: columns.length === 1 ? columns : [], label: 'check' };
  if (sql !== undefined)
    addCheck(context, table, { origin: id, name, comment: description || undefined, sql, physical }, naming);
}

function mapForeignKey(site: Site, key: ForeignKey): void {
  const { context, subject } = site;
  const target = context.classes.get(key.target);
  if (!target) return reportDangling(context, key.id, subject, 'an entity');
  const found = findReferenced(context, target, key.references, key.id, subject);
  if (!found || !canBeReferenced(context, target, key.id, subject)) return;
  const columns = site.columns(key.columns);
  const referenced = found.memberColumns.map(({ column }) => column);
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
