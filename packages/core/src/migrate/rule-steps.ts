import { quoteIdentifier, quoteQualified, type Table } from '../postgres';
import { clauses } from '../print/ddl/clauses';
import { addConstraintSql } from '../print/ddl/constraint-sql';
import { createIndexSql } from '../print/ddl/index-sql';
import { commentChange } from './comments';
import type { Comparison } from './compare';
import { blocksWrites, mayFail, step, type Hazard, type MigrationStep } from './migration';
import { adoptions } from './partition-rules';
import type { Rule, Rules } from './rule';
import { ruleSql } from './rules';
import { plainName } from './side';

const indexName = ({ table, name }: Rule): string => quoteQualified({ schema: table.schema, name });
const isForeignKey = ({ kind }: Rule): boolean => kind === 'FOREIGN KEY';

/** Foreign keys go first, those of dropped tables too, so that tables and keys can go in any order. */
export function dropRules(
  { before, tables }: Comparison,
  { before: all, pairs, of }: Rules,
): MigrationStep[] {
  const isNeeded = (rule: Rule): boolean => {
    if (tables.next(rule.table)) return true;
    if (rule.kind !== 'FOREIGN KEY') return false;
    const target = before.table(rule.object.target);
    // A partition that outlives its parent has a copy of its foreign keys.
    return (tables.next(target) ?? target?.partitionBy ?? rule.table.partitionBy) !== undefined;
  };
  const holdingConstraints = new Set(
    adoptions(before, of).flatMap(([child, parent]) => (child.kind === 'INDEX' ? [] : parent)),
  );
  const dropped = pairs.dropped(all).filter(isNeeded);
  // A partition's index that its parent's adopted goes with that one.
  const parentsFirst = (rules: Rule[]): Rule[] => [
    ...rules.filter(({ table }) => !table.partitionOf),
    ...rules.filter(({ table }) => table.partitionOf),
  ];
  return [
    ...parentsFirst(dropped.filter(isForeignKey)),
    ...parentsFirst(dropped.filter((rule) => !isForeignKey(rule))),
  ].map((rule) => {
    const ifExists = rule.table.partitionOf && 'IF EXISTS';
    const sql =
      rule.kind === 'INDEX'
        ? clauses('DROP INDEX', ifExists, indexName(rule), holdingConstraints.has(rule) && 'CASCADE')
        : clauses(
            'ALTER TABLE',
            quoteQualified(rule.table),
            'DROP CONSTRAINT',
            ifExists,
            quoteIdentifier(rule.name),
          );
    return step(rule.origin, sql);
  });
}

export interface Filled {
  /** Whether the table may have rows by now. */
  hasRows: (table: Table) => boolean;
  online: boolean;
  /** The column whose backfill would let the rows pass a rule. */
  backfillFor: (rule: Rule) => string | undefined;
  /** Tables that are about to be attached. Their indexes come first, for their parent's to take as its parts. */
  joining: ReadonlyMap<Table, unknown>;
}

/** The new constraints and indexes. A new table has all but its indexes and foreign keys already. */
export function addRules(
  { tables, after: side }: Comparison,
  { after, pairs, of }: Rules,
  filled: Filled,
): Record<'early' | 'late', MigrationStep[]> {
  const isLeft = ({ table, kind }: Rule): boolean =>
    tables.previous(table) !== undefined || kind === 'INDEX' || kind === 'FOREIGN KEY';
  const added = new Set(pairs.added(after).filter(isLeft));
  // An index on a partitioned table is built in the transaction, and must find the parts that it is to take.
  const parts = new Set(adoptions(side, of).flatMap(([child, parent]) => (added.has(parent) ? child : [])));
  const rank = (rule: Rule): number => (isForeignKey(rule) ? 2 : rule.table.partitionOf ? 0 : 1);
  const isEarly = (rule: Rule): boolean => filled.joining.has(rule.table) && !isForeignKey(rule);
  const stepsOf = (rule: Rule): MigrationStep[] => {
    const old = pairs.previous(rule);
    const isOnline =
      filled.online &&
      tables.previous(rule.table) !== undefined &&
      !rule.table.partitionBy &&
      !isEarly(rule) &&
      !parts.has(rule);
    const own = added.has(rule) ? (isOnline && onlineForm(rule, filled)) || [plainForm(rule, filled)] : [];
    const steps = [...own, ...settings(old, rule, added.has(rule) || old !== undefined)];
    // A foreign key may lean on a unique index that is built after the transaction.
    const waits =
      own.some(({ standalone }) => standalone) || (filled.online && added.has(rule) && isForeignKey(rule));
    return waits ? steps.map((each) => ({ ...each, standalone: true })) : steps;
  };
  const ordered = after.toSorted((a, b) => rank(a) - rank(b));
  return {
    early: ordered.filter(isEarly).flatMap(stepsOf),
    late: ordered.filter((rule) => !isEarly(rule)).flatMap(stepsOf),
  };
}

