import {
  entityColumns,
  map,
  perObject,
  type Column,
  type ColumnPath,
  type Compilation,
  type Diagram,
  type EntityColumn,
  type Id,
  type JoinColumn,
  type Table,
} from '@entiform/core';
import { compact } from './compact';
import type { Findings, Subject } from './findings';

export interface StatedJoinColumn {
  name?: string;
  /** As the code names the referenced column. */
  references?: string;
}

/** Join columns that wait for the key that they refer to, which may itself be made of join columns. */
export interface PendingJoin {
  origin: Id;
  subject: Subject;
  target: Id;
  /** The class whose table takes the columns, where that table may have one of the same name already. */
  holder?: Id;
  stated: StatedJoinColumn[];
  matches: (column: EntityColumn, reference: string) => boolean;
  defaultName: (referenced: EntityColumn, isComposite: boolean) => string;
  /** Called on each round, with what is known so far. */
  set: (columns: JoinColumn[], referenced: EntityColumn[]) => void;
  /** Called at the end, for each column that another member makes. */
  onShared?: (path: ColumnPath, referenced: Column) => void;
}

/** A key made of a key made of a key takes a round each. */
const MAX_ROUNDS = 12;

export const tablesByClass = perObject(
  ({ mapping }: Compilation): ReadonlyMap<Id, Table> =>
    new Map(mapping.classes.flatMap(({ entity, table }) => (entity ? [[entity.id, table]] : []))),
);

/** The fields that each table stores. A column that sibling classes share has the path of only one of them. */
const fieldsByTable = perObject(({ mapping }: Compilation) => {
  const found = new Map<Table | undefined, Id[]>();
  for (const { table, properties } of mapping.classes) {
    const own = properties.filter((each) => each.kind === 'column' && table.columns.includes(each.column));
    found.set(table, [...(found.get(table) ?? []), ...own.map(({ origin }) => origin)]);
  }
  return found;
});

/** Settles every join's columns. Of two joins that name one column, the earlier makes it. */
export function settleJoins(
  diagram: Diagram,
  joins: readonly PendingJoin[],
  findings: Findings,
): Compilation {
  const ranks = new Map(joins.flatMap(({ origin, holder }, at) => (holder ? [[origin, at]] : [])));
  let before = '';
  for (let round = 1; ; round++) {
    const compilation = map(compact(diagram));
    const tables = tablesByClass(compilation);
    const settled = joins.map((join) => settle(join, compilation, tables, ranks));
    const now = JSON.stringify(settled.map(({ columns }) => columns));
    if (now === before || round === MAX_ROUNDS) {
      for (const { join, columns, referenced, fault } of settled) {
        if (fault) findings.inexact(join.subject, fault);
        for (const [at, { field }] of columns.entries()) {
          const column = tables.get(join.target)?.columns.find(({ name }) => name === referenced[at]?.name);
          if (field !== undefined && column) join.onShared?.(field, column);
        }
      }
      return compilation;
    }
    before = now;
    for (const { join, columns, referenced } of settled)
      if (columns.length > 0) join.set(columns, referenced);
  }
}

interface Settled {
  join: PendingJoin;
  columns: JoinColumn[];
  referenced: EntityColumn[];
  fault?: string;
}

function settle(
  join: PendingJoin,
  compilation: Compilation,
  tables: ReadonlyMap<Id, Table>,
  ranks: ReadonlyMap<Id, number>,
): Settled {
  const { origin, target, holder, stated } = join;
  const usable = entityColumns(compilation, target);
  const key = (tables.get(target)?.primaryKey?.columns ?? []).map(
    (name) => usable.find((column) => column.name === name) ?? { path: '', name, label: name },
  );
  const named = stated.map(({ references }, at) =>
    references === undefined
      ? key[at]
      : [...key, ...usable].find((column) => join.matches(column, references)),
  );
  const found = named.flatMap((column) => column ?? []);
  const isPartOfKey = found.length < key.length && stated.every(({ references }) => references === undefined);
  const referenced = found.length < named.length || isPartOfKey ? key : found;
  const isKey =
    referenced.length === key.length && referenced.every(({ name }, at) => name === key[at]?.name);
  const own = tables.get(holder ?? '')?.columns ?? [];
  const sharers = fieldsByTable(compilation).get(tables.get(holder ?? '')) ?? [];
  const lenders = entityColumns(compilation, holder ?? '').filter(
    ({ path }) =>
      (sharers.includes(path) || own.some((column) => column.path === path)) &&
      path.split('/').every((id) => (ranks.get(id) ?? -1) < (ranks.get(origin) ?? 0)),
  );
  const columns = referenced.map((column, at): JoinColumn => {
    const name = stated[at]?.name ?? join.defaultName(column, referenced.length > 1);
    const field = lenders.find((lender) => lender.name === name)?.path;
    return { ...(field === undefined ? { name } : { field }), ...(!isKey && { references: column.path }) };
  });
  const missing = stated[named.indexOf(undefined)]?.references;
  return {
    join,
    columns,
    referenced,
    fault: missing && `The referenced column ${missing} was not found, so the id is used.`,
  };
}
