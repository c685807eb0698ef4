import {
  rawObject,
  tokenize,
  type Compilation,
  type Id,
  type RawStatement,
  type Schema,
  type Table,
  type TableForeignKey,
} from '@entiform/core';
import { wholeTable } from './tables';

/** What happens to the rows that refer to one that goes. `changed`: their key follows one that was set. */
export type Effect = 'deleted' | 'set null' | 'set default' | 'changed' | 'blocks';

export interface Touch {
  table: Table;
  key: TableForeignKey;
  effect: Effect;
  /** What follows from it. A table that is reached in several ways has these at the nearest. */
  further: Touch[];
}

export interface Deletion {
  table: Table;
  touches: Touch[];
  /** Triggers and rules that run when one of these tables loses a row, and may do anything. */
  triggers: RawStatement[];
}

/** What PostgreSQL does about other rows when one of an entity's is deleted. Undefined if it has no table. */
export function deletionOf({ schema, mapping }: Compilation, id: Id): Deletion | undefined {
  const own =
    mapping.classes.find(({ origin }) => origin === id)?.table ??
    schema.tables.find(({ origin }) => origin === id);
  const root = own && wholeTable(schema, own);
  if (!root) return undefined;
  const referring = keysByTarget(schema);
  const touches: Touch[] = [];
  const emptied = new Set([root]);
  const followed = new Set<TableForeignKey>();
  /** With `changed`, the rows stay and those columns change. */
  const queue: { table: Table; changed?: string[]; into: Touch[] }[] = [{ table: root, into: touches }];
  for (const { table: target, changed, into } of queue)
    for (const { table, key } of referring.get(target) ?? []) {
      if (changed && (followed.has(key) || !key.references.some((name) => changed.includes(name)))) continue;
      if (changed) followed.add(key);
      const set = changed ? undefined : key.physical?.setColumns;
      const columns = key.columns.filter((_, at) =>
        changed && key.onUpdate === 'cascade'
          ? changed.includes(key.references[at] ?? '')
          : (set?.includes(at) ?? true),
      );
      const touch: Touch = {
        table,
        key,
        effect: effectOf(table, key, columns, changed !== undefined),
        further: [],
      };
      into.push(touch);
      if (touch.effect === 'blocks' || (touch.effect === 'deleted' && emptied.has(table))) continue;
      if (touch.effect === 'deleted') emptied.add(table);
      queue.push({ table, changed: touch.effect === 'deleted' ? undefined : columns, into: touch.further });
    }
  const names = new Set([...emptied].map(({ name }) => name));
  return {
    table: root,
    touches,
    triggers: schema.rawStatements.filter(({ sql }) => runsOnDelete(sql, names)),
  };
}

/** How many tables lose rows, have rows changed, and can block the delete. One table may do all three. */
export function tablesTouched({ touches }: Deletion): Record<'deleted' | 'changed' | 'blocking', number> {
  const tables = { deleted: new Set<Table>(), changed: new Set<Table>(), blocking: new Set<Table>() };
  const add = ({ table, effect, further }: Touch): void => {
    tables[effect === 'deleted' ? 'deleted' : effect === 'blocks' ? 'blocking' : 'changed'].add(table);
    further.forEach(add);
  };
  touches.forEach(add);
  return { deleted: tables.deleted.size, changed: tables.changed.size, blocking: tables.blocking.size };
}

function effectOf(table: Table, key: TableForeignKey, columns: string[], onUpdate: boolean): Effect {
  const action = onUpdate ? key.onUpdate : key.onDelete;
  if (action === 'cascade') return onUpdate ? 'changed' : 'deleted';
  if (action === 'no action' || action === 'restrict') return 'blocks';
  const refusesNull = table.columns.some(
    (column) =>
      columns.includes(column.name) &&
      !column.nullable &&
      (action === 'set null' || !(column.default ?? column.generation)),
  );
  return refusesNull ? 'blocks' : action;
}

/** The keys that partitions each have of their own count as one, of the whole table. */
function keysByTarget(schema: Schema): Map<Table, Pick<Touch, 'table' | 'key'>[]> {
  const keys = new Map<Table, Pick<Touch, 'table' | 'key'>[]>();
  for (const holder of schema.tables)
    for (const key of holder.foreignKeys) {
      const [table, target] = [wholeTable(schema, holder), wholeTable(schema, key.target)];
      if (!table || !target || key.physical?.notEnforced) continue;
      const known = keys.get(target) ?? [];
      const isKnown = known.some(
        (other) =>
          other.table === table &&
          other.key.onDelete === key.onDelete &&
          other.key.columns.join() === key.columns.join(),
      );
      if (!isKnown) keys.set(target, [...known, { table, key }]);
    }
  return keys;
}

function runsOnDelete(sql: string, tables: ReadonlySet<string>): boolean {
  const { kind, target = '' } = rawObject(sql) ?? {};
  if ((kind !== 'TRIGGER' && kind !== 'RULE') || !tables.has(tokenize(target).at(-1)?.value ?? ''))
    return false;
  const words = tokenize(sql).flatMap((token) => (token.kind === 'word' ? token.value : []));
  return words.slice(0, words.indexOf(kind === 'RULE' ? 'to' : 'on')).includes('delete');
}
