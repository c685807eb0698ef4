import {
  columnNames,
  cutIdentifier,
  indexPartSql,
  tokenize,
  typeFamily,
  type QualifiedName,
  type Schema,
  type Table,
  type TableIndex,
  type TableIndexPart,
  type View,
} from '@entiform/core';
import type { Plan } from '../plan/plan';
import { tableAccesses, type TableAccess, type Test } from './table-access';

/** An index that might help. Only building it and running the query can tell. */
export interface Candidate {
  table: QualifiedName;
  index: TableIndex;
  /** Why it is worth a try. */
  reason: string;
  /** It serves a foreign key's own lookups, which no plan shows. */
  forTrigger?: boolean;
}

type Sketch = Pick<TableIndex, 'parts' | 'include' | 'where'> & {
  method?: string;
  reason: string;
  forTrigger?: boolean;
};

/** Each costs an index build. */
export const MAX_CANDIDATES = 8;
const MAX_INCLUDED = 3;

/**
 * The indexes worth trying for a plan of `EXPLAIN VERBOSE`, those for its costliest tables first. `typedSql` tells
 * a query's fixed conditions, which a partial index can rely on, from its parameters.
 */
export function indexCandidates(plan: Plan, schema: Schema, typedSql: string): Candidate[] {
  const timeOf = ({ table }: TableAccess): number =>
    plan.nodes.reduce(
      (sum, node) => sum + (node.relation?.name === table.name ? (node.actual?.ownTime ?? node.ownCost) : 0),
      0,
    );
  const accesses = tableAccesses(plan, schema).sort((a, b) => timeOf(b) - timeOf(a));
  const sketches = [
    ...foreignKeySketches(plan, schema),
    ...accesses.flatMap((access) =>
      [...sketchesFor(access, typedSql)].map((sketch) => ({ table: access.table, sketch })),
    ),
  ];
  const distinct = new Map<string, Candidate>();
  const names = new Set(
    [...schema.tables, ...schema.views].flatMap((table) =>
      [table, ...indexesOf(table)].map(({ name }) => name),
    ),
  );
  for (const { table, sketch } of sketches) {
    const { reason, forTrigger, method = 'btree', ...shape } = sketch;
    const signature = JSON.stringify([
      table.schema,
      table.name,
      method,
      shape.parts.map(indexPartSql),
      shape.include,
      shape.where,
    ]);
    if (
      shape.parts.length === 0 ||
      distinct.has(signature) ||
      indexesOf(table).some((index) => serves(index, { ...shape, method }))
    )
      continue;
    const index = { origin: table.origin, name: freeName(table, shape, names), method, ...shape };
    distinct.set(signature, { table: { schema: table.schema, name: table.name }, index, reason, forTrigger });
  }
  return [...distinct.values()].slice(0, MAX_CANDIDATES);
}

function* sketchesFor({ table, tests, order, needed }: TableAccess, typedSql: string): Generator<Sketch> {
  const firm = tests.filter(({ alternative }) => !alternative);
  const keysOf = (among: readonly Test[], ...kinds: Test['kind'][]): TableIndexPart[] =>
    kinds.flatMap((kind) => among.filter((test) => test.kind === kind)).map(btreeKey);
  const covering = (parts: TableIndexPart[], left: readonly string[] = []): string[] | undefined => {
    const include = [...needed].filter(
      (name) => !left.includes(name) && !parts.some(({ column }) => column === name),
    );
    const isSmall = include.length <= MAX_INCLUDED && needed.size < table.columns.length;
    return include.length > 0 && isSmall && parts.every(({ column }) => column !== undefined)
      ? include
      : undefined;
  };
  const shapesOf = (among: readonly Test[]): Sketch[] => {
    const equal = keysOf(among, 'equal');
    const [range] = keysOf(among, 'among', 'range', 'prefix');
    const lead = (what: string): string =>
      equal.length > 0 ? `Equality first, then ${what}` : `Follows ${what}`;
    const shapes = [
      ...(order.length > 0 ? [{ parts: [...equal, ...order], reason: lead('the sort order') }] : []),
      ...(range ? [{ parts: [...equal, range], reason: lead('the range') }] : []),
    ];
    return [
      ...shapes,
      ...(range || equal.length === 0 ? [] : [{ parts: equal, reason: 'Serves the equality' }]),
    ].map((shape) => ({ ...shape, parts: withoutRepeats(shape.parts) }));
  };

  const plain = shapesOf(firm);
  for (const sketch of plain.slice(0, 2)) {
    yield sketch;
    const include = sketch === plain[0] ? covering(sketch.parts) : undefined;
    if (include)
      yield { ...sketch, include, reason: `${sketch.reason}; covers the query, so the table is not read` };
  }
  const fixed = firm.filter((test) => isFixed(test, table, typedSql));
  const [rest] = shapesOf(firm.filter((test) => !fixed.includes(test)));
  if (fixed[0]) {
    const parts = rest?.parts ?? [fixed[0].key];
    const where = fixed.map(({ sql }) => sql).join(' AND ');
    yield {
      parts,
      where,
      include: covering(parts, columnNames(where)),
      reason: 'Partial: holds only the rows that the query always asks for',
    };
  }
  const joined = withoutRepeats(keysOf(firm, 'join'));
  for (const key of joined) {
    yield {
      parts: withoutRepeats([key, ...keysOf(firm, 'equal'), ...(plain.length > 0 ? [] : order)]),
      reason: 'Serves the join',
    };
  }
  for (const test of tests) {
    const { kind, key, alternative } = test;
    const isRange = table.columns.some(
      ({ name, type }) => name === key.column && typeFamily(type) === 'range',
    );
    if (kind === 'part')
      yield {
        method: 'gin',
        parts: [{ ...key, opclass: 'gin_trgm_ops' }],
        reason: 'Trigrams serve a pattern that has no fixed start',
      };
    else if (kind === 'contains')
      yield { method: isRange ? 'gist' : 'gin', parts: [key], reason: 'Serves containment and overlap' };
    else if (alternative && kind !== 'other')
      yield { parts: [btreeKey(test)], reason: 'Serves one side of the OR' };
  }
}

