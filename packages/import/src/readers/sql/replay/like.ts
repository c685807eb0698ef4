import type { TableLikeClause } from 'libpg-query';
import type { Catalog } from '../catalog/catalog';
import { inheritedChecks } from '../catalog/family';
import { moveTo } from '../catalog/fragment';
import type { Table, View } from '../catalog/objects';
import { addColumn, inheritComputed, type Declared } from './columns';
import { addCheck } from './constraints';
import { setDefault } from './defaults';
import { addIndex, copyIndex } from './indexes';
import { createColumnSequence } from './sequences';

const INCLUDING = {
  comments: 1,
  compression: 2,
  constraints: 4,
  defaults: 8,
  generated: 16,
  identity: 32,
  indexes: 64,
  storage: 256,
};

export interface Likeness {
  columns: Declared[];
  /** Checks and indexes are copied after the new table's own. */
  finish: () => void;
}

/** `CREATE TABLE ... (LIKE model INCLUDING ...)`. */
export function copyLike(
  catalog: Catalog,
  table: Table,
  model: Table | View,
  { options = 0 }: TableLikeClause,
): Likeness {
  const including = <Value>(what: keyof typeof INCLUDING, value: Value): Value | undefined =>
    options & INCLUDING[what] ? value : undefined;
  const columns = model.columns.map((original): Declared => {
    const { name, type, collation, comment, physical, identity, notNull } = original;
    const column = addColumn(catalog, table, {
      ...{ name, type, collation, local: true },
      comment: including('comments', comment),
      physical: {
        storage: including('storage', physical?.storage),
        compression: including('compression', physical?.compression),
      },
    });
    setDefault(catalog, column, including('defaults', original.default));
    if (identity && including('identity', true)) {
      const sequence = createColumnSequence(catalog, column);
      // PostgreSQL copies every setting but the type.
      catalog.journal.set(sequence, { settings: { ...identity.sequence.settings, type: 'bigint' } });
      catalog.journal.set(column, { identity: { always: identity.always, sequence } });
    }
    const bindExpressions = (): void => {
      if (including('generated', true)) inheritComputed(catalog, table, original);
    };
    return {
      column,
      notNull: notNull && { name: notNull.name, noInherit: notNull.noInherit },
      constraints: [],
      bindExpressions,
    };
  });
  const finish = (): void => {
    const checks = model.kind === 'table' ? [...inheritedChecks(model), ...model.checks] : [];
    for (const { name, expression, physical, comment } of including('constraints', checks) ?? []) {
      if (table.checks.some((check) => check.name === name)) continue;
      const copy = { name, expression: moveTo(expression, table), comment: including('comments', comment) };
      addCheck(catalog, table, { ...copy, physical: { ...physical, notValid: undefined } });
    }
    for (const index of including('indexes', model.indexes) ?? []) {
      const comment = index.role === 'index' ? including('comments', index.comment) : undefined;
      addIndex(catalog, table, { ...copyIndex(index, table), comment }, true);
    }
  };
  return { columns, finish };
}
