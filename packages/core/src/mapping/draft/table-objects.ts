import {
  columnNames,
  parseExpression,
  withoutParentheses,
  type Expression,
  type Table,
  type TableCheck,
  type TableExclusion,
  type TableForeignKey,
  type TableIndex,
  type TableIndexPart,
  type TableKey,
} from '../../postgres';
import type { NameRequest, WithColumns } from './stages';

// Each function here puts one object into a table and asks for its name, which `assignNames` fills in.

type Unnamed<T> = Omit<T, 'name'> & { name?: string };

function request<T extends NameRequest['object']>(
  context: WithColumns,
  table: Table,
  unnamed: Unnamed<T>,
  naming: Pick<NameRequest, 'columns' | 'label' | 'scopes'>,
): T {
  const given: Record<string, unknown> = unnamed;
  const stated: Record<string, unknown> = {};
  for (const key in given) if (given[key] !== undefined) stated[key] = given[key];
  const object = Object.assign(stated, { name: '' }) as T;
  context.nameRequests.push({ object, table, stated: unnamed.name, ...naming });
  return object;
}

const KEY_SCOPES = ['relation', 'constraint'] as const;

export function setPrimaryKey(context: WithColumns, table: Table, key: Unnamed<TableKey>): void {
  table.primaryKey = request<TableKey>(context, table, key, {
    columns: [],
    label: 'pkey',
    scopes: KEY_SCOPES,
  });
}

export function addUnique(context: WithColumns, table: Table, key: Unnamed<TableKey>): TableKey {
  const columns = [...key.columns, ...(key.include ?? [])];
  const unique = request<TableKey>(context, table, key, { columns, label: 'key', scopes: KEY_SCOPES });
  table.uniques.push(unique);
  return unique;
}

export function addCheck(
  context: WithColumns,
  table: Table,
  check: Unnamed<TableCheck>,
  naming?: Pick<NameRequest, 'columns' | 'label'>,
): void {
  const named = naming?.columns ?? columnNames(check.sql);
  const parts = naming ?? { columns: named.length === 1 ? named : [], label: 'check' };
  table.checks.push(request<TableCheck>(context, table, check, { ...parts, scopes: ['constraint'] }));
}

export function addForeignKey(
  context: WithColumns,
  table: Table,
  key: Unnamed<TableForeignKey>,
  label = 'fkey',
): TableForeignKey {
  const foreignKey = request<TableForeignKey>(context, table, key, {
    columns: key.columns,
    label,
    scopes: ['constraint'],
  });
  table.foreignKeys.push(foreignKey);
  return foreignKey;
}

export function addIndex(context: WithColumns, table: Table, index: Unnamed<TableIndex>): void {
  const naming = { columns: partNames(index), label: 'idx', scopes: ['relation'] } as const;
  table.indexes.push(request<TableIndex>(context, table, index, naming));
}

export function addExclusion(context: WithColumns, table: Table, exclusion: Unnamed<TableExclusion>): void {
  const naming = { columns: partNames(exclusion), label: 'excl', scopes: KEY_SCOPES };
  table.exclusions.push(request<TableExclusion>(context, table, exclusion, naming));
}

function partNames({ parts, include = [] }: { parts: TableIndexPart[]; include?: string[] }): string[] {
  const names: string[] = [];
  for (const name of [...parts.map(partName), ...include]) {
    let distinct = name;
    for (let repeat = 1; names.includes(distinct); repeat++) distinct = `${name}${repeat}`;
    names.push(distinct);
  }
  return names;
}

function partName(part: TableIndexPart): string {
  if (part.column !== undefined) return part.column;
  const parsed = parseExpression(part.sql);
  return parsed.ok ? expressionName(parsed.expression) : 'expr';
}

function expressionName(wrapped: Expression): string {
  const expression = withoutParentheses(wrapped);
  if (expression.kind === 'cast') return expressionName(expression.operands[0]);
  return expression.kind === 'call' || expression.kind === 'column'
    ? (expression.name.split('.').at(-1) ?? '')
    : 'expr';
}
