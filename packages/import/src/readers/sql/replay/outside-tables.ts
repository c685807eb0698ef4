import type { Constraint } from 'libpg-query';
import { findColumn } from '../catalog/family';
import type { Column, Table } from '../catalog/objects';
import { relationName, strings } from '../syntax/ast';
import { addColumn } from './columns';
import { addIndex } from './indexes';
import type { Replay } from './replay';

/**
 * The table that a foreign key refers to, where the input has none of that name: an outside table, with as much of a
 * key as the reference tells. The first key is taken for the primary one, unless a later reference knows better.
 */
export function outsideTable(
  { catalog }: Replay,
  constraint: Constraint,
  referring: readonly Column[],
): Table | undefined {
  const name = relationName(constraint.pktable);
  const found = catalog.findRelation(name);
  if (found && !(found.kind === 'table' && found.outside)) return undefined;
  const table =
    found ??
    catalog.create<Table>({
      ...{ kind: 'table', namespace: catalog.home(name.schema), name: name.name, outside: true },
      ...{ columns: [], indexes: [], checks: [], foreignKeys: [], parents: [], children: [] },
      ...{ parameters: [], physical: {} },
    });
  const stated = strings(constraint.pk_attrs);
  const guess = referring.length === 1 ? ['id'] : referring.map((column) => column.name);
  const primary = table.indexes.find(({ role }) => role === 'primary');
  if (stated.length === 0 && table.physical.guessedKey) return table;
  const names = stated.length > 0 ? stated : guess;
  const known = table.indexes.find(
    ({ columnNames }) =>
      columnNames.length === names.length && names.every((each) => columnNames.includes(each)),
  );
  const isPrimary = !primary || stated.length === 0;
  if (primary && isPrimary && primary !== known) catalog.journal.set(primary, { role: 'unique' });
  if (known) {
    if (isPrimary) catalog.journal.set(known, { role: 'primary' });
    if (known === primary) catalog.journal.set(table, { physical: {} });
    return table;
  }
  const keys = referring.map(({ type, collation }, at) => {
    const shape = { name: names[at] ?? '', type, collation, local: true };
    return { column: findColumn(table, shape.name) ?? addColumn(catalog, table, shape) };
  });
  const key = { unique: true, method: 'btree', keys, include: [], columnNames: names, parameters: [] };
  addIndex(catalog, table, { ...key, role: isPrimary ? 'primary' : 'unique' }, false);
  if (stated.length === 0) catalog.journal.set(table, { physical: { guessedKey: true } });
  return table;
}
