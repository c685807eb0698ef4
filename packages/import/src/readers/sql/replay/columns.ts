import { MAX_COLUMNS, SERIALS } from '@entiform/core';
import type { ColumnDef, Constraint, Node } from 'libpg-query';
import { readType } from '../bind/read-type';
import type { Catalog } from '../catalog/catalog';
import { builtin } from '../catalog/data-type';
import { columnOf, findColumn } from '../catalog/family';
import { moveTo } from '../catalog/fragment';
import type { Column, Table, View } from '../catalog/objects';
import { duplicate, Refusal } from '../catalog/refusal';
import { all, strings } from '../syntax/ast';
import { nextvalOf, readDefault, setDefault } from './defaults';
import { collationName } from './names';
import { inheritedNotNull, putNotNull, type NotNullRequest } from './not-null';
import { expression, type Replay } from './replay';
import { createColumnSequence } from './sequences';

const ATTRIBUTES: Partial<Record<NonNullable<Constraint['contype']>, Constraint>> = {
  CONSTR_ATTR_DEFERRABLE: { deferrable: true },
  CONSTR_ATTR_NOT_DEFERRABLE: { deferrable: false },
  CONSTR_ATTR_DEFERRED: { deferrable: true, initdeferred: true },
  CONSTR_ATTR_IMMEDIATE: { initdeferred: false },
  CONSTR_ATTR_ENFORCED: { is_enforced: true },
  CONSTR_ATTR_NOT_ENFORCED: { is_enforced: false },
};

const STORAGES = ['plain', 'external', 'extended', 'main'] as const;
/** A column as declared, with what can be read only once all of its table's columns exist. */
export interface Declared {
  column: Column;
  notNull?: NotNullRequest;
  /** Its keys, checks and references, as if they had been written after the columns. */
  constraints: Constraint[];
  bindExpressions: () => void;
}

export function addColumn(
  catalog: Catalog,
  table: Table | View,
  shape: Omit<Column, 'kind' | 'table'>,
): Column {
  if (findColumn(table, shape.name)) duplicate(`the column ${shape.name}`);
  if (table.columns.length >= MAX_COLUMNS)
    throw new Refusal(`a table can have at most ${MAX_COLUMNS} columns`);
  const column = catalog.track<Column>({ kind: 'column', table, ...shape });
  catalog.journal.insert(table.columns, column);
  return column;
}

/** A view whose columns are not all known is believed to have the one that a statement names. */
export function viewColumn(catalog: Catalog, view: View, name: string): Column {
  return view.open && !findColumn(view, name)
    ? addColumn(catalog, view, { name, type: builtin('text'), local: true })
    : columnOf(view, name);
}

/** Gives a child a parent's column, or merges that into the one it has. */
export function inheritColumn(catalog: Catalog, child: Table, parent: Column): Column {
  const { name, type, collation, physical } = parent;
  const existing = findColumn(child, name);
  const column =
    existing ??
    addColumn(catalog, child, {
      name,
      type,
      collation,
      local: false,
      physical: { storage: physical?.storage, compression: physical?.compression },
    });
  if (!column.notNull) putNotNull(catalog, column, inheritedNotNull(column));
  if (!column.local && !column.default) setDefault(catalog, column, parent.default);
  return column;
}

/** Apart from `inheritColumn`, since the expression may name columns that come later. */
export function inheritComputed(catalog: Catalog, child: Table, { name, computed }: Column): void {
  const column = findColumn(child, name);
  if (!computed || !column || column.computed) return;
  catalog.journal.set(column, { computed: { ...computed, expression: moveTo(computed.expression, child) } });
  catalog.track(column);
}

export function declareColumn(replay: Replay, table: Table, definition: ColumnDef): Declared {
  const { catalog, source } = replay;
  const { colname: name = '', typeName, collClause } = definition;
  const serial = typeName?.arrayBounds
    ? undefined
    : SERIALS.get(
        strings(typeName?.names)
          .join('.')
          .replace(/^pg_catalog\./, ''),
      );
  const inherited = findColumn(table, name);
  if (!typeName && !inherited) throw new Refusal(`the parent has no column ${name}`);
  const column =
    inherited && !inherited.local
      ? inherited
      : addColumn(catalog, table, {
          name,
          type: serial ? builtin(serial) : readType(catalog, typeName),
          local: true,
        });
  catalog.journal.set(column, {
    local: !table.bound,
    collation: collationName(catalog, collClause?.collname) ?? column.collation,
  });
  if (definition.storage_name) setStorage(catalog, column, definition.storage_name);
  if (definition.compression) setCompression(catalog, column, definition.compression);
  if (serial) setDefault(catalog, column, nextvalOf(createColumnSequence(catalog, column)));

  const stated = foldAttributes(definition.constraints);
  const find = (kind: Constraint['contype']): Constraint | undefined =>
    stated.find(({ contype }) => contype === kind);
  const identity = find('CONSTR_IDENTITY');
  if (identity) addIdentity(catalog, column, identity);
  const notNull =
    stated.find(({ contype, conname }) => contype === 'CONSTR_NOTNULL' && conname) ?? find('CONSTR_NOTNULL');
  const keys: Node[] = [{ String: { sval: name } }];
  return {
    column,
    notNull:
      (notNull ?? serial ?? identity)
        ? { name: notNull?.conname, noInherit: notNull?.is_no_inherit }
        : undefined,
    constraints: stated
      .filter(({ contype }) => contype !== 'CONSTR_NOTNULL')
      .map((constraint) => ({ ...constraint, keys, fk_attrs: keys })),
    bindExpressions: (): void => {
      const value = find('CONSTR_DEFAULT');
      if (value) {
        const from = source.find(['default'], source.at(value.location)) + 1;
        const starts = [...all(definition.constraints, 'Constraint'), collClause].map((next) =>
          source.at(next?.location),
        );
        const to = Math.min(source.item(from).to, ...starts.filter((start) => start > from));
        setDefault(
          catalog,
          column,
          readDefault(replay, column, { node: value.raw_expr, range: { from, to } }),
        );
      }
      const generated = find('CONSTR_GENERATED');
      if (!generated) return;
      const text = expression(
        replay,
        generated.raw_expr,
        source.parentheses(source.at(generated.location)),
        table,
      );
      catalog.journal.set(column, {
        computed: { expression: text, virtual: generated.generated_kind === 'v' },
      });
      catalog.track(column);
    },
  };
}

export function addIdentity(
  catalog: Catalog,
  column: Column,
  { options, generated_when: when }: Constraint,
): void {
  if (column.identity) throw new Refusal(`${column.name} is an identity column already`);
  catalog.journal.set(column, {
    identity: { always: when === 'a', sequence: createColumnSequence(catalog, column, options) },
  });
}

export function setStorage(catalog: Catalog, column: Column, name: string): void {
  const storage = STORAGES.find((known) => known === name.toLowerCase());
  catalog.journal.set(column, { physical: { ...column.physical, storage } });
}

export function setCompression(catalog: Catalog, column: Column, name: string): void {
  catalog.journal.set(column, {
    physical: { ...column.physical, compression: name === 'default' ? undefined : name },
  });
}

/** After a column, `DEFERRABLE` and its like parse as constraints of their own. */
function foldAttributes(nodes: readonly Node[] | undefined): Constraint[] {
  const folded: Constraint[] = [];
  for (const constraint of all(nodes, 'Constraint')) {
    const attribute = constraint.contype && ATTRIBUTES[constraint.contype];
    folded.push(attribute ? { ...folded.pop(), ...attribute } : constraint);
  }
  return folded;
}
