import type { Constraint, CreateStmt, RangeVar } from 'libpg-query';
import { Binder } from '../bind/binder';
import { bareReference } from '../bind/references';
import { tableScope } from '../bind/scope';
import { TEMPORARY, type Catalog } from '../catalog/catalog';
import { columnOf, findColumn } from '../catalog/family';
import type { Column, Table } from '../catalog/objects';
import { all, relationName, strings } from '../syntax/ast';
import { declareColumn, inheritColumn, inheritComputed, type Declared } from './columns';
import { readCheck, readForeignKey } from './constraints';
import { extendIndex } from './indexes';
import { link, readBound } from './inheritance';
import { addKeys, isKey } from './keys';
import { copyLike, type Likeness } from './like';
import { declareNotNull, type NotNullRequest } from './not-null';
import { readParameters, tablespaceName } from './parameters';
import { createRawRelation, type TableHead } from './raw';
import { skip, type Replay } from './replay';

/** Makes a table with no columns, unless `IF NOT EXISTS` finds one. */
export function openTable(replay: Replay, head: TableHead): Table | undefined {
  const { catalog } = replay;
  const { relation, options, if_not_exists } = head;
  const { tablespacename = catalog.defaults.tablespace, accessMethod = catalog.defaults.accessMethod } = head;
  const { schema, name } = relationName(relation);
  const namespace = catalog.home(relation?.relpersistence === 't' ? TEMPORARY : schema);
  if (if_not_exists && namespace.relations.has(name)) {
    skip(replay, 'It exists already.');
    return undefined;
  }
  if (namespace.name === TEMPORARY) skip(replay, 'A temporary table is no part of the schema.');
  return catalog.create<Table>({
    ...{
      kind: 'table',
      namespace,
      name,
      columns: [],
      indexes: [],
      checks: [],
      foreignKeys: [],
      parents: [],
      children: [],
    },
    parameters: readParameters(options),
    physical: {
      unlogged: relation?.relpersistence === 'u' || undefined,
      tablespace: tablespaceName(tablespacename),
      accessMethod: accessMethod === 'heap' ? undefined : accessMethod,
    },
  });
}

export function createTable(replay: Replay, statement: CreateStmt): void {
  const { catalog } = replay;
  const lookUp = (relation: RangeVar | undefined): ReturnType<Catalog['relation']> =>
    catalog.relation(relationName(relation));
  const parents = all(statement.inhRelations, 'RangeVar').map(lookUp);
  const models = all(statement.tableElts, 'TableLikeClause').map(({ relation }) => lookUp(relation));
  if (
    statement.ofTypename ||
    !parents.every((parent) => parent.kind === 'table') ||
    models.some(({ kind }) => kind !== 'table')
  ) {
    return createRawRelation(
      replay,
      statement,
      statement,
      'Its columns come from something that is not a table in the model.',
    );
  }
  const table = openTable(replay, statement);
  if (!table) return;
  for (const parent of parents) {
    link(catalog, table, parent);
    if (statement.partbound)
      catalog.journal.set(table, { bound: readBound(replay, statement.partbound, parent) });
    for (const column of parent.columns) inheritColumn(catalog, table, column);
  }

  const declared: Declared[] = [];
  const constraints: Constraint[] = [];
  const likenesses: Likeness[] = [];
  for (const element of statement.tableElts ?? []) {
    const model = 'TableLikeClause' in element ? models[likenesses.length] : undefined;
    if ('Constraint' in element) constraints.push(element.Constraint);
    else if ('ColumnDef' in element) {
      const column = declareColumn(replay, table, element.ColumnDef);
      declared.push(column);
      constraints.push(...column.constraints);
    } else if ('TableLikeClause' in element && model?.kind === 'table') {
      const likeness = copyLike(catalog, table, model, element.TableLikeClause);
      likenesses.push(likeness);
      declared.push(...likeness.columns);
    }
  }
  for (const { bindExpressions } of declared) bindExpressions();
  for (const parent of parents) for (const column of parent.columns) inheritComputed(catalog, table, column);
  readPartitionKey(replay, table, statement);

  // In PostgreSQL's order, which decides who gets a name that two want.
  for (const constraint of constraints)
    if (constraint.contype === 'CONSTR_CHECK') readCheck(replay, table, constraint, true);
  for (const [column, request] of notNulls(table, declared, constraints))
    declareNotNull(catalog, table, column, request);
  if (table.bound)
    for (const index of parents.flatMap(({ indexes }) => indexes)) extendIndex(catalog, index, table);
  addKeys(replay, table, constraints.filter(isKey), true);
  for (const { finish } of likenesses) finish();
  for (const constraint of constraints)
    if (constraint.contype === 'CONSTR_FOREIGN') readForeignKey(replay, table, constraint, true);
}

function notNulls(
  table: Table,
  declared: readonly Declared[],
  constraints: readonly Constraint[],
): Map<Column, NotNullRequest> {
  const requests = new Map<Column, NotNullRequest>();
  for (const { column, notNull } of declared) if (notNull) requests.set(column, notNull);
  for (const { contype, keys, conname, is_no_inherit: noInherit } of constraints) {
    if (contype !== 'CONSTR_NOTNULL' && contype !== 'CONSTR_PRIMARY') continue;
    for (const column of strings(keys).map((name) => columnOf(table, name))) {
      const earlier = requests.get(column);
      requests.set(
        column,
        contype === 'CONSTR_NOTNULL' ? { name: conname ?? earlier?.name, noInherit } : (earlier ?? {}),
      );
    }
  }
  return requests;
}

function readPartitionKey({ catalog, source }: Replay, table: Table, { partspec }: CreateStmt): void {
  if (partspec) {
    const binder = new Binder(catalog, source).walk(partspec, tableScope(table));
    for (const { name, location } of all(partspec.partParams, 'PartitionElem')) {
      const column = findColumn(table, name);
      if (column) binder.hole(binder.tokenAt(location), () => bareReference(column));
    }
    const from = source.at(partspec.location) + ['PARTITION', 'BY'].length;
    catalog.journal.set(table, {
      partitionKey: binder.fragment({ from, to: source.parentheses(from).to + 1 }, true),
    });
  }
  catalog.track(table);
}
