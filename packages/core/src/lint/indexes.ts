import { locate, type Diagnostic, type Diagram, type Fix, type Id } from '../diagram';
import type { Table, TableIndex, TableIndexPart, TableKey } from '../postgres';

interface PlainIndex {
  columns: string[];
  unique?: boolean;
  deferrable?: string;
}

/**
 * The keys and indexes that cover every row by plain columns. With `notNull`, an index that leaves out only the rows
 * where one of those columns is NULL counts too.
 */
export function plainIndexes(table: Table, notNull: readonly string[] = []): PlainIndex[] {
  const skipsOnlyNulls = (where: string): boolean =>
    notNull.includes(/^\(*"?(\w+)"? is not null\)*$/i.exec(where)?.[1] ?? '');
  return [
    ...keysOf(table).map((key) => ({ ...key, unique: true })),
    ...table.indexes
      .filter(
        ({ method, where }) => (method === 'btree' || method === 'hash') && (!where || skipsOnlyNulls(where)),
      )
      .map(({ parts, unique }) => ({ unique, columns: parts.map(({ column }) => column ?? '') })),
  ];
}

function keysOf({ primaryKey, uniques }: Table): TableKey[] {
  return primaryKey ? [primaryKey, ...uniques] : uniques;
}

function allIndexes(table: Table): TableIndex[] {
  return [
    ...keysOf(table).map((key) => ({
      ...key,
      method: 'btree',
      unique: true,
      parts: key.columns.map((column) => ({ column })),
    })),
    ...table.indexes,
  ];
}

export function* lintIndexes(table: Table): Generator<Diagnostic> {
  const [first, ...more] = [...allIndexes(table), ...table.exclusions].filter(({ clustered }) => clustered);
  for (const { origin, name } of more) {
    const message = `Table ${table.name} can be clustered on one index, so of ${first?.name} and ${name} only the last counts.`;
    const fix: Fix = {
      label: `Do not cluster on ${name}`,
      edits: [{ op: 'update', id: origin, patch: { clustered: undefined } }],
    };
    yield { severity: 'warning', code: 'two-clustered-indexes', element: origin, message, fix };
  }
  for (const index of table.indexes) {
    const why = unsupported(index);
    if (why)
      yield {
        severity: 'error',
        code: 'bad-index',
        element: index.origin,
        message: `Index ${index.name} ${why}.`,
      };
  }
}

export function* doubtfulIndexes(diagram: Diagram, table: Table): Generator<Diagnostic> {
  if (table.partitionOf) return;
  const indexes = allIndexes(table);
  const shapes = indexes.map((index) => index.parts.map(partShape).join());
  for (const [at, index] of indexes.entries()) {
    const shape = shapes[at] ?? '';
    const wider = indexes.find((other, otherAt) => {
      const same = shapes[otherAt] === shape;
      if (otherAt === at || other.method !== index.method || other.where !== index.where) return false;
      if (!(index.include ?? []).every((name) => other.include?.includes(name))) return false;
      if (index.unique)
        return same && otherAt < at && other.unique && other.nullsNotDistinct === index.nullsNotDistinct;
      return same
        ? otherAt < at || other.unique
        : index.method === 'btree' && shapes[otherAt]?.startsWith(`${shape},`);
    });
    const list = locate(diagram, index.origin)?.list;
    // The discriminator's index is not the user's to remove.
    if (wider && list !== 'entities')
      yield redundant(index, wider, list === 'indexes' || list === 'constraints');
    if (index.unique) yield* nullableUnique(table, index, list === 'indexes' || list === 'constraints');
  }
}

function partShape({ column, sql, descending, nulls, opclass, collation }: TableIndexPart): string {
  return JSON.stringify([
    column ?? sql,
    descending ?? false,
    nulls ?? (descending ? 'first' : 'last'),
    opclass,
    collation,
  ]);
}

function unsupported({ method, unique, include, parts, clustered, where }: TableIndex): string | undefined {
  if (clustered && (where || ['hash', 'gin', 'brin', 'spgist'].includes(method)))
    return `cannot be clustered on, being ${where ? 'partial' : method}`;
  if (!['hash', 'gin', 'gist', 'spgist', 'brin'].includes(method)) return undefined;
  if (unique) return `cannot be unique, as only btree can and it is ${method}`;
  if (parts.some(({ descending, nulls }) => descending ?? nulls))
    return `cannot have an order, as only btree can and it is ${method}`;
  if (include?.length && method !== 'gist' && method !== 'spgist')
    return `cannot include columns, being ${method}`;
  return parts.length > 1 && (method === 'hash' || method === 'spgist')
    ? `can have only one column, being ${method}`
    : undefined;
}

function redundant({ origin, name, parts }: TableIndex, wider: TableIndex, removable: boolean): Diagnostic {
  const relation = wider.parts.length === parts.length ? 'repeats' : 'is the leftmost part of';
  return {
    severity: 'warning',
    code: 'redundant-index',
    element: origin,
    message: `${name} ${relation} ${wider.name}, so it slows writes and adds little.`,
    ...(removable && { fix: { label: 'Delete it', edits: [{ op: 'remove', id: origin }] } }),
  };
}

function* nullableUnique(
  table: Table,
  { origin, name, parts, nullsNotDistinct, where }: TableIndex,
  isOwnElement: boolean,
): Generator<Diagnostic> {
  const nullable = table.columns.find(
    (column) => column.nullable && parts.some((part) => part.column === column.name),
  );
  if (!nullable || nullsNotDistinct || where) return;
  // An optional one-to-one means just that: any number of rows without a partner.
  if (nullable.path.includes(`${origin}/`)) return;
  yield {
    severity: 'warning',
    code: 'nullable-unique',
    element: origin,
    message: `${name} lets any number of rows through where ${nullable.name} is NULL, as NULLs count as distinct.`,
    ...(isOwnElement && { fix: treatNullsAsEqual(origin) }),
  };
}

function treatNullsAsEqual(id: Id): Fix {
  return { label: 'Treat NULLs as equal', edits: [{ op: 'update', id, patch: { nullsNotDistinct: true } }] };
}
