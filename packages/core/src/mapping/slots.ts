import { pathStartsWith, type ColumnPath } from '../diagram';
import { cutIdentifier, typeSql, type Column } from '../postgres';
import {
  reportError,
  type Context,
  type Entry,
  type Frame,
  type Slot,
  type TableDraft,
  type Unit,
} from './context';
import { withParents } from './mapping';
import { sharesTable } from './units';

function memberOf(path: ColumnPath): string {
  const end = path.indexOf('/');
  return end < 0 ? path : path.slice(0, end);
}

/** A loop, as `flatMap` is many times slower in Node 20 and this runs for every column. */
export function entriesOf(slots: readonly Slot[]): Entry[] {
  const entries: Entry[] = [];
  for (const slot of slots) for (const entry of slot.entries()) entries.push(entry);
  return entries;
}

export function addSlot(draft: TableDraft, slot: Slot, atStart = false): void {
  if (atStart) draft.slots.unshift(slot);
  else draft.slots.push(slot);
  const member = memberOf(slot.path);
  const others = draft.slotsByMember.get(member);
  if (others) others.push(slot);
  else draft.slotsByMember.set(member, [slot]);
}

/** Computes a slot's entries once. Asking again while that is under way is a cycle, and gives none. */
export function onDemand(compute: () => Entry[], onCycle: () => void): () => Entry[] {
  let entries: Entry[] | undefined;
  let started = false;
  return () => {
    if (entries) return entries;
    if (started) {
      onCycle();
      return [];
    }
    started = true;
    return (entries = compute());
  };
}

function distinctColumns(entries: Entry[]): Entry[] {
  if (entries.length < 2) return entries;
  const seen = new Set<Column>();
  return entries.filter(({ column }) => !seen.has(column) && seen.add(column));
}

/** The columns of one table that a path leads to. */
export function entriesAt(draft: TableDraft, path: ColumnPath): Entry[] {
  const slots = draft.slotsByMember.get(memberOf(path)) ?? [];
  const near = slots.filter((slot) => pathStartsWith(slot.path, path) || pathStartsWith(path, slot.path));
  return distinctColumns(entriesOf(near).filter((entry) => pathStartsWith(entry.path, path)));
}

/** The tables that hold a class's columns, its own first. */
export function draftsOf(unit: Unit): TableDraft[] {
  const own = [unit.draft, ...Array.from(unit.secondaries.values(), ({ draft }) => draft)];
  return [...new Set(unit.parent ? [...own, ...draftsOf(unit.parent)] : own)];
}

/** The columns of the unit's primary key, in its order. */
export function keyEntries(unit: Unit): Entry[] {
  if (unit.parent && sharesTable(unit)) return keyEntries(unit.parent);
  const { draft, mapped } = unit;
  const marked = entriesOf(draft.slots.filter(({ primary }) => primary));
  const order =
    [...mapped.bases, mapped.entity].findLast((each) => each?.primaryKey?.order)?.primaryKey?.order ?? [];
  const ordered = order
    .flatMap((path) => entriesAt(draft, path))
    .filter((entry) => isInherited(draft, entry) || marked.some(({ column }) => column === entry.column));
  return distinctColumns([...ordered, ...marked]);
}

function isInherited(draft: TableDraft, { path }: Entry): boolean {
  return draft.slotsByMember.get(memberOf(path))?.some(({ inherited }) => inherited) ?? false;
}

export interface Placed extends Pick<Entry, 'path' | 'label' | 'names'> {
  name: string;
  /** As the member or an override states it. */
  nullable: boolean;
}

/** Carries a column declared in a frame out through each embedded member, with their prefixes and overrides. */
export function place(frame: Frame, local: Omit<Placed, 'names'>, inner: string[] = []): Placed {
  const { embedding, overrides } = frame;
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

/** A path of the frame's own, as seen from the table. */
export function fullPath({ embedding }: Frame, path: ColumnPath): ColumnPath {
  return embedding ? fullPath(embedding.outer, `${embedding.member}/${path}`) : path;
}

/** What the frame's SQL calls each column, where the table calls it something else. */
export function frameRenames(frame: Frame): Map<string, string> {
  let depth = 0;
  for (let at = frame.embedding; at; at = at.outer.embedding) depth++;
  const { embedding, unit } = frame;
  if (!embedding && frame.overrides.length === 0) return new Map();
  const entries = embedding
    ? entriesAt(unit.draft, fullPath(embedding.outer, embedding.member))
    : frame.declarer === unit.mapped.entity
      ? []
      : entriesOf(unit.draft.slots);
  return new Map(entries.map(({ names, column }) => [names[depth] ?? column.name, column.name]));
}

/** Registers a new column. Two branches of a single-table hierarchy that declare the same one share it. */
export function claimColumn(context: Context, unit: Unit, column: Column): Column {
  const { columnsByName, table } = unit.draft;
  const claim = columnsByName.get(column.name);
  if (!claim) {
    columnsByName.set(column.name, { column, units: [unit] });
    return column;
  }
  const onOneBranch = claim.units.some(
    ({ mapped }) => withParents(unit.mapped).includes(mapped) || withParents(mapped).includes(unit.mapped),
  );
  if (!onOneBranch && typeSql(claim.column.type) === typeSql(column.type)) {
    claim.units.push(unit);
    return claim.column;
  }
  const where = unit.mapped.role === 'template' ? unit.mapped.name : `Table ${table.name}`;
  reportError(
    context,
    'duplicate-name',
    column.origin,
    `${where} would have two columns named ${column.name}.`,
  );
  return column;
}
