import type { Deferrable, PhysicalConstraint } from '../../diagram';
import {
  embedSql,
  quoteIdentifier,
  quoteQualified,
  type QualifiedName,
  type TableCheck,
  type TableExclusion,
  type TableForeignKey,
  type TableKey,
} from '../../postgres';
import { clauses, columnList, storageClauses } from './clauses';
import { includeSql, indexPartSql } from './index-sql';

// Each function gives a constraint as `CREATE TABLE` and `ALTER TABLE ... ADD` both take it.

const INDEX_TABLESPACE = 'USING INDEX TABLESPACE';

/** @example keySql(key, 'UNIQUE') // CONSTRAINT tag_name_key UNIQUE (name) */
export function keySql(key: TableKey, kind: 'PRIMARY KEY' | 'UNIQUE'): string {
  const columns = columnList(key.columns);
  return clauses(
    `CONSTRAINT ${quoteIdentifier(key.name)} ${kind}`,
    kind === 'UNIQUE' && key.nullsNotDistinct && 'NULLS NOT DISTINCT',
    key.physical?.withoutOverlaps ? `${columns.slice(0, -1)} WITHOUT OVERLAPS)` : columns,
    includeSql(key.include),
    storageClauses(key.physical, INDEX_TABLESPACE),
    deferrableSql(key.deferrable),
  );
}

/** @example checkSql(check) // CONSTRAINT item_quantity_check CHECK (quantity > 0) */
export function checkSql(check: TableCheck): string {
  return clauses(
    `CONSTRAINT ${quoteIdentifier(check.name)} CHECK (${embedSql(check.sql)})`,
    check.physical?.noInherit && 'NO INHERIT',
    validitySql(check.physical),
  );
}

/** @example exclusionSql(exclusion) // CONSTRAINT stay_excl EXCLUDE USING gist (room WITH =, during WITH &&) */
export function exclusionSql(exclusion: TableExclusion): string {
  const parts = exclusion.parts.map((part) => `${indexPartSql(part)} WITH ${embedSql(part.operator)}`);
  return clauses(
    `CONSTRAINT ${quoteIdentifier(exclusion.name)} EXCLUDE USING ${quoteIdentifier(exclusion.method)}`,
    `(${parts.join(', ')})`,
    includeSql(exclusion.include),
    storageClauses(exclusion.physical, INDEX_TABLESPACE),
    exclusion.where && `WHERE (${embedSql(exclusion.where)})`,
    deferrableSql(exclusion.deferrable),
  );
}

/** @example foreignKeySql(key) // CONSTRAINT item_order_id_fkey FOREIGN KEY (order_id) REFERENCES orders (id) */
export function foreignKeySql(key: TableForeignKey): string {
  const { physical } = key;
  const list = (columns: readonly string[]): string => {
    const period = physical?.period ? columns.length - 1 : -1;
    return `(${columns.map((name, at) => clauses(at === period && 'PERIOD', quoteIdentifier(name))).join(', ')})`;
  };
  const setColumns = key.onDelete.startsWith('set')
    ? physical?.setColumns?.flatMap((at) => key.columns[at] ?? [])
    : [];
  return clauses(
    `CONSTRAINT ${quoteIdentifier(key.name)} FOREIGN KEY ${list(key.columns)}`,
    `REFERENCES ${quoteQualified(key.target)}`,
    key.references.length > 0 && !key.implicitReferences && list(key.references),
    physical?.matchFull && 'MATCH FULL',
    key.onDelete !== 'no action' && `ON DELETE ${key.onDelete.toUpperCase()}`,
    setColumns?.length ? columnList(setColumns) : undefined,
    key.onUpdate !== 'no action' && `ON UPDATE ${key.onUpdate.toUpperCase()}`,
    deferrableSql(key.deferrable),
    validitySql(physical),
  );
}

/** @example addConstraintSql(item, checkSql(check)) // ALTER TABLE item ADD CONSTRAINT ... */
export function addConstraintSql(table: QualifiedName, constraint: string, only = false): string {
  return `ALTER TABLE ${only ? 'ONLY ' : ''}${quoteQualified(table)}\n  ADD ${constraint}`;
}

function deferrableSql(deferrable: Deferrable | undefined): string | undefined {
  return deferrable && (deferrable === 'deferred' ? 'DEFERRABLE INITIALLY DEFERRED' : 'DEFERRABLE');
}

function validitySql(physical: PhysicalConstraint | undefined): string {
  return clauses(physical?.notEnforced && 'NOT ENFORCED', physical?.notValid && 'NOT VALID');
}
