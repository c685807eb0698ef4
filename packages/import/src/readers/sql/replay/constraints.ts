import { columnList, quoteIdentifier, type ReferentialAction } from '@entiform/core';
import type { Constraint } from 'libpg-query';
import { Binder } from '../bind/binder';
import { referenceTo } from '../bind/references';
import type { Catalog } from '../catalog/catalog';
import { dropObjects } from '../catalog/drop';
import { columnOf, descendants } from '../catalog/family';
import { columnsNamed } from '../catalog/fragment';
import type { Check, Column, ForeignKey, Index, Table } from '../catalog/objects';
import { missing, Refusal } from '../catalog/refusal';
import { nameText, relationName, strings } from '../syntax/ast';
import { deferrableOf } from './keys';
import { claimConstraintName } from './names';
import { outsideTable } from './outside-tables';
import { addRaw } from './raw';
import { expression, type Replay, type Verdict } from './replay';

const ACTIONS: Record<string, ReferentialAction> = {
  r: 'restrict',
  c: 'cascade',
  n: 'set null',
  d: 'set default',
};

type Shape<Object> = Omit<Object, 'kind' | 'table' | 'name' | 'exists' | 'users'> & { name?: string };

export function addCheck(catalog: Catalog, table: Table, shape: Shape<Check>): void {
  const columns = columnsNamed(shape.expression).map(({ name }) => name);
  const name = claimConstraintName(catalog, table, shape.name, columns.length === 1 ? columns : [], 'check');
  const { expression: text, physical, comment } = shape;
  catalog.journal.insert(
    table.checks,
    catalog.track<Check>({ kind: 'check', table, name, expression: text, physical, comment }),
  );
}

/** @param creating A new table is empty, so its constraints are valid whatever the statement says. */
export function readCheck(replay: Replay, table: Table, constraint: Constraint, creating: boolean): void {
  const { catalog, source } = replay;
  addCheck(catalog, table, {
    name: constraint.conname,
    expression: expression(
      replay,
      constraint.raw_expr,
      source.parentheses(source.at(constraint.location)),
      table,
    ),
    physical: { noInherit: constraint.is_no_inherit, ...validity(constraint, creating) },
  });
}

export function addForeignKey(catalog: Catalog, table: Table, shape: Shape<ForeignKey>): void {
  const name = claimConstraintName(
    catalog,
    table,
    shape.name,
    shape.columns.map((column) => column.name),
    'fkey',
  );
  const key = catalog.track<ForeignKey>({
    ...shape,
    kind: 'foreignKey',
    table,
    name,
    exists: false,
    users: undefined,
  });
  catalog.journal.insert(table.foreignKeys, key);
  if (table.partitionKey)
    for (const partition of descendants(table).slice(1)) absorbForeignKey(catalog, key, partition);
}

/** A partition's own key that matches its parent's becomes part of that one. */
export function absorbForeignKey(catalog: Catalog, parent: ForeignKey, partition: Table): void {
  const definition = ({
    columns,
    references,
    onDelete,
    onUpdate,
    deferrable,
    physical,
  }: ForeignKey): string =>
    JSON.stringify([
      [...columns, ...references].map(({ name }) => name),
      onDelete,
      onUpdate,
      deferrable,
      physical.matchFull,
    ]);
  const match = partition.foreignKeys.find(
    (key) => key.target === parent.target && definition(key) === definition(parent),
  );
  if (match) dropObjects(catalog, [match], true);
}

