import { map, type Diagram, type Edit } from '@entiform/core';
import { findRenames } from './find-renames';

/**
 * The edits that make the views, policies, triggers and other raw statements of `before` name things as `after` does.
 * A function's body is text to PostgreSQL, so it gets a mention instead, which lint reports. The parser is loaded only
 * if there may be something to do.
 *
 * @example await renamesInSql(before, after) // with name renamed title, `SELECT name` becomes `SELECT title AS name`
 */
export async function renamesInSql(before: Diagram, after: Diagram): Promise<Edit[]> {
  const { schema } = map(before);
  const renames = findRenames(schema, map(after).schema);
  if (renames.length === 0) return [];
  return (await import('./rewrite-sql')).rewriteSql(before, schema, renames);
}
