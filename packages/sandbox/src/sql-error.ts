import type { SqlError } from '@entiform/api';
import { tokenize, type Id, type Statement } from '@entiform/core';
import pg from 'pg';
import { Stopped } from './stopped';

const ADMIN_SHUTDOWN = '57P01';
const TYPE_EXTENSIONS = new Map([
  ...['vector', 'halfvec', 'sparsevec'].map((type) => [type, 'vector'] as const),
  ...['geometry', 'geography', 'raster'].map((type) => [type, 'postgis'] as const),
]);

/** An error that one statement caused and the session survives, as opposed to a limit or a lost connection. */
export function isRefusal(error: unknown): error is pg.DatabaseError {
  return error instanceof pg.DatabaseError && !/^(?:08|57|53[^4])/.test(error.code ?? '');
}

/** The failure of the statement `sql`, as the user sees it. Anything that is not their SQL's doing is thrown on. */
export function sqlError(error: unknown, sql: string, place = (offset: number) => offset): SqlError {
  if (error instanceof Stopped) return { message: error.message };
  if (!(error instanceof pg.DatabaseError)) throw error;
  const { message, code, detail, hint, schema, table, column, constraint } = error;
  if (code === ADMIN_SHUTDOWN)
    return { message: 'Stopped: the sandbox was rebuilt or migrated, or its session was ended.', code };
  // PostgreSQL counts characters from 1; JavaScript counts UTF-16 units from 0.
  const before =
    error.position &&
    Array.from(sql)
      .slice(0, Number(error.position) - 1)
      .join('');
  const position = before === undefined ? undefined : place(before.length);
  return {
    message,
    code,
    detail,
    hint,
    position,
    schema,
    table,
    column,
    constraint,
    ...missingExtension(message),
  };
}

/** PostgreSQL's own advice is to install it on the server, which a sandbox's user cannot do. */
function missingExtension(message: string): Partial<SqlError> {
  const [, name] =
    /^(?:extension|permission denied to create extension) "(.+)"(?: is not available)?$/.exec(message) ?? [];
  const [, type = ''] = /^type "(?:.+\.)?(\w+)" does not exist$/.exec(message) ?? [];
  const extension = name ?? TYPE_EXTENSIONS.get(type);
  const advice = message.startsWith('permission')
    ? 'Only a superuser may create it, so no sandbox can.'
    : 'To use it, point SANDBOX_DATABASE_URL at a PostgreSQL that has it and trusts it.';
  return extension === undefined
    ? {}
    : { detail: undefined, hint: `The sandbox lacks the extension ${extension}. ${advice}` };
}

/** The element that an error in `statement` comes from: by its position, else by a name in its message. */
export function elementAtFault({ sql, origin, spans = [] }: Statement, { position, message }: SqlError): Id {
  const narrowest = spans.toSorted((a, b) => a.end - a.start - (b.end - b.start));
  if (position !== undefined)
    return narrowest.find(({ start, end }) => start <= position && position <= end)?.origin ?? origin;
  const named = narrowest.find(({ start, end }) => {
    const [first, second] = tokenize(sql.slice(start, end));
    const isConstraint = first?.kind === 'word' && first.value === 'constraint';
    return message.includes(
      isConstraint ? `constraint "${second?.value ?? ''}"` : `column "${first?.value ?? ''}"`,
    );
  });
  return named?.origin ?? origin;
}