/** A key whose target comes later in the script waits for it; a target that never comes is an outside table. */
export function readForeignKey(
  replay: Replay,
  table: Table,
  constraint: Constraint,
  creating: boolean,
): void {
  const { catalog } = replay;
  const columns = strings(constraint.fk_attrs).map((name) => columnOf(table, name));
  const attempt = (onMissing: (refusal: Refusal) => void): void => {
    try {
      const target = catalog.relation(relationName(constraint.pktable));
      if (target.kind === 'table')
        addForeignKey(catalog, table, foreignKeyShape(constraint, columns, target, creating));
      else
        keepForeignKeyRaw(replay, table, constraint, {
          reason: `A foreign key is kept as SQL, as its target ${target.name} is.`,
        });
    } catch (error) {
      if (!(error instanceof Refusal) || error.fault !== 'missing') throw error;
      onMissing(error);
    }
  };
  attempt(() =>
    replay.later(() => {
      if (!columns.every(({ exists }) => exists)) return;
      const outside = outsideTable(replay, constraint, columns);
      if (outside) {
        const reason = `The input does not create ${nameText(relationName(constraint.pktable))}, so it is drawn as an outside table.`;
        replay.say({ outcome: 'understood', reason, problem: true });
      }
      attempt(({ message }) =>
        keepForeignKeyRaw(replay, table, constraint, {
          reason: `A foreign key is kept as SQL, since ${message} in the input.`,
          problem: true,
        }),
      );
    }),
  );
}

function foreignKeyShape(
  constraint: Constraint,
  columns: Column[],
  target: Table,
  creating: boolean,
): Shape<ForeignKey> {
  const primary = target.indexes.find(({ role }) => role === 'primary');
  const references = constraint.pk_attrs
    ? strings(constraint.pk_attrs).map((name) => columnOf(target, name))
    : (primary ?? missing(`a primary key of ${target.name}`)).keys.flatMap(({ column }) => column ?? []);
  if (references.length !== columns.length)
    throw new Refusal('a foreign key and the key it refers to differ in their number of columns');
  const supports = ({ unique, where, deferrable, keys }: Index): boolean =>
    unique &&
    !where &&
    !deferrable &&
    keys.length === references.length &&
    keys.every(({ column }) => column && references.includes(column));
  return {
    name: constraint.conname,
    columns,
    target,
    references,
    index: constraint.pk_attrs ? target.indexes.find(supports) : primary,
    onDelete: ACTIONS[constraint.fk_del_action ?? ''] ?? 'no action',
    onUpdate: ACTIONS[constraint.fk_upd_action ?? ''] ?? 'no action',
    deferrable: deferrableOf(constraint),
    physical: {
      ...validity(constraint, creating),
      matchFull: constraint.fk_matchtype === 'f' || undefined,
      period: constraint.fk_with_period,
      setColumns:
        constraint.fk_del_set_cols &&
        strings(constraint.fk_del_set_cols).map((name) =>
          Math.max(
            0,
            columns.findIndex((column) => column.name === name),
          ),
        ),
    },
  };
}

function validity(
  { is_enforced: enforced, skip_validation: unchecked }: Constraint,
  creating: boolean,
): Check['physical'] {
  return enforced ? { notValid: (unchecked && !creating) || undefined } : { notEnforced: true };
}

function keepForeignKeyRaw(
  replay: Replay,
  table: Table,
  constraint: Constraint,
  note: Omit<Verdict, 'outcome'>,
): void {
  const { catalog, source } = replay;
  const columns = strings(constraint.fk_attrs);
  const name = claimConstraintName(catalog, table, constraint.conname, columns, 'fkey');
  const from = source.at(constraint.pktable?.location) - 1;
  const next = source.dottedName(from + 1).to;
  // After a column, other constraints may follow the reference; `SET NULL`, `SET DEFAULT` and `NOT VALID` are its own.
  const isOther = (at: number): boolean =>
    [
      'constraint',
      'check',
      'unique',
      'primary',
      'collate',
      'generated',
      'references',
      'null',
      'default',
    ].some((word) => source.is(at, word)) && !source.is(at - 1, 'set');
  let to = next;
  for (
    const end = source.item(next).to;
    to < end && !isOther(to) && !(source.is(to, 'not') && source.is(to + 1, 'null'));
  )
    to++;
  const reference = new Binder(catalog, source).walk(constraint.pktable).fragment({ from, to });
  const head = ` ADD CONSTRAINT ${quoteIdentifier(name)} FOREIGN KEY ${columnList(columns)} `;
  addRaw(catalog, {
    name,
    type: 'OBJECT_TABCONSTRAINT',
    owner: table,
    stage: 'end',
    sql: [['ALTER TABLE ', referenceTo(table), head, ...reference]],
  });
  replay.say({ outcome: 'understood', ...note });
}
