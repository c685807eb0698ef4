import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { map, printDbml, printDdl, type Diagram } from '@entiform/core';
import { importFiles, isImportable, placeText } from '@entiform/import';
import { withTestDatabase } from '@entiform/postgres/testing';
import { filesAt } from './files';

const USAGE = `Usage: pnpm proof ddl <file or folder>... [--strict]

Imports each file or folder of DBML or entity code, runs its DDL on an embedded PostgreSQL, and counts what that made.
DBML must also give the same counts after it is exported and imported again.

  --strict  Fail on any problem in the report, too`;

const OWN = "relnamespace NOT IN ('pg_catalog'::regnamespace, 'information_schema'::regnamespace)";
const COUNTS = `
  WITH t AS (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p') AND ${OWN})
  SELECT format('%s tables, %s columns, %s foreign keys, %s indexes', (SELECT count(*) FROM t),
    (SELECT count(*) FROM pg_attribute JOIN t ON oid = attrelid WHERE attnum > 0),
    (SELECT count(*) FROM pg_constraint JOIN t ON t.oid = conrelid WHERE contype = 'f'),
    (SELECT count(*) FROM pg_index JOIN t ON oid = indrelid)) AS counts`;

function countsOf(diagram: Diagram): Promise<string> {
  return withTestDatabase(async (client) => {
    await client.query(printDdl(map(diagram).schema));
    return (await client.query<{ counts: string }>(COUNTS)).rows[0]?.counts ?? '';
  });
}

async function check(path: string, strict: boolean): Promise<void> {
  const { diagram, format, report } = await importFiles(await filesAt(path, isImportable));
  const problems = report.filter(({ problem }) => problem);
  const entities = diagram.entities.filter(({ kind }) => kind === 'entity').length;
  const counts = await countsOf(diagram);
  console.log(`${path}: ${format}, ${entities} entities, ${counts}, ${problems.length} problems`);
  for (const entry of strict ? problems : []) console.log(`  ${placeText(entry)}: ${entry.reason ?? ''}`);
  if (strict && problems.length > 0) throw new Error('The report has problems.');
  if (format !== 'dbml') return;
  const bytes = new TextEncoder().encode(printDbml(map(diagram).schema));
  const again = await countsOf((await importFiles([{ path: 'exported.dbml', bytes }])).diagram);
  if (again !== counts) throw new Error(`Its export gives ${again}.`);
}

const { values, positionals } = parseArgs({
  options: { strict: { type: 'boolean', default: false } },
  allowPositionals: true,
});
let failed = false;
if (positionals.length === 0) console.error(USAGE);
for (const path of positionals) {
  await check(resolve(process.env.INIT_CWD ?? '', path), values.strict).catch((error: unknown) => {
    console.error(`${path}: ${error instanceof Error ? error.message : String(error)}`);
    failed = true;
  });
}
process.exit(positionals.length === 0 ? 2 : Number(failed));
