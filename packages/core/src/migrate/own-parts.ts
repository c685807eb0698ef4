import type { Compilation } from '../mapping/mapping';
import { DEFAULT_SCHEMA, quoteQualified, type Table } from '../postgres';

/**
 * Two versions without the tables that a migration must leave alone: those that are outside in the new one, and those
 * that were outside and are no longer drawn. A table that has stopped being outside is there already, and is altered.
 */
export function ownParts(from: Compilation, to: Compilation): [Compilation, Compilation] {
  const outside = [...from.schema.tables, ...to.schema.tables].filter((table) => table.outside);
  if (outside.length === 0) return [from, to];
  const successor = (old: Table): Table | undefined =>
    to.schema.tables.find(({ origin, role }) => origin === old.origin && role === old.role) ??
    to.schema.tables.find((table) => quoteQualified(table) === quoteQualified(old));
  const foreign = new Set([
    ...from.schema.tables.filter((old) => (successor(old) ?? old).outside),
    ...to.schema.tables.filter((table) => table.outside),
  ]);
  const foreignSchemas = new Set(outside.map(({ schema }) => schema));
  foreignSchemas.delete(DEFAULT_SCHEMA);
  const ownPart = ({ schema, mapping, diagnostics }: Compilation): Compilation => ({
    schema: {
      ...schema,
      namespaces: schema.namespaces.filter(({ name }) => !foreignSchemas.has(name)),
      tables: schema.tables.filter((table) => !foreign.has(table)),
    },
    mapping: { ...mapping, classes: mapping.classes.filter(({ table }) => !foreign.has(table)) },
    diagnostics,
  });
  return [ownPart(from), ownPart(to)];
}
