import type { AlterTableCmd, ColumnDef } from 'libpg-query';
import { readType } from '../bind/read-type';
import type { Catalog } from '../catalog/catalog';
import { columnAndCopies, dropObjects } from '../catalog/drop';
import { columnOf, descendants, findColumn, parentColumns, withCopies } from '../catalog/family';
import { moveTo } from '../catalog/fragment';
import type { Column, Table } from '../catalog/objects';
import { Refusal } from '../catalog/refusal';
import { as, constantText, listItems, option } from '../syntax/ast';
import type { Range } from '../syntax/source';
import {
  addIdentity,
  declareColumn,
  inheritColumn,
  inheritComputed,
  setCompression,
  setStorage,
} from './columns';
import { readCheck, readForeignKey } from './constraints';
import { readDefault, setDefault } from './defaults';
import { addKeys, isKey } from './keys';
import { collationName } from './names';
import { declareNotNull, dropNotNull, setNotNull } from './not-null';
import { resetParameters, setParameters } from './parameters';
import { expression, type Replay } from './replay';
import { applyOptions, sequenceType } from './sequences';

/** One of the comma-separated commands of an `ALTER TABLE`. */
export interface Alteration {
  replay: Replay;
  table: Table;
  command: AlterTableCmd;
  range: Range;
  /** False after `ONLY`. */
  recurse: boolean;
}

/** @returns What adds the column's constraints, which PostgreSQL does after all of the statement's new columns. */
export function addTableColumn({ replay, table, command }: Alteration): (() => void) | undefined {
  const { catalog } = replay;
  const definition = as(command.def, 'ColumnDef') ?? {};
  if (command.missing_ok && findColumn(table, definition.colname)) return undefined;
  const { column, notNull, constraints, bindExpressions } = declareColumn(replay, table, definition);
  bindExpressions();
  if (notNull ?? constraints.some(({ contype }) => contype === 'CONSTR_PRIMARY'))
    declareNotNull(catalog, table, column, notNull ?? {});
  for (const child of descendants(table).slice(1)) {
    inheritColumn(catalog, child, column);
    inheritComputed(catalog, child, column);
  }
  return () => {
    addKeys(replay, table, constraints.filter(isKey), true);
    for (const constraint of constraints) {
      if (constraint.contype === 'CONSTR_CHECK') readCheck(replay, table, constraint, false);
      if (constraint.contype === 'CONSTR_FOREIGN') readForeignKey(replay, table, constraint, false);
    }
  };
}

export function dropColumn({ replay: { catalog }, table, command, recurse }: Alteration): void {
  if (command.missing_ok && !findColumn(table, command.name)) return;
  const column = columnOf(table, command.name);
  if (parentColumns(column).length > 0) throw new Refusal(`the column ${column.name} is inherited`);
  const copies = withCopies(column);
  dropObjects(catalog, recurse ? columnAndCopies(column) : [column], command.behavior === 'DROP_CASCADE');
  for (const copy of copies)
    if (copy.exists && parentColumns(copy).length === 0) catalog.journal.set(copy, { local: true });
}

/** `ALTER COLUMN ...`, in any of its forms. */
export function alterColumn({ replay, table, command, range, recurse }: Alteration): void {
  const { catalog, source } = replay;
  const { journal } = catalog;
  const { subtype, def } = command;
  const column = columnOf(table, command.name);
  const each = (change: (copy: Column) => void): void =>
    (recurse ? withCopies(column) : [column]).forEach(change);
  switch (subtype) {
    case 'AT_ColumnDefault': {
      const from = source.find(['default'], range.from) + 1;
      const value = readDefault(replay, column, { node: def, range: { from, to: range.to } });
      return each((copy) => setDefault(catalog, copy, value));
    }
    case 'AT_SetNotNull':
      return setNotNull(catalog, table, column, {
        noInherit: (!recurse && !table.partitionKey && table.children.length > 0) || undefined,
      });
    case 'AT_DropNotNull':
      return dropNotNull(catalog, column, recurse);
    case 'AT_AlterColumnType':
      return each((copy) => changeType(catalog, copy, as(def, 'ColumnDef') ?? {}));
    case 'AT_SetExpression': {
      const text = expression(replay, def, source.parentheses(range.from), table);
      return each((copy) => {
        journal.set(copy, {
          computed: { expression: moveTo(text, copy.table), virtual: column.computed?.virtual ?? false },
        });
        catalog.track(copy);
      });
    }
    case 'AT_DropExpression':
      return each((copy) => journal.set(copy, { computed: undefined }));
    case 'AT_AddIdentity':
      return addIdentity(catalog, column, as(def, 'Constraint') ?? {});
    case 'AT_SetIdentity':
    case 'AT_DropIdentity':
      return changeIdentity(catalog, column, command);
    case 'AT_SetStatistics': {
      const statistics = Number(constantText(def) ?? -1);
      return each((copy) =>
        journal.set(copy, {
          physical: { ...copy.physical, statistics: statistics < 0 ? undefined : statistics },
        }),
      );
    }
    case 'AT_SetStorage':
      return each((copy) => setStorage(catalog, copy, constantText(def) ?? ''));
    case 'AT_SetCompression':
      return setCompression(catalog, column, constantText(def) ?? '');
    case 'AT_SetOptions':
    case 'AT_ResetOptions': {
      const change = subtype === 'AT_SetOptions' ? setParameters : resetParameters;
      return journal.set(column, { parameters: change(column.parameters ?? [], listItems(def)) });
    }
    default:
      throw new Refusal('that change does not apply to a table');
  }
}

function changeType(catalog: Catalog, column: Column, { typeName, collClause }: ColumnDef): void {
  const type = readType(catalog, typeName);
  const physical = { statistics: column.physical?.statistics };
  catalog.journal.set(column, {
    type,
    guessed: false,
    collation: collationName(catalog, collClause?.collname),
    physical,
  });
  catalog.track(column);
  const sequence = column.identity?.sequence;
  if (sequence)
    catalog.journal.set(sequence, { settings: applyOptions(sequenceType(type), [], sequence.settings) });
}

function changeIdentity(catalog: Catalog, column: Column, { subtype, def, missing_ok }: AlterTableCmd): void {
  const { identity } = column;
  if (!identity && missing_ok) return;
  if (!identity) throw new Refusal(`${column.name} is not an identity column`);
  const { sequence } = identity;
  if (subtype === 'AT_DropIdentity') {
    dropObjects(catalog, [sequence], false);
    return catalog.journal.set(column, { identity: undefined });
  }
  const when = constantText(option(listItems(def), 'generated')?.arg);
  const always = when === undefined ? identity.always : String.fromCharCode(Number(when)) === 'a';
  catalog.journal.set(column, { identity: { always, sequence } });
  catalog.journal.set(sequence, {
    settings: applyOptions(sequence.settings.type, listItems(def), sequence.settings),
  });
}
