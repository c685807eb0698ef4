import { randomBytes } from 'node:crypto';
import { ddlStatements, map, parseDiagramFile, serializeDiagram, type Diagram } from '@entiform/core';
import { withClient, withDatabase } from '@entiform/postgres';
import { describeCatalog, dumpSchema } from './describe-database';
import { runStatements, type Failure } from './load-script';

export interface Server {
  /** A superuser's, on a server that holds nothing of value. */
  url: string;
  pgDump?: string;
}

export interface Built {
  failures: Failure[];
  catalog: string[];
  dump: string[];
}

/** Builds a database from scripts, each on its own connection, and describes it. `inspect` may look at it too. */
export async function build(
  server: Server,
  scripts: readonly (readonly string[])[],
  inspect?: (url: string) => Promise<void>,
): Promise<Built> {
  const name = `round_trip_${randomBytes(8).toString('hex')}`;
  const url = withDatabase(server.url, name);
  await withClient(server.url, (client) => client.query(`CREATE DATABASE ${name} TEMPLATE template0`));
  try {
    const failures: Failure[] = [];
    for (const statements of scripts) failures.push(...(await runStatements(url, statements)));
    await inspect?.(url);
    return {
      failures,
      catalog: await withClient(url, describeCatalog),
      dump: server.pgDump ? await dumpSchema(server.pgDump, url) : [],
    };
  } finally {
    await withClient(server.url, (client) => client.query(`DROP DATABASE ${name} WITH (FORCE)`));
  }
}

/** The DDL of a diagram that has been saved and opened again, as it is between `import` and `export`. */
export function exportedStatements(diagram: Diagram): string[] {
  return ddlStatements(map(parseDiagramFile(serializeDiagram(diagram))).schema).map(({ sql }) => sql);
}
