import { quoteIdentifier } from '@entiform/core';
import type {
  Alias,
  DeleteStmt,
  InsertStmt,
  JoinExpr,
  Node,
  ResTarget,
  SelectStmt,
  UpdateStmt,
  WithClause,
} from 'libpg-query';
import { all, as, listItems, strings } from '../syntax/ast';
import { commonType } from './common-type';
import { joinedByName, keepingJoinNames } from './join-names';
import type { MarkedText } from './marked-text';
import { readType } from './read-type';
import { bareReference } from './references';
import { resultName } from './result-name';
import {
  fieldsOf,
  findField,
  findInput,
  levels,
  type Field,
  type Fields,
  type Input,
  type Scope,
} from './scope';

/** What `*` stands for, in order. A column that `USING` merged has no input of its own. */
type Expansion = { input?: Input; field: Field }[];

const ENDS_TARGET =
  ', ) ; from into where group having window order limit offset fetch union intersect except'.split(' ');

/** Binds the names in a query, and works out its columns. */
export function bindSelect(binder: MarkedText, select: SelectStmt, outer: Scope | undefined): Fields {
  const scope = withCommonTables(binder, select.withClause, outer);
  const result = select.larg
    ? bindSetOperation(binder, select, scope)
    : bindSimpleSelect(binder, select, scope);
  binder.walk([select.limitCount, select.limitOffset], scope);
  binder.results.set(select, result);
  return result;
}

/** Binds an `INSERT`, `UPDATE` or `DELETE` in a rule or a function's body. */
export function bindChange(
  binder: MarkedText,
  change: InsertStmt & UpdateStmt & DeleteStmt,
  outer: Scope | undefined,
): void {
  const { relation, withClause, fromClause = [], usingClause = [], cols, selectStmt, ...rest } = change;
  const scope = withCommonTables(binder, withClause, outer);
  binder.walk(selectStmt, { ...scope, inputs: [] });
  for (const item of [{ RangeVar: relation ?? {} }, ...fromClause, ...usingClause])
    bindInput(binder, item, scope);
  for (const { name, location } of all(cols ?? rest.targetList, 'ResTarget')) {
    const column = scope.inputs[0]?.fields.find((field) => field.name === name)?.column;
    if (column) binder.hole(binder.tokenAt(location), (written) => bareReference(column, written));
  }
  binder.walk(rest, scope);
}

function withCommonTables(
  binder: MarkedText,
  clause: WithClause | undefined,
  outer: Scope | undefined,
): Scope {
  const commonTables = new Map<string, Fields>();
  const scope: Scope = { inputs: [], commonTables, outer };
  for (const { ctename = '', ctequery, aliascolnames } of all(clause?.ctes, 'CommonTableExpr')) {
    if (clause?.recursive) commonTables.set(ctename, { fields: [], open: true });
    const select = as(ctequery, 'SelectStmt');
    if (!select) binder.walk(ctequery, scope);
    commonTables.set(
      ctename,
      renamed(select ? bindSelect(binder, select, scope) : fieldsOf(undefined), aliascolnames),
    );
  }
  return scope;
}

function bindSetOperation(binder: MarkedText, select: SelectStmt, scope: Scope): Fields {
  // A long UNION leans left, so it is walked in a loop.
  const branches: SelectStmt[] = [];
  let first = select;
  for (; first.larg && (first === select || !first.withClause); first = first.larg)
    branches.push(first.rarg ?? {});
  const left = bindSelect(binder, first, scope);
  const others = branches.map((branch) => bindSelect(binder, branch, scope).fields);
  const fields = left.fields.map((field, at) => ({
    name: field.name,
    ...commonType([field, ...others.toReversed().map((branch) => branch[at] ?? {})]),
  }));
  return { fields, open: left.open };
}

