import { isUtf8 } from 'node:buffer';
import { quoteIdentifier } from '@entiform/core';
import { withClient } from '@entiform/postgres';
import type { InputFile } from '../../src';
import { decodeFile } from '../../src/input/decode';
import { downSectionStart, migrationOrder, undoesAMigration } from '../../src/readers/sql/script/file-order';
import { nextPiece } from '../../src/readers/sql/script/split';

export interface Failure {
  sql: string;
  message: string;
}

/** These reach beyond the one database, or only say who owns what. */
const LEFT_OUT =
  /^(?:(?:create|drop|alter)\s+(?:database|role|user|group|tablespace|system|subscription|default\s+privileges)\b(?!\s+mapping)|comment\s+on\s+database|set\s+(?:role|session\s+authorization)|alter\s[^;]*\sowner\s+to\s[^,]*$|grant\s|revoke\s)/i;

/** The statements of each file, in the order of the migrations. */
export function scriptsOf(files: readonly InputFile[]): string[][] {
  // The driver sends UTF-8, so only a UTF-8 file reaches the server byte for byte and can keep its declared encoding.
  const texts = files.map((file) => ({
    ...decodeFile(file, isUtf8(file.bytes) ? 'utf-8' : undefined),
    asIs: isUtf8(file.bytes),
  }));
  return migrationOrder(texts)
    .filter((file) => files.length === 1 || !undoesAMigration(file))
    .map((file) =>
      schemaStatements(file.text.slice(0, downSectionStart(file))).filter(
        (sql) => file.asIs || !/^set\s+client_encoding/i.test(sql),
      ),
    );
}

/** The statements of a script that bear on one database's schema: no psql commands, no data, no `DROP DATABASE`. */
function schemaStatements(script: string): string[] {
  const statements: string[] = [];
  for (let piece = nextPiece(script, 0); piece; piece = nextPiece(script, piece.end)) {
    const sql = script.slice(piece.start, piece.end);
    if (piece.kind === 'statement' && !LEFT_OUT.test(sql)) statements.push(sql);
  }
  return statements;
}

/** Runs statements on one connection and, as psql does, goes on after one that fails. */
export function runStatements(url: string, statements: readonly string[]): Promise<Failure[]> {
  return withClient(url, async (client) => {
    const failures: Failure[] = [];
    const attempt = (sql: string): Promise<string | undefined> =>
      client.query(sql).then(
        () => undefined,
        (error: unknown) => (error instanceof Error ? error.message : String(error)),
      );
    for (const sql of statements) {
      let message = await attempt(sql);
      // A policy names roles, which a dump does not create.
      for (
        let role;
        (role = /^role "(.*)" does not exist$/.exec(message ?? '')?.[1]);
        message = await attempt(sql)
      ) {
        if (await attempt(`CREATE ROLE ${quoteIdentifier(role)}`)) break;
      }
      if (message !== undefined) failures.push({ sql, message });
    }
    return failures;
  });
}
