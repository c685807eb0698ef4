import {
  DEFAULT_SCHEMA,
  extensionType,
  findType,
  tokenize,
  typeFamily,
  type ColumnType,
  type Schema,
  type Table,
} from '../../postgres';

export function extensions(schema: Schema): Schema['extensions'] {
  const needed = new Map<string, string>();
  for (const { origin, name } of schema.tables.flatMap((table) => extensionsOf(table, schema)))
    if (!needed.has(name)) needed.set(name, origin);
  for (const { sql } of needed.size > 0 ? schema.rawStatements : []) {
    if (/create\s+extension/i.test(sql)) for (const { value } of tokenize(sql)) needed.delete(value);
  }
  return Array.from(needed, ([name, origin]) => ({ origin, name }));
}

/** Scalar types have no GiST or GIN operator class of their own. */
const SCALAR_FAMILIES = new Set([
  'integer',
  'decimal',
  'float',
  'text',
  'boolean',
  'uuid',
  'date',
  'time',
  'timestamp',
  'interval',
  'binary',
]);

/** One whose type is named with a schema is left to whoever put it there. */
function extensionOf(type: ColumnType, { tables, views, rawStatements }: Schema): string | undefined {
  if (type.kind === 'builtin') return findType(type.name)?.extension;
  const known = extensionType(type);
  if (!known || (known.schema ?? DEFAULT_SCHEMA) !== DEFAULT_SCHEMA) return undefined;
  const creation = new RegExp(`^\\s*create\\s+(?:type|domain)\\s+(?:\\S+\\.)?"?${known.name}\\b`, 'i');
  const isOwn =
    [...tables, ...views].some(({ name }) => name === known.name && known.modifiers.length === 0) ||
    rawStatements.some(({ sql }) => creation.test(sql));
  return isOwn ? undefined : known.extension;
}

function extensionsOf(table: Table, schema: Schema): Schema['extensions'] {
  if (table.outside) return [];
  const ofColumns = table.columns.map(({ origin, type }) => ({ origin, name: extensionOf(type, schema) }));
  const ofIndexes = [...table.indexes, ...table.exclusions].flatMap(({ origin, method, parts }) =>
    parts.map(({ column, opclass }) => {
      if (opclass) return { origin, name: /^(gin|gist)_trgm_ops\b/.test(opclass) ? 'pg_trgm' : undefined };
      const type =
        method === 'gist' || method === 'gin'
          ? table.columns.find(({ name }) => name === column)?.type
          : undefined;
      const isScalar =
        type && ((type.kind === 'enum' && !type.array) || SCALAR_FAMILIES.has(typeFamily(type) ?? ''));
      return { origin, name: isScalar ? `btree_${method}` : undefined };
    }),
  );
  return [...ofColumns, ...ofIndexes].flatMap(({ origin, name }) => (name ? [{ origin, name }] : []));
}
