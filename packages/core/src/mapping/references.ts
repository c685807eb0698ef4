import type { ColumnPath, ForeignKeyOptions, Id, JoinColumn } from '../diagram';
import type { Column, Table, TableForeignKey } from '../postgres';
import {
  isStored,
  nameOf,
  report,
  reportDangling,
  reportError,
  type Context,
  type Entry,
  type Frame,
  type TableDraft,
  type Unit,
} from './context';
import { requireForSubclass } from './discriminator';
import { spansTables, type ReferenceProperty, type TargetDefaults } from './mapping';
import { addSlot, claimColumn, draftsOf, entriesAt, fullPath, keyEntries, onDemand, place } from './slots';
import { addForeignKey, addUnique } from './table-objects';
import { sharesTable } from './units';

const MAX_KEY_COLUMNS = 32;

export interface ReferenceSpec {
  origin: Id;
  /** The property's name. */
  name: string;
  /** Where its columns are in the frame. Left out, they keep the paths of the key that they share. */
  path?: ColumnPath;
  target: Unit;
  /** Put before a referenced column's name to name a join column. */
  prefix: string;
  joinColumns?: readonly JoinColumn[];
  nullable?: boolean;
  primary?: boolean;
  oneToOne?: boolean;
  uniqueName?: string;
  /** Left out, the database has no constraint. */
  foreignKey?: ForeignKeyOptions;
  /** The row is a part of the one that it refers to, and goes with it. */
  dependent?: boolean;
  toOwner?: ReferenceProperty['toOwner'];
  defaults?: TargetDefaults['parentKey'];
}

/** Gives a frame the columns that point at another class, with their foreign key. Every kind of link is made here. */
export function addReference(context: Context, frame: Frame, spec: ReferenceSpec): ReferenceProperty {
  const { unit } = frame;
  const property: ReferenceProperty = {
    kind: 'reference',
    origin: spec.origin,
    name: spec.name,
    target: spec.target.mapped,
    columns: [],
    referenced: [],
    nullable: false,
    oneToOne: spec.oneToOne ?? false,
    toOwner: spec.toOwner,
    behaviour: {},
  };
  let referencedTable = spec.target.draft.table;
  const subject = `${unit.mapped.name}.${spec.name}`;
  const entries = onDemand(
    () => {
      const found = findReferenced(
        context,
        spec.target,
        spec.joinColumns?.map((each) => each.references),
        spec.origin,
        subject,
      );
      if (!found) return [];
      const made = found.entries.flatMap(
        (target, at) => joinEntry(context, frame, spec, property, target, spec.joinColumns?.[at]) ?? [],
      );
      if (made.length < found.entries.length) {
        reportDangling(context, spec.origin, subject, 'a column');
        return [];
      }
      referencedTable = found.draft.table;
      property.columns = made.map(({ column }) => column);
      property.referenced = found.entries.map(({ column }) => column);
      return made;
    },
    () =>
      reportError(context, 'key-cycle', spec.origin, `${subject} is part of the very key that it refers to.`),
  );
  const primary = spec.primary ?? false;
  const borrows = spec.joinColumns?.some(({ field }) => field !== undefined);
  if (spec.path !== undefined)
    addSlot(unit.draft, { path: fullPath(frame, spec.path), unit, primary, borrows, entries });
  else {
    // One slot for each member of the shared key, so that the subclass's indexes can name those members.
    const members = keyMembers(spec.target);
    unit.draft.slots.unshift({ path: '', unit, primary, entries });
    for (const path of members)
      addSlot(unit.draft, {
        path,
        unit,
        primary: false,
        entries: () => entries().map((entry) => ({ ...entry, borrowed: true })),
      });
  }
  context.afterColumns.push(() => {
    if (property.columns.length > 0 && isStored(unit))
      constrain(context, frame, spec, property, referencedTable);
  });
  return property;
}

function keyMembers(unit: Unit): ColumnPath[] {
  return unit.parent
    ? keyMembers(unit.parent)
    : unit.draft.slots.filter((slot) => slot.primary).map(({ path }) => path);
}

