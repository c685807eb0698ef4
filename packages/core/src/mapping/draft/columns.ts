import { pathStartsWith, type ColumnPath } from '../../diagram';
import { cutIdentifier, typeSql, type Column } from '../../postgres';
import { withParents } from '../mapping';
import {
  sharesTable,
  type ClassDraft,
  type ColumnGroup,
  type MemberColumn,
  type MemberScope,
  type TableDraft,
} from './drafts';
import { reportError } from './report';
import type { Source } from './stages';

function memberOf(path: ColumnPath): string {
  const end = path.indexOf('/');
  return end < 0 ? path : path.slice(0, end);
}

/** A loop, as `flatMap` is many times slower in Node 20 and this runs for every column. */
export function columnsIn(groups: readonly ColumnGroup[]): MemberColumn[] {
  const memberColumns: MemberColumn[] = [];
  for (const group of groups) for (const seen of group.memberColumns()) memberColumns.push(seen);
  return memberColumns;
}

export function addGroup(draft: TableDraft, group: ColumnGroup, atStart = false): void {
  if (atStart) draft.groups.unshift(group);
  else draft.groups.push(group);
  const member = memberOf(group.path);
  const others = draft.groupsByMember.get(member);
  if (others) others.push(group);
  else draft.groupsByMember.set(member, [group]);
}

/** Computes a group's columns once. Asking again while that is under way is a cycle, and gives none. */
export function onDemand(compute: () => MemberColumn[], onCycle: () => void): () => MemberColumn[] {
  let memberColumns: MemberColumn[] | undefined;
  let started = false;
  return () => {
    if (memberColumns) return memberColumns;
    if (started) {
      onCycle();
      return [];
    }
    started = true;
    return (memberColumns = compute());
  };
}

function distinctColumns(memberColumns: MemberColumn[]): MemberColumn[] {
  if (memberColumns.length < 2) return memberColumns;
  const met = new Set<Column>();
  return memberColumns.filter(({ column }) => !met.has(column) && met.add(column));
}

/** The columns of one table that a path leads to. */
export function columnsAt(draft: TableDraft, path: ColumnPath): MemberColumn[] {
  const groups = draft.groupsByMember.get(memberOf(path)) ?? [];
  const near = groups.filter((group) => pathStartsWith(group.path, path) || pathStartsWith(path, group.path));
  return distinctColumns(columnsIn(near).filter((seen) => pathStartsWith(seen.path, path)));
}

/** The tables that hold a class's columns, its own first. */
export function draftsOf(cls: ClassDraft): TableDraft[] {
  const own = [cls.draft, ...Array.from(cls.secondaries.values(), ({ draft }) => draft)];
  return [...new Set(cls.parent ? [...own, ...draftsOf(cls.parent)] : own)];
}

/** The columns of the class's primary key, in its order. */
export function keyColumns(cls: ClassDraft): MemberColumn[] {
  if (cls.parent && sharesTable(cls)) return keyColumns(cls.parent);
  const { draft, mapped } = cls;
  const marked = columnsIn(draft.groups.filter(({ primary }) => primary));
  const order =
    [...mapped.bases, mapped.entity].findLast((each) => each?.primaryKey?.order)?.primaryKey?.order ?? [];
  const ordered = order
    .flatMap((path) => columnsAt(draft, path))
    .filter((seen) => isInherited(draft, seen) || marked.some(({ column }) => column === seen.column));
  return distinctColumns([...ordered, ...marked]);
}

function isInherited(draft: TableDraft, { path }: MemberColumn): boolean {
  return draft.groupsByMember.get(memberOf(path))?.some(({ inherited }) => inherited) ?? false;
}

export interface Placed extends Pick<MemberColumn, 'path' | 'label' | 'names'> {
  name: string;
  /** As the member or an override states it. */
  nullable: boolean;
}

/** Carries a column declared in a scope out through each embedded member, with their prefixes and overrides. */
export function place(scope: MemberScope, local: Omit<Placed, 'names'>, inner: string[] = []): Placed {
  const { embedding, overrides } = scope;
  const names = [local.name, ...inner];
  // An override of a relation's one column need not name the referenced column.
  const override =
    overrides.find(({ path }) => path === local.path) ??
    overrides.find(({ path }) => path === local.path.slice(0, Math.max(local.path.lastIndexOf('/'), 0)));
  const name = override?.column || (embedding?.prefix ?? '') + local.name;
  const nullable = override?.nullable ?? local.nullable;
  if (!embedding)
    return { ...local, name: cutIdentifier(name), nullable, names: names.map((each) => cutIdentifier(each)) };
  const path = `${embedding.member}/${local.path}`;
  return place(embedding.outer, { path, label: `${embedding.label}.${local.label}`, name, nullable }, names);
}

/** A path of the scope's own, as seen from the table. */
export function fullPath({ embedding }: MemberScope, path: ColumnPath): ColumnPath {
  return embedding ? fullPath(embedding.outer, `${embedding.member}/${path}`) : path;
}

/** What the scope's SQL calls each column, where the table calls it something else. */
export function renamesIn(scope: MemberScope): Map<string, string> {
  let depth = 0;
  for (let at = scope.embedding; at; at = at.outer.embedding) depth++;
  const { embedding, cls } = scope;
  if (!embedding && scope.overrides.length === 0) return new Map();
  const memberColumns = embedding
    ? columnsAt(cls.draft, fullPath(embedding.outer, embedding.member))
    : scope.declarer === cls.mapped.entity
      ? []
      : columnsIn(cls.draft.groups);
  return new Map(memberColumns.map(({ names, column }) => [names[depth] ?? column.name, column.name]));
}

/** Registers a new column. Two branches of a single-table hierarchy that declare the same one share it. */
export function claimColumn(context: Source, cls: ClassDraft, column: Column): Column {
  const { columnsByName, table } = cls.draft;
  const claim = columnsByName.get(column.name);
  if (!claim) {
    columnsByName.set(column.name, { column, classes: [cls] });
    return column;
  }
  const onOneBranch = claim.classes.some(
    ({ mapped }) => withParents(cls.mapped).includes(mapped) || withParents(mapped).includes(cls.mapped),
  );
  if (!onOneBranch && typeSql(claim.column.type) === typeSql(column.type)) {
    claim.classes.push(cls);
    return claim.column;
  }
  const where = cls.mapped.role === 'template' ? cls.mapped.name : `Table ${table.name}`;
  reportError(
    context,
    'duplicate-name',
    column.origin,
    `${where} would have two columns named ${column.name}.`,
  );
  return column;
}
