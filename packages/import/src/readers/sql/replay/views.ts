import { columnList, quoteIdentifier } from '@entiform/core';
import type { CreateTableAsStmt, Node, RangeVar, RuleStmt, SelectStmt, ViewStmt } from 'libpg-query';
import { Binder } from '../bind/binder';
import { bindSelect } from '../bind/query';
import type { Fields } from '../bind/scope';
import { TEMPORARY } from '../catalog/catalog';
import { builtin } from '../catalog/data-type';
import { dropObjects } from '../catalog/drop';
import { findColumn } from '../catalog/family';
import type { Fragment, View } from '../catalog/objects';
import { all, as, relationName, strings } from '../syntax/ast';
import type { Range } from '../syntax/source';
import { addColumn } from './columns';
import { openTable } from './create-table';
import { readParameters, tablespaceName } from './parameters';
import { createRawRelation } from './raw';
import { skip, type Replay } from './replay';

type Query = Fields & { text: Fragment };
type Head = Pick<View, 'materialized' | 'parameters' | 'physical'> & {
  relation?: RangeVar;
  aliases?: Node[];
};

export function createView(
  replay: Replay,
  { view: relation, aliases, query, replace, options, withCheckOption }: ViewStmt,
): void {
  const { source } = replay;
  const checked =
    withCheckOption === 'NO_CHECK_OPTION' ? undefined : withCheckOption?.split('_')[0]?.toLowerCase();
  const range = queryRange(replay, relation, checked !== undefined);
  const parameters = [...readParameters(options), ...(checked ? [['check_option', checked] as const] : [])];
  const read = readQuery(replay, as(query, 'SelectStmt'), range);
  // The parser expands CREATE RECURSIVE VIEW, so the text must be expanded too.
  const name = quoteIdentifier(relation?.relname ?? '');
  const text = source.is(source.at(relation?.location) - 2, 'recursive')
    ? [
        `WITH RECURSIVE ${name} ${columnList(strings(aliases))} AS (\n`,
        ...read.text,
        `\n)\nSELECT * FROM ${name}`,
      ]
    : read.text;
  defineView(
    replay,
    { relation, aliases, materialized: false, parameters, physical: {} },
    { ...read, text },
    replace,
  );
}

/** `CREATE MATERIALIZED VIEW`, and `CREATE TABLE AS` where the query's types are certain. */
export function createFromQuery(replay: Replay, statement: CreateTableAsStmt): void {
  const { catalog, source } = replay;
  const { into = {}, if_not_exists } = statement;
  const { rel: relation, colNames: aliases, options } = into;
  const endsInData =
    source.is(source.whole.to - 1, 'data') &&
    ['with', 'no'].some((word) => source.is(source.whole.to - 2, word));
  const query = readQuery(
    replay,
    as(statement.query, 'SelectStmt'),
    queryRange(replay, relation, endsInData),
  );
  if (statement.objtype === 'OBJECT_MATVIEW') {
    if (if_not_exists && catalog.home(relation?.schemaname).relations.has(relation?.relname ?? ''))
      return skip(replay, 'It exists already.');
    const physical = { noData: into.skipData, tablespace: tablespaceName(into.tableSpaceName) };
    return defineView(
      replay,
      { relation, aliases, materialized: true, parameters: readParameters(options), physical },
      query,
      false,
    );
  }
  const head = {
    relation,
    options,
    if_not_exists,
    tablespacename: into.tableSpaceName,
    accessMethod: into.accessMethod,
  };
  if (relation?.relpersistence !== 't' && query.open) {
    return createRawRelation(replay, head, statement.query, 'Only a server can tell which columns it has.');
  }
  const table = openTable(replay, head);
  const names = strings(aliases);
  if (!table) return;
  query.fields.forEach(({ name, type = builtin('text'), exact, collation }, at) => {
    addColumn(catalog, table, { name: names[at] ?? name, type, guessed: !exact, collation, local: true });
  });
  const guessed = table.columns.filter((column) => column.guessed).map(({ name }) => name);
  if (guessed.length === 0 || table.namespace.name === TEMPORARY) return;
  replay.say({
    outcome: 'understood',
    problem: true,
    reason: `Check the type of ${guessed.join(', ')}, which only a server can tell for sure.`,
  });
}

/** Older `pg_dump` breaks a cycle by making a table, and later turning it into a view with a rule. */
export function turnIntoView(replay: Replay, { relation, actions }: RuleStmt): void {
  const { catalog, source } = replay;
  const table = catalog.relation(relationName(relation));
  if (table.kind === 'table') dropObjects(catalog, [table], true);
  const range = { from: source.find(['instead'], 0) + 1, to: source.whole.to };
  const query = readQuery(replay, all(actions, 'SelectStmt')[0], range);
  defineView(replay, { relation, materialized: false, parameters: [], physical: {} }, query, true);
}

function queryRange({ source }: Replay, relation: RangeVar | undefined, endsInWith: boolean): Range {
  const from = source.find(['as'], source.dottedName(source.at(relation?.location)).to) + 1;
  return { from, to: endsInWith ? source.findBack('with', source.whole.to - 1) : source.whole.to };
}

function readQuery({ catalog, source }: Replay, select: SelectStmt | undefined, range: Range): Query {
  const binder = new Binder(catalog, source);
  const fields = select ? bindSelect(binder, select, undefined) : { fields: [], open: true };
  return { ...fields, text: binder.fragment(range) };
}

function defineView(
  replay: Replay,
  { relation, aliases, ...head }: Head,
  query: Query,
  replace: boolean | undefined,
): void {
  const { catalog } = replay;
  const { schema, name } = relationName(relation);
  const namespace = catalog.home(relation?.relpersistence === 't' ? TEMPORARY : schema);
  const existing = namespace.relations.get(name);
  const body = {
    ...head,
    query: query.text,
    open: query.open,
    queryNames: query.fields.map((field) => field.name),
  };
  const view =
    replace && existing?.kind === 'view'
      ? existing
      : catalog.create<View>({ ...body, kind: 'view', namespace, name, columns: [], indexes: [] });
  catalog.journal.set<View>(view, body);
  catalog.track(view);
  const stated = strings(aliases);
  const names = [...stated, ...body.queryNames.slice(stated.length)];
  names.forEach((column, at) => {
    const { type = builtin('text'), exact } = query.fields[at] ?? {};
    if (!findColumn(view, column))
      addColumn(catalog, view, { name: column, type, guessed: !exact, local: true });
  });
  // Where the query's names are not all known, the stated ones are always printed.
  if (query.open)
    catalog.journal.set(view, { queryNames: names.map((column, at) => (at < stated.length ? '' : column)) });
  if (namespace.name === TEMPORARY) skip(replay, 'A temporary view is no part of the schema.');
}
