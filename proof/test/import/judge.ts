// pnpm proof typeorm|mikroorm FOLDER: imports the folder, and fails if its DDL builds another catalog than the ORM does.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { map, printDdl, TARGETS, type OrmTarget } from '@entiform/core';
import { importFiles, placeText } from '@entiform/import';
import { withTestDatabase } from '@entiform/postgres/testing';
import { readManifest } from '@entiform/project';
import { catalogLines } from '../harness/catalog';
import { comparable } from './comparable';
import { mikroormSchemas } from './mikroorm-schemas';
import { synchronize } from './synchronize';

const { values, positionals } = parseArgs({
  options: { before: { type: 'string' } },
  allowPositionals: true,
});
const orm = positionals.shift() as OrmTarget;
if (positionals.length !== 1) {
  console.error(`Usage: pnpm proof ${orm} FOLDER [--before FILE]`);
  process.exit(2);
}
const pathOf = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);
const folder = pathOf(positionals[0]);
const before = values.before ? readFileSync(pathOf(values.before), 'utf8') : '';
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts') && !/node_modules|\.(?:spec|test)\.ts$/.test(path))
  .sort()
  .map((path) => ({ path, bytes: readFileSync(join(folder, path)) }));

const ormVersions = (await readManifest(folder))?.ormVersions;
const { diagram, report } = await importFiles(files, { from: orm, ormVersions });
for (const entry of report.filter(({ problem }) => problem))
  console.log(`${placeText(entry)}: ${entry.subject}: ${entry.reason}`);
const lostViews = report.flatMap(({ subject, reason }) =>
  reason?.endsWith("Import the view's SQL.") ? subject.replace('class ', '') : [],
);
const catalogAfter = (...scripts: string[]) =>
  withTestDatabase(async (client) => {
    for (const sql of [before, ...scripts]) {
      await client.query(sql).catch(({ message, position = 1 }) => {
        const near = sql.slice(Math.max(0, position - 100), Number(position) + 100);
        throw new Error(`PostgreSQL refuses the DDL: ${message}\n${near}`);
      });
    }
    return catalogLines(client);
  });
async function built() {
  if (orm === 'typeorm') return synchronize(folder, before, lostViews);
  const [sql] = await mikroormSchemas(ormVersions?.mikroorm ?? '7', [folder]);
  if (sql instanceof Error) throw sql;
  return { outside: '', lines: await catalogAfter(sql) };
}
const { outside, lines } = await built();
const theirs = comparable(lines);
const ours = comparable(await catalogAfter(outside, printDdl(map(diagram).schema)));
const differences = [
  ...theirs.flatMap((line) => (ours.includes(line) ? [] : `only ${TARGETS[orm].title}: ${line}`)),
  ...ours.flatMap((line) => (theirs.includes(line) ? [] : `only Entiform: ${line}`)),
];
const tables = theirs.filter((line) => line.startsWith('table ')).length;
console.log(
  [...differences, `${tables} tables, ${theirs.length} lines, ${differences.length} differences`].join('\n'),
);
process.exit(Number(differences.length > 0));