function bindSimpleSelect(binder: MarkedText, select: SelectStmt, scope: Scope): Fields {
  const { fromClause = [], targetList, valuesLists, sortClause, groupClause, distinctClause } = select;
  scope.joinedBy = joinedByName(binder, fromClause);
  const everything = fromClause.flatMap((item) => bindInput(binder, item, scope));
  binder.walk([valuesLists, select.whereClause, select.havingClause, select.windowClause], scope);
  const result: Fields = { fields: [], open: false };
  listItems(valuesLists?.[0]).forEach((value, at) =>
    result.fields.push({
      name: `column${at + 1}`,
      ...commonType((valuesLists ?? []).map((row) => binder.typeOf(listItems(row)[at] ?? value, scope))),
    }),
  );
  for (const target of all(targetList, 'ResTarget')) {
    const reference = as(target.val, 'ColumnRef');
    if (!as(reference?.fields?.at(-1), 'A_Star')) {
      result.open ||= as(as(target.val, 'A_Indirection')?.indirection?.at(-1), 'A_Star') !== undefined;
      result.fields.push(bindTarget(binder, target, scope));
      continue;
    }
    const qualifier = strings(reference?.fields).at(-1);
    const input = qualifier === undefined ? undefined : findInput(scope, qualifier);
    const open = qualifier === undefined ? scope.inputs.some((each) => each.open) : (input?.open ?? true);
    const expansion =
      qualifier === undefined ? everything : (input?.fields ?? []).map((field) => ({ input, field }));
    if (!open) freezeStar(binder, target, expansion, input ? [input] : scope.inputs);
    binder.walk(target.val, scope);
    result.open ||= open;
    result.fields.push(...expansion.map(({ field }) => ({ ...field, column: undefined })));
  }
  // A bare name in ORDER BY is a result column before it is anything else.
  const isResultName = (node: Node): boolean => {
    const [name, more] = strings(as(as(node, 'SortBy')?.node ?? node, 'ColumnRef')?.fields);
    return more === undefined && result.fields.some((field) => field.name === name);
  };
  binder.walk(
    [groupClause, [sortClause ?? [], distinctClause ?? []].flat().filter((node) => !isResultName(node))],
    scope,
  );
  return result;
}

/** A result column keeps its name when the table's column that it was named after is renamed. */
function bindTarget(binder: MarkedText, { name: alias, val, location }: ResTarget, scope: Scope): Field {
  binder.walk(val, scope);
  const name = alias ?? resultName(val)?.name ?? '?column?';
  let inner = val;
  while (as(inner, 'TypeCast')) inner = as(inner, 'TypeCast')?.arg;
  const field =
    alias === undefined && as(inner, 'ColumnRef')
      ? findField(scope, strings(as(inner, 'ColumnRef')?.fields))?.field
      : undefined;
  if (field?.column && !field.aliased) {
    const { source } = binder;
    const end = source.find(
      ENDS_TARGET,
      source.dottedName(source.at(location)).to - Number(source.is(source.at(location), '(')),
    );
    binder.suffix(end - 1, {
      target: field.column,
      written: '',
      render: (column) => (column.name === name ? '' : ` AS ${quoteIdentifier(name)}`),
    });
  }
  return { name, ...binder.typeOf(val, scope) };
}

/** PostgreSQL expands `*` when a view is made. It is written out here only if the tables change after that. */
function freezeStar(
  binder: MarkedText,
  { location }: ResTarget,
  expansion: Expansion,
  inputs: readonly Input[],
): void {
  const columns = expansion.flatMap(({ field }) => field.column ?? []);
  for (const column of columns) binder.uses(column);
  const tables = inputs.flatMap(({ fields }) => fields[0]?.column?.table ?? []);
  const state = (): string =>
    JSON.stringify([
      inputs.map(({ relation }) => relation?.name),
      tables.map((table) => table.columns.map(({ name }) => name)),
    ]);
  const before = state();
  const spelledOut = (): string =>
    expansion
      .map(({ input, field }) => {
        const name = field.aliased ? field.name : (field.column?.name ?? field.name);
        const qualifier = input?.name ? `${quoteIdentifier(input.relation?.name ?? input.name)}.` : '';
        return (
          qualifier +
          quoteIdentifier(name) +
          (name === field.name ? '' : ` AS ${quoteIdentifier(field.name)}`)
        );
      })
      .join(', ');
  const range = binder.nameAt(location);
  if (!columns[0] || !range || !binder.source.is(range.to - 1, '*')) return;
  binder.hole(range, (written) => ({
    target: columns[0],
    written,
    render: () => (state() === before && range.to - range.from <= 3 ? written : spelledOut()),
  }));
}

