import type { SqlError } from '@entiform/api';
import { tokenize, type Id, type Statement } from '@entiform/core';
import pg from 'pg';
import { Stopped } from './stopped';

const ADMIN_SHUTDOWN = '57P01';
const OUT_OF_MEMORY = '53200';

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
  // Running out of locks has the same code, and a hint of its own.
  if (code === OUT_OF_MEMORY && !hint)
    return {
      message: 'Stopped: this needs more memory than a sandbox may use. Lower work_mem, or use fewer rows.',
      code,
    };
  // PostgreSQL counts characters from 1; JavaScript counts UTF-16 units from 0.
  const before =
    error.position &&
    Array.from(sql)
      .slice(0, Number(error.position) - 1)
      .join('');
  const position = before === undefined ? undefined : place(before.length);
  return { message, code, detail, hint, position, schema, table, column, constraint };
}

/** The functions without arguments, as a trigger's is, in which an error arose, from the innermost out. */
export function routinesIn({ where = '' }: pg.DatabaseError): string[] {
  return where
    .split('\n')
    .flatMap((line) => /function (?:\S+\.)?"?([^"(]+)"?\(\) line/.exec(line)?.[1] ?? []);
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
