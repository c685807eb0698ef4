import { DEFAULT_SCHEMA, type QualifiedName } from '../schema';
import { QUOTED_KEYWORDS } from './keywords';

/**
 * Quotes an identifier where PostgreSQL's own `quote_ident` would.
 *
 * @example quoteIdentifier('order') // "order"
 */
export function quoteIdentifier(name: string): string {
  return /^[a-z_][a-z0-9_]*$/.test(name) && !QUOTED_KEYWORDS.has(name)
    ? name
    : `"${name.replaceAll('"', '""')}"`;
}

/** A name with its schema, unless that is `public`. */
export function quoteQualified({ schema, name }: QualifiedName): string {
  return schema === DEFAULT_SCHEMA
    ? quoteIdentifier(name)
    : `${quoteIdentifier(schema)}.${quoteIdentifier(name)}`;
}

/**
 * A string constant, for a server with `standard_conforming_strings` on, as it is by default.
 *
 * @example quoteLiteral("it's") // 'it''s'
 */
export function quoteLiteral(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