/** Adds a `FROM` item to the scope. */
function bindInput(binder: MarkedText, item: Node | undefined, scope: Scope): Expansion {
  if (!item) return [];
  if ('JoinExpr' in item) return bindJoin(binder, item.JoinExpr, scope);
  if ('RangeTableSample' in item) return bindInput(binder, item.RangeTableSample.relation, scope);
  const add = (
    fields: Fields,
    alias: Alias | undefined,
    own: Pick<Input, 'name' | 'relation'> = { name: '' },
  ): Expansion => {
    const input = { ...renamed(fields, alias?.colnames), ...(alias ? { name: alias.aliasname ?? '' } : own) };
    scope.inputs.push(input);
    return input.fields.map((field) => ({ input, field }));
  };
  if ('RangeVar' in item) {
    const { schemaname, relname: name = '', alias } = item.RangeVar;
    const common = schemaname
      ? undefined
      : [...levels(scope)].find(({ commonTables }) => commonTables?.has(name))?.commonTables?.get(name);
    const relation = common ? undefined : binder.relation(item.RangeVar);
    const fields = common ?? keepingJoinNames(binder, item.RangeVar, relation, scope.joinedBy);
    return add(fields, alias, { name, relation });
  }
  if ('RangeSubselect' in item) {
    const { subquery, alias, lateral } = item.RangeSubselect;
    return add(
      bindSelect(binder, as(subquery, 'SelectStmt') ?? {}, lateral ? scope : { ...scope, inputs: [] }),
      alias,
    );
  }
  binder.walk(item, scope);
  const { alias, coldeflist } = as(item, 'RangeFunction') ?? {
    alias: as(item, 'RangeTableFunc')?.alias ?? as(item, 'JsonTable')?.alias,
  };
  const fields = all(coldeflist, 'ColumnDef').map(({ colname = '', typeName }) => ({
    name: colname,
    type: readType(binder.catalog, typeName),
    exact: true,
  }));
  return add({ fields, open: fields.length === 0 && !alias?.colnames }, alias);
}

function bindJoin(binder: MarkedText, join: JoinExpr, scope: Scope): Expansion {
  const left = bindInput(binder, join.larg, scope);
  const right = bindInput(binder, join.rarg, scope);
  binder.walk(join.quals, scope);
  const namesOf = (side: Expansion): string[] => side.map(({ field }) => field.name);
  const shared = join.isNatural
    ? namesOf(left).filter((name) => namesOf(right).includes(name))
    : strings(join.usingClause);
  const both = [...left, ...right];
  for (const { field } of both) if (field.column && shared.includes(field.name)) binder.uses(field.column);
  const expansion = [
    ...shared.map((name) => ({ field: both.find(({ field }) => field.name === name)?.field ?? { name } })),
    ...both.filter(({ field }) => !shared.includes(field.name)),
  ];
  if (!join.alias) return expansion;
  const fields = renamed({ fields: expansion.map(({ field }) => field), open: false }, join.alias.colnames);
  const input = { ...fields, name: join.alias.aliasname ?? '' };
  scope.inputs.push(input);
  return input.fields.map((field) => ({ input, field }));
}

function renamed({ fields, open }: Fields, aliases: readonly Node[] | undefined): Fields {
  const names = strings(aliases);
  return {
    fields: [
      ...names.map((name, at) => ({ ...fields[at], name, aliased: true })),
      ...fields.slice(names.length),
    ],
    open,
  };
}
