// pnpm proof typeorm FOLDER: imports the folder, and fails if its DDL builds another catalog than `synchronize` does.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { map, printDdl } from '@entiform/core';
import { importFiles, placeText } from '@entiform/import';
import { withTestDatabase } from '@entiform/postgres/testing';
import { catalogLines } from '../harness/catalog';
import { comparable, synchronize } from './synchronize';

const { values, positionals } = parseArgs({
  options: { before: { type: 'string' } },
  allowPositionals: true,
});
if (positionals.length !== 1) {
  console.error('Usage: pnpm proof typeorm FOLDER [--before FILE]');
  process.exit(2);
}
const pathOf = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);
const folder = pathOf(positionals[0]);
const before = values.before ? readFileSync(pathOf(values.before), 'utf8') : '';
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts') && !path.includes('node_modules'))
  .map((path) => ({ path, bytes: readFileSync(join(folder, path)) }));

const { diagram, report } = await importFiles(files, { from: 'typeorm' });
for (const entry of report.filter(({ problem }) => problem))
  console.log(`${placeText(entry)}: ${entry.subject}: ${entry.reason}`);
const lostViews = report.flatMap(({ subject, reason }) =>
  reason?.endsWith("Import the view's SQL.") ? subject.replace('class ', '') : [],
);
const { outside, lines } = await synchronize(folder, before, lostViews);
const theirs = comparable(lines);
const ours = await withTestDatabase(async (client) => {
  for (const sql of [before, outside, printDdl(map(diagram).schema)]) await client.query(sql);
  return comparable(await catalogLines(client));
});
const differences = [
  ...theirs.flatMap((line) => (ours.includes(line) ? [] : `only TypeORM:  ${line}`)),
  ...ours.flatMap((line) => (theirs.includes(line) ? [] : `only Entiform: ${line}`)),
];
const tables = theirs.filter((line) => line.startsWith('table ')).length;
console.log(
  [...differences, `${tables} tables, ${theirs.length} lines, ${differences.length} differences`].join('\n'),
);
process.exit(Number(differences.length > 0));
