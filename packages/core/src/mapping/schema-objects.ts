import {
  cutIdentifier,
  DEFAULT_SCHEMA,
  extensionType,
  findType,
  tokenize,
  typeFamily,
  type ColumnType,
  type Schema,
  type SchemaSequence,
  type Table,
  type View,
} from '../postgres';
import { nameOf, qualify, report, type Context } from './context';
import { entriesAt } from './slots';

// The objects around the tables: views, sequences, schemas and extensions.

export function views(context: Context): View[] {
  return context.allUnits.flatMap(({ mapped: { role, entity, table } }) => {
    if (role !== 'view') return [];
    const { origin, schema, name, comment, columns, indexes } = table;
    return [
      { origin, schema, name, ...(comment ? { comment } : {}), sql: '', ...entity?.view, columns, indexes },
    ];
  });
}

export function sequences(context: Context): SchemaSequence[] {
  return context.diagram.sequences.map(({ id, name, schema, description, ownedBy, ...options }) => {
    const sequence: SchemaSequence = {
      origin: id,
      ...qualify(schema, name),
      ...(description ? { comment: description } : {}),
      ...options,
    };
    if (!ownedBy) return sequence;
    const owner = context.units.get(ownedBy.entity);
    const [entry] = owner?.mapped.role === 'entity' ? entriesAt(owner.draft, ownedBy.column) : [];
    if (owner && entry)
      return { ...sequence, ownedBy: { table: nameOf(owner.draft.table), column: entry.column.name } };
    report(context, {
      severity: 'warning',
      code: 'dangling-reference',
      element: id,
      message: `Sequence ${name} is owned by a column that does not exist.`,
      fix: { label: 'Clear the owner', edits: [{ op: 'update', id, patch: { ownedBy: undefined } }] },
    });
    return sequence;
  });
}

export function namespaces({ diagram, schema }: Context): Schema['namespaces'] {
  const byName = new Map<string, Schema['namespaces'][number]>();
  for (const { id, name, description } of diagram.namespaces) {
    if (name === DEFAULT_SCHEMA && !description) continue;
    byName.set(cutIdentifier(name), {
      origin: id,
      name: cutIdentifier(name),
      ...(description ? { comment: description } : {}),
    });
  }
  for (const { origin, schema: name } of [
    ...schema.enums,
    ...schema.sequences,
    ...schema.tables,
    ...schema.views,
  ]) {
    if (name !== DEFAULT_SCHEMA && !byName.has(name)) byName.set(name, { origin, name });
  }
  // Where an outside table is, so is its schema.
  for (const { outside, schema: name } of schema.tables)
    if (outside && name !== DEFAULT_SCHEMA) byName.delete(name);
  // Hosted platforms come with the schema in which they keep extensions.
  for (const { sql } of diagram.rawStatements) {
    const words = /^create\s+extension\b/i.test(sql) ? tokenize(sql).map(({ value }) => value) : [];
    const home = words.includes('schema') && byName.get(words[words.indexOf('schema') + 1] ?? '');
    if (home) home.mayExist = true;
  }
  return [...byName.values()];
}

export function extensions({ schema }: Context): Schema['extensions'] {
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