function objection(rule: Rule, { backfillFor }: Filled): Hazard | false {
  const isUnchecked = rule.kind === 'INDEX' ? !rule.object.unique : !rule.hasIndex && isNotValid(rule);
  return (
    !isUnchecked &&
    mayFail(`Fails if rows of ${plainName(rule.table)} break ${rule.name}.`, backfillFor(rule))
  );
}

function isNotValid({ object: { physical } }: Rule): boolean {
  return (
    physical !== undefined &&
    (('notValid' in physical && physical.notValid === true) ||
      ('notEnforced' in physical && physical.notEnforced === true))
  );
}

function plainForm(rule: Rule, filled: Filled): MigrationStep {
  const hasRows = filled.hasRows(rule.table);
  const { table, origin, object } = rule;
  const only = object.physical !== undefined && 'only' in object.physical && object.physical.only;
  const sql =
    rule.kind === 'INDEX' ? ruleSql(rule, table) : addConstraintSql(table, ruleSql(rule, table), only);
  return step(
    origin,
    sql,
    hasRows && objection(rule, filled),
    hasRows && !isNotValid(rule) && blocksWrites(plainName(table)),
  );
}

function onlineForm(rule: Rule, filled: Filled): MigrationStep[] | undefined {
  const { table, origin, name } = rule;
  const apart = (sql: string): MigrationStep => ({
    ...step(origin, sql, objection(rule, filled)),
    standalone: true,
  });
  switch (rule.kind) {
    case 'INDEX':
      return [apart(createIndexSql(table, rule.object, { concurrently: true }))];
    case 'PRIMARY KEY':
    case 'UNIQUE': {
      const { columns, deferrable, physical } = rule.object;
      if (physical?.withoutOverlaps) return undefined;
      const index = {
        ...rule.object,
        method: 'btree',
        unique: true,
        parts: columns.map((column) => ({ column })),
      };
      const quoted = quoteIdentifier(name);
      const constraint = clauses(
        `CONSTRAINT ${quoted} ${rule.kind} USING INDEX ${quoted}`,
        deferrable && `DEFERRABLE INITIALLY ${deferrable.toUpperCase()}`,
      );
      return [
        apart(createIndexSql(table, index, { concurrently: true })),
        step(origin, addConstraintSql(table, constraint)),
      ];
    }
    case 'CHECK':
    case 'FOREIGN KEY':
      if (isNotValid(rule)) return undefined;
      return [
        step(origin, addConstraintSql(table, `${ruleSql(rule, table)} NOT VALID`)),
        apart(`ALTER TABLE ${quoteQualified(table)} VALIDATE CONSTRAINT ${quoteIdentifier(name)}`),
      ];
    case 'EXCLUDE':
      return undefined;
  }
}

/** What is said about a rule apart from its definition. `CREATE TABLE` comments on its own constraints. */
function settings(old: Rule | undefined, rule: Rule, needsComment: boolean): MigrationStep[] {
  const table = quoteQualified(rule.table);
  const name = quoteIdentifier(rule.name);
  const uses = (each: Rule | undefined): string[] => {
    const { object } = each ?? {};
    if (!object || !each?.hasIndex) return [];
    const isReplicaIdentity =
      object.physical !== undefined &&
      'replicaIdentity' in object.physical &&
      object.physical.replicaIdentity;
    return [
      ...('clustered' in object && object.clustered ? ['CLUSTER ON'] : []),
      ...(isReplicaIdentity ? ['REPLICA IDENTITY USING INDEX'] : []),
    ];
  };
  return [
    ...(needsComment
      ? commentChange(
          rule.kind === 'INDEX' ? `INDEX ${indexName(rule)}` : `CONSTRAINT ${name} ON ${table}`,
          old?.object,
          rule.object,
        )
      : []),
    ...uses(rule).flatMap((use) =>
      uses(old).includes(use) ? [] : [step(rule.origin, `ALTER TABLE ${table} ${use} ${name}`)],
    ),
  ];
}
