import {
  columnNames,
  renameColumns,
  sameNames,
  type Column,
  type Table,
  type TableIndexPart,
} from '../postgres';
import { checkSql, exclusionSql, foreignKeySql, keySql } from '../print/ddl/constraint-sql';
import { createIndexSql } from '../print/ddl/index-sql';
import { steadyParents } from './child-tables';
import type { Comparison } from './compare';
import { Pairs } from './pairs';
import { partAdoptedRules } from './partition-rules';
import type { Rule, Rules, Ruling } from './rule';
import { normalised, wordsIn } from './sql-text';

/** How much an old column changes: `widened` keeps its bytes; `converted` does not. */
export type Retyped = ReadonlyMap<Column, 'widened' | 'converted'>;

function rulesOf(table: Table): Rule[] {
  const rulings: Ruling[] = [
    ...(table.primaryKey ? [{ kind: 'PRIMARY KEY', object: table.primaryKey } as const] : []),
    ...table.uniques.map((object) => ({ kind: 'UNIQUE', object }) as const),
    ...table.checks.map((object) => ({ kind: 'CHECK', object }) as const),
    ...table.exclusions.map((object) => ({ kind: 'EXCLUDE', object }) as const),
    ...table.indexes.map((object) => ({ kind: 'INDEX', object }) as const),
    ...table.foreignKeys.map((object) => ({ kind: 'FOREIGN KEY', object }) as const),
  ];
  return rulings.map((ruling) => {
    const { origin, name } = ruling.object;
    return {
      ...ruling,
      table,
      origin,
      name,
      hasIndex: ruling.kind !== 'CHECK' && ruling.kind !== 'FOREIGN KEY',
    };
  });
}

/** A constraint as it follows `ADD`, or an index's whole statement. */
export function ruleSql(rule: Ruling, table: Table): string {
  switch (rule.kind) {
    case 'PRIMARY KEY':
    case 'UNIQUE':
      return keySql(rule.object, rule.kind);
    case 'CHECK':
      return checkSql(rule.object);
    case 'EXCLUDE':
      return exclusionSql(rule.object);
    case 'FOREIGN KEY':
      return foreignKeySql(rule.object);
    case 'INDEX':
      return createIndexSql(table, rule.object);
  }
}

/** `undone` are the names of functions and types that are dropped. */
export function compareRules(comparison: Comparison, retyped: Retyped, undone: ReadonlySet<string>): Rules {
  const { before, after, tables } = comparison;
  const byTable = new Map(
    [...before.schema.tables, ...after.schema.tables].map((table) => [table, rulesOf(table)]),
  );
  const of = (table: Table): Rule[] => byTable.get(table) ?? [];
  const pairs = new Pairs<Rule>();
  for (const [old, now] of tables) {
    const meanings = new Map<Rule, string | undefined>([
      ...of(old).map((rule) => [rule, carriedOver(comparison, rule, now, retyped, undone)] as const),
      ...of(now).map((rule) => [rule, meaning(rule, now)] as const),
    ]);
    const keyWith = (more: (rule: Rule) => string) => (rule: Rule) => meanings.get(rule)?.concat(more(rule));
    pairs.match(
      of(old),
      of(now),
      keyWith(({ name }) => name),
      keyWith(({ origin }) => origin),
      keyWith(() => ''),
    );
  }
  partAdoptedRules(comparison, { pairs, of }, (table) => steadyParents(comparison, table).length > 0);
  // A foreign key leans on one unique index of its target.
  for (const [rule] of [...pairs]) {
    if (rule.kind !== 'FOREIGN KEY') continue;
    const target = before.table(rule.object.target);
    const leansOn = (other: Rule): boolean => sameNames(uniqueColumns(other) ?? [], rule.object.references);
    if (target && pairs.dropped(of(target)).some(leansOn)) pairs.part(rule);
  }
  return { before: before.schema.tables.flatMap(of), after: after.schema.tables.flatMap(of), pairs, of };
}

function uniqueColumns(rule: Rule): string[] | undefined {
  if (rule.kind === 'INDEX')
    return rule.object.unique ? rule.object.parts.map(({ column }) => column ?? '') : undefined;
  return rule.kind === 'UNIQUE' || rule.kind === 'PRIMARY KEY' ? rule.object.columns : undefined;
}

function meaning(rule: Ruling, table: Table): string {
  const object = { ...rule.object, name: 'x', implicitReferences: false };
  return normalised(ruleSql({ ...rule, object } as Ruling, table));
}

/** What an old rule means in the new names; nothing if it cannot outlive the changes to its columns. */
function carriedOver(
  { before, tables, columns }: Comparison,
  rule: Rule,
  now: Table,
  retyped: Retyped,
  undone: ReadonlySet<string>,
): string | undefined {
  let survives = true;
  const follow = (table: Table | undefined, name: string, stands: 'any' | 'widening' | 'nothing'): string => {
    const column = table?.columns.find((each) => each.name === name);
    const change = column && retyped.get(column);
    const next = columns.next(column);
    if (!next || (change && stands === 'nothing') || (change === 'converted' && stands === 'widening'))
      survives = false;
    return next?.name ?? name;
  };
  const plain = (name: string): string => follow(rule.table, name, 'any');
  // PostgreSQL would keep the casts that it added for the old types.
  const inSql = (sql: string): string => {
    if ([...wordsIn(sql)].some((word) => undone.has(word))) survives = false;
    const known = columnNames(sql).filter((name) =>
      rule.table.columns.some((column) => column.name === name),
    );
    const renames = new Map(known.map((name) => [name, follow(rule.table, name, 'nothing')]));
    return renameColumns(sql, renames, { from: rule.table.name, to: now.name });
  };
  const part = <Part extends TableIndexPart>(each: Part, isBtree: boolean): Part =>
    each.column === undefined
      ? { ...each, sql: inSql(each.sql) }
      : { ...each, column: follow(rule.table, each.column, isBtree && !each.opclass ? 'any' : 'nothing') };

  const translated = ((): Ruling['object'] => {
    switch (rule.kind) {
      case 'PRIMARY KEY':
      case 'UNIQUE':
        return {
          ...rule.object,
          columns: rule.object.columns.map(plain),
          include: rule.object.include?.map(plain),
        };
      case 'CHECK':
        return { ...rule.object, sql: inSql(rule.object.sql) };
      case 'EXCLUDE':
      case 'INDEX': {
        const { parts, include, where, method } = rule.object;
        return {
          ...rule.object,
          parts: parts.map((each) => part(each, method === 'btree')),
          include: include?.map(plain),
          where: where && inSql(where),
        };
      }
      case 'FOREIGN KEY': {
        const target = before.table(rule.object.target);
        return {
          ...rule.object,
          columns: rule.object.columns.map((name) => follow(rule.table, name, 'widening')),
          references: rule.object.references.map((name) =>
            target ? follow(target, name, 'widening') : name,
          ),
          target: tables.next(target) ?? rule.object.target,
        };
      }
    }
  })();
  return survives ? meaning({ kind: rule.kind, object: translated } as Ruling, now) : undefined;
}