function btreeKey({ kind, key }: Test): TableIndexPart {
  return kind === 'prefix' ? { ...key, opclass: 'text_pattern_ops' } : key;
}

function withoutRepeats(parts: readonly TableIndexPart[]): TableIndexPart[] {
  return parts.filter(
    (part, at) => parts.findIndex(({ column, sql }) => column === part.column && sql === part.sql) === at,
  );
}

/** A test for NULL, of a flag, or of a state against a value that is spelled out in the query. */
function isFixed({ kind, key, sql }: Test, table: Table | View, typedSql: string): boolean {
  const type = table.columns.find(({ name }) => name === key.column)?.type;
  if (sql === undefined || !type || sql.includes('subplan()') || !['equal', 'among', 'other'].includes(kind))
    return false;
  const constants = tokenize(sql).filter((token) => token.kind === 'string' || token.kind === 'number');
  if (constants.length === 0)
    return (
      !sql.includes('(') &&
      !new RegExp(`${key.column?.replace(/\W/g, '.') ?? ''}"?\\s*=\\s*[:$]`, 'i').test(typedSql)
    );
  const isState = type.kind === 'enum' || /status|state|type|kind/i.test(key.column ?? '');
  const typed = new Set(
    tokenize(typedSql).flatMap((token) =>
      token.kind === 'string' || token.kind === 'number' ? token.value : [],
    ),
  );
  return (
    isState &&
    constants.every(
      ({ value }) =>
        typed.has(value) ||
        value
          .replace(/^{|}$/g, '')
          .split(',')
          .every((item) => typed.has(item)),
    )
  );
}

function foreignKeySketches({ triggers, root }: Plan, schema: Schema): { table: Table; sketch: Sketch }[] {
  const fired = new Set(root.label === 'Insert' ? [] : triggers.map(({ name }) => name));
  return schema.tables.flatMap((table) =>
    table.foreignKeys
      .filter(
        ({ name, target }) =>
          fired.has(name) && (target.name === root.relation?.name || table.name !== root.relation?.name),
      )
      .map(({ name, columns }) => ({
        table,
        sketch: {
          parts: columns.map((column) => ({ column })),
          reason: `Finds the rows that refer through ${name}`,
          forTrigger: true,
        },
      })),
  );
}

type IndexShape = Pick<TableIndex, 'method' | 'parts' | 'include' | 'where'>;

function indexesOf(table: Table | View): (IndexShape & { name: string })[] {
  const keys = 'uniques' in table ? [...(table.primaryKey ? [table.primaryKey] : []), ...table.uniques] : [];
  return [
    ...table.indexes,
    ...keys.map(({ name, columns, include }) => ({
      name,
      include,
      method: 'btree',
      parts: columns.map((column) => ({ column })),
    })),
  ];
}

function serves(existing: IndexShape, wanted: IndexShape): boolean {
  const holds = (name: string): boolean =>
    existing.parts.some(({ column }) => column === name) || (existing.include ?? []).includes(name);
  return (
    existing.method === wanted.method &&
    existing.where === wanted.where &&
    wanted.parts.every(
      (part, at) => existing.parts[at] && indexPartSql(existing.parts[at]) === indexPartSql(part),
    ) &&
    (wanted.include ?? []).every(holds)
  );
}

function freeName(
  table: QualifiedName,
  { parts, include, where }: Omit<IndexShape, 'method'>,
  taken: Set<string>,
): string {
  const stem = [table.name, ...parts.flatMap(({ column, sql }) => column ?? columnNames(sql))].join('_');
  for (let count = 0; ; count++) {
    const ending = `${where ? '_partial' : include ? '_covering' : ''}_idx${count || ''}`;
    const name = cutIdentifier(stem, 63 - ending.length) + ending;
    if (taken.has(name)) continue;
    taken.add(name);
    return name;
  }
}
