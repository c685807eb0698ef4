import { ImportError } from '../reading/import-error';
import { asWritten } from './as-written';
import { ATTACHMENTS, DEFINITIONS, EXTENSIONS, SCHEMAS, UNREAD } from './object-queries';
import { CREATE_TABLES, SEQUENCES, TABLE_CHANGES, VIEW_COLUMNS, VIEWS } from './table-queries';

/** As much of a `pg` client as is needed. */
export interface Connection {
  query(sql: string): Promise<{ rows: unknown[] }>;
}

export interface DatabaseScript {
  name: string;
  /** Builds the database's schema, as a dump would. */
  script: string;
  /** The objects that the script leaves out. */
  unread: { type: string; identity: string }[];
}

const OLDEST_MAJOR = 15;

/** These make every name qualified and every constant read back as it was. */
const SETTINGS = `search_path = ''; standard_conforming_strings = on; quote_all_identifiers = off; datestyle = ISO;
  intervalstyle = postgres; timezone = UTC; extra_float_digits = 3; jit = off; lock_timeout = '30s'`;

/** The statements of one step's queries go in the order of their objects' ids. */
const STEPS = [
  [SCHEMAS],
  [EXTENSIONS],
  [SEQUENCES],
  [...DEFINITIONS, CREATE_TABLES, VIEW_COLUMNS],
  [VIEWS],
  ...[...TABLE_CHANGES, ...ATTACHMENTS].map((query) => [query]),
];

/** Reads the catalog, and no table's rows, in one read-only transaction. */
export async function readDatabase(connection: Connection): Promise<DatabaseScript> {
  const rows = async <Row>(sql: string): Promise<Row[]> => (await connection.query(sql)).rows as Row[];
  await connection.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  try {
    const [{ name, version } = { name: '', version: '0' }] = await rows<{ name: string; version: string }>(
      "SELECT pg_catalog.current_database() AS name, pg_catalog.current_setting('server_version_num') AS version",
    );
    const major = Math.floor(Number(version) / 10_000);
    if (major < OLDEST_MAJOR) {
      const advice = 'Import the output of "pg_dump --schema-only" instead.';
      throw new ImportError(
        'invalid',
        `The server is PostgreSQL ${major}, and pull needs ${OLDEST_MAJOR} or later. ${advice}`,
      );
    }
    await connection.query(SETTINGS.replace(/^|;/g, '$& SET LOCAL '));
    let script = '';
    for (const queries of STEPS) {
      const statements: { oid: number; sql: string }[][] = [];
      for (const query of queries) statements.push(await rows(query));
      // Of equal ids, a text search configuration follows its dictionary.
      for (const { sql } of statements.flat().sort((a, b) => a.oid - b.oid)) {
        script += `${/^CREATE OR REPLACE (?:FUNCTION|PROCEDURE)/.test(sql) ? sql.trimEnd() : asWritten(sql)};\n`;
      }
    }
    return { name, script, unread: await rows(UNREAD) };
  } finally {
    await connection.query('ROLLBACK').catch(() => undefined);
  }
}
