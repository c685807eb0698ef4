import type { Entity } from '@entiform/core';
import { adopt, keyOf, oldTable, pair, type Merge } from './merge';

/**
 * The input only refers to its outside tables, and so says nothing against what the diagram has under their names. Those
 * classes leave `pairs`, and gain no more than a column that a foreign key names and they lack.
 */
export function settleOutsideTables(merge: Merge, pairs: Map<Entity, Entity>): void {
  for (const table of merge.incoming.schema.tables.filter(({ outside }) => outside)) {
    const [entity, target] = [...pairs].find(([{ id }]) => id === table.origin) ?? [];
    const known = oldTable(merge, keyOf(table));
    if (!entity || !target || !known || !('role' in known)) continue;
    pairs.delete(entity);
    merge.incoming.tables.delete(keyOf(table));
    const guessed = table.physical?.guessedKey ? (table.primaryKey?.columns ?? []) : [];
    for (const { name, origin } of table.columns) {
      const realName = known.primaryKey?.columns[guessed.indexOf(name)];
      const real = known.columns.find((column) => column.name === realName);
      const field = entity.members.find(({ id }) => id === origin);
      if (real) pair(merge, origin, real.path);
      else if (field?.kind === 'field' && !merge.matched.has(origin)) {
        const added = adopt(merge, { ...field, unique: true });
        delete added.primary;
        target.members.push(added);
      }
    }
  }
}
