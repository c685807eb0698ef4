import type { Diagnostic } from '../diagram';
import { operatorClasses, quoteQualified, readStatement, tokenize, typeSql, type Table } from '../postgres';
import { literalProblem } from './literals';
import { about, fault, type Finding, type Surroundings } from './surroundings';

const BOUNDS: Partial<Record<string, [RegExp, string]>> = {
  range: [/^(default$|for values from \(.* to \()/s, 'FOR VALUES FROM (…) TO (…), or DEFAULT'],
  list: [/^(default$|for values in \()/, 'FOR VALUES IN (…), or DEFAULT'],
  hash: [/^for values with \(/, 'FOR VALUES WITH (MODULUS …, REMAINDER …)'],
};

/** A key that is an expression has no name. */
function partitionKey(sql: string): { strategy: string; names: (string | undefined)[] } | undefined {
  return readStatement(sql, (cursor) => {
    const names: (string | undefined)[] = [];
    const strategy = cursor.next().value;
    cursor.expect('(');
    do {
      const isColumn = !cursor.sees('(') && !['(', '.'].includes(cursor.syntax(1));
      names.push(isColumn ? cursor.next().value : undefined);
      while (![',', ')'].includes(cursor.syntax()))
        if (cursor.take('(')) cursor.skipToClose();
        else cursor.next();
    } while (cursor.expect(',', ')') === ',');
    return Object.hasOwn(BOUNDS, strategy) && !cursor.peek() ? { strategy, names } : undefined;
  });
}

/** PostgreSQL's rules for partitions and `INHERITS`. */
export function* lintPartitions(around: Surroundings): Generator<Diagnostic> {
  const involved = around.schema.tables.filter(
    (each) => each.partitionBy ?? each.partitionOf ?? each.inherits,
  );
  if (involved.length === 0) return;
  const tables = new Map(around.schema.tables.map((table) => [quoteQualified(table), table]));
  const bounds = new Set<string>();
  for (const table of involved) {
    const { partitionBy, partitionOf, inherits = [] } = table;
    const parents = (partitionOf ? [partitionOf.parent] : inherits).flatMap(
      (name) => tables.get(quoteQualified(name)) ?? [],
    );
    const whys = [
      ...(partitionBy ? keyProblems(around, table, partitionBy) : []),
      ...parents.flatMap((parent) => [...childProblems(around, table, parent, bounds)]),
    ];
    yield* about(
      table.origin,
      `Table ${table.name}`,
      whys.map((why): Finding => fault('bad-partition', why)),
    );
  }
}

function* keyProblems(around: Surroundings, table: Table, sql: string): Generator<string, void, void> {
  const key = partitionKey(sql);
  if (!key) return yield 'must be partitioned by RANGE, LIST or HASH, with its key in parentheses';
  if (key.strategy === 'list' && key.names.length > 1)
    yield 'can be partitioned by a list on one column only';
  if (table.physical?.unlogged) yield 'cannot be both partitioned and unlogged';
  for (const name of key.names.filter((each) => each !== undefined)) {
    const column = table.columns.find((each) => each.name === name);
    const classes =
      column && operatorClasses(key.strategy === 'hash' ? 'hash' : 'btree', around.typeName(column.type));
    if (!column) yield `is partitioned by ${name}, which is no column of it`;
    else if (column.generation?.kind === 'computed')
      yield `cannot be partitioned by ${name}, which is computed`;
    else if (!classes?.some(({ suits }) => suits) && !around.isExtended)
      yield `cannot be partitioned by ${name}, of type ${typeSql(column.type)}`;
  }
  const uniques = [
    ...[table.primaryKey ?? [], table.uniques].flat(),
    ...[...table.indexes.filter(({ unique }) => unique), ...table.exclusions].map(({ name, parts }) => ({
      name,
      columns: parts.map((part) =>
        'operator' in part && part.operator.trim() !== '=' ? undefined : part.column,
      ),
    })),
  ];
  for (const { name, columns } of uniques) {
    const at = key.names.findIndex((each) => each === undefined || !columns.includes(each));
    if (at >= 0)
      yield `is partitioned by ${key.names[at] ?? 'an expression'}, which ${name} must then include`;
  }
}

function* childProblems(
  around: Surroundings,
  table: Table,
  parent: Table,
  bounds: Set<string>,
): Generator<string, void, void> {
  for (const { name, type } of parent.columns) {
    const own = table.columns.find((column) => column.name === name);
    if (
      !own ||
      (type.kind !== 'custom' &&
        typeSql(own.type) !== typeSql({ ...type, array: type.array && own.type.array }))
    )
      yield `must have the column ${name} ${typeSql(type)}, as ${parent.name} does`;
  }
  if (!table.partitionOf) {
    if (table.partitionBy ?? parent.partitionBy ?? parent.partitionOf)
      yield `cannot inherit from ${parent.name}, as INHERITS and partitions do not mix`;
    return;
  }
  const extra = table.columns.find(({ name }) => !parent.columns.some((column) => column.name === name));
  if (extra) yield `has the column ${extra.name}, which a partition of ${parent.name} cannot add`;
  if (!parent.partitionBy) return yield `is a partition of ${parent.name}, which is not partitioned`;
  const key = partitionKey(parent.partitionBy);
  const tokens = tokenize(table.partitionOf.bound);
  const bound = tokens.map(({ value }) => value).join(' ');
  const [shape, form] = BOUNDS[key?.strategy ?? ''] ?? [];
  if (shape && !shape.test(bound)) yield `needs a bound of the form ${form}`;
  const place = `${quoteQualified(parent)} ${bound}`;
  if (bounds.has(place)) yield `has the same bound as another partition of ${parent.name}`;
  bounds.add(place);
  const column = parent.columns.find(({ name }) => key?.names.length === 1 && name === key.names[0]);
  const type = column && around.typeName(column.type);
  if (!type || !/^for values (in|from) \( [^(]*( to \( [^(]*)?$/.test(bound) || bound.includes('::')) return;
  for (const { kind, value, start } of tokens) {
    const isQuoted = kind === 'string' && table.partitionOf.bound[start] === "'";
    const expected = isQuoted && literalProblem(type, value, around.labels(type));
    if (expected) yield `has '${value}' in its bound, which is not ${expected}`;
  }
}