/** The columns that a key refers to, and their table. A path left out is the primary key's column at that place. */
export function findReferenced(
  context: Context,
  target: Unit,
  paths: readonly (ColumnPath | undefined)[] | undefined,
  origin: Id,
  subject: string,
): { draft: TableDraft; entries: Entry[] } | undefined {
  const { name } = target.mapped;
  if (!paths?.some((path) => path !== undefined)) {
    const entries = keyEntries(target);
    if (entries.length === 0)
      reportError(context, 'reference-not-unique', origin, `${subject} refers to ${name}, which has no id.`);
    else if (entries.length > MAX_KEY_COLUMNS) {
      reportError(
        context,
        'too-large',
        origin,
        `${subject} would have more than the ${MAX_KEY_COLUMNS} columns that a key may have.`,
      );
    } else if (paths && paths.length > entries.length) {
      reportError(
        context,
        'key-mismatch',
        origin,
        `${subject} has ${paths.length} join columns, but the id of ${name} has ${entries.length}.`,
        {
          label: 'Reset the join columns',
          edits: [{ op: 'update', id: origin, patch: { joinColumns: undefined } }],
        },
      );
    } else return { draft: target.draft, entries };
    return undefined;
  }
  for (const draft of draftsOf(target)) {
    const groups = paths.map((path, at) =>
      path === undefined ? keyEntries(target).slice(at, at + 1) : entriesAt(draft, path),
    );
    if (groups.every((group) => group.length > 0)) return { draft, entries: groups.flat() };
  }
  reportDangling(context, origin, subject, `a column of ${name}`);
  return undefined;
}

function joinEntry(
  context: Context,
  frame: Frame,
  spec: ReferenceSpec,
  property: ReferenceProperty,
  target: Entry,
  stated: JoinColumn | undefined,
): Entry | undefined {
  const { unit } = frame;
  const { type, collation, name: targetName } = target.column;
  const { path, label, names, name, nullable } = place(frame, {
    path: spec.path === undefined ? target.path : `${spec.path}/${target.path}`,
    label: spec.path === undefined ? target.label : `${spec.name}.${target.label}`,
    name: stated?.name || spec.prefix + targetName,
    nullable: !spec.primary && (spec.nullable ?? false),
  });
  if (stated?.field !== undefined) {
    const [existing] = entriesAt(unit.draft, fullPath(frame, stated.field));
    property.nullable ||= !spec.primary && (existing?.column.nullable ?? false);
    return existing && { ...existing, path, label, borrowed: true };
  }
  property.nullable ||= nullable;
  const column = claimColumn(context, unit, {
    origin: spec.origin,
    path,
    name,
    type,
    nullable: !spec.primary && (nullable || frame.nullable || sharesTable(unit)),
    ...(collation ? { collation } : {}),
  });
  const use = context.enumUses.get(target.column);
  if (use) context.enumUses.set(column, use);
  return { path, label, column, names };
}

function constrain(
  context: Context,
  frame: Frame,
  spec: ReferenceSpec,
  property: ReferenceProperty,
  referencedTable: Table,
): void {
  const { unit } = frame;
  const { table } = unit.draft;
  const { origin } = spec;
  const columns = property.columns.map(({ name }) => name);
  if (!property.nullable && !frame.nullable) {
    for (const column of property.columns.filter(({ nullable }) => nullable))
      requireForSubclass(context, unit, origin, column);
  }
  if (spec.oneToOne && !(table.primaryKey && sameNames(table.primaryKey.columns, columns))) {
    context.afterConstraints.push(() => {
      const stated = spec.uniqueName
        ? undefined
        : table.uniques.find((unique) => sameNames(unique.columns, columns));
      property.unique = stated ?? addUnique(context, table, { origin, name: spec.uniqueName, columns });
    });
  }
  if (!spec.foreignKey) return;
  const isExact = spec.toOwner === true && spec.target.mapped.role === 'entity';
  if (!isExact && !canBeReferenced(context, spec.target, origin, `${unit.mapped.name}.${spec.name}`)) return;
  const key = foreignKeyOf(origin, property.columns, referencedTable, property.referenced, {
    ...spec.foreignKey,
    onDelete: spec.foreignKey.onDelete ?? (spec.dependent ? 'cascade' : undefined),
    onUpdate: spec.foreignKey.onUpdate ?? spec.defaults?.onUpdate,
  });
  property.foreignKey = addForeignKey(context, table, key, spec.defaults?.label);
}

export function canBeReferenced(context: Context, { mapped }: Unit, origin: Id, subject: string): boolean {
  if (mapped.role === 'entity' && !spansTables(mapped)) return true;
  const why = mapped.role === 'view' ? 'is a view' : 'has its rows in several tables';
  const message = `${subject} gets no foreign key, because ${mapped.name} ${why}.`;
  report(context, { severity: 'warning', code: 'no-foreign-key', element: origin, message });
  return false;
}

export function foreignKeyOf(
  origin: Id,
  columns: Column[],
  target: Table,
  referenced: Column[],
  {
    description,
    onDelete = 'no action',
    onUpdate = 'no action',
    name,
    deferrable,
    physical,
  }: ForeignKeyOptions,
): Omit<TableForeignKey, 'name'> & { name?: string } {
  return {
    origin,
    name,
    comment: description || undefined,
    columns: columns.map((column) => column.name),
    target: nameOf(target),
    references: referenced.map((column) => column.name),
    onDelete,
    onUpdate,
    deferrable,
    physical,
  };
}

/** Whether two lists hold the same column names, in any order. */
export function sameNames(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((name) => b.includes(name));
}
