import { readFile } from 'node:fs/promises';
import { importFiles } from '@entiform/import';
import { embeddedDatabase } from '@entiform/postgres';
import { Sandboxes } from '../src';

// Imports each named schema and fills a sandbox with it. Exits 1 unless every table gets all its rows.

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error('Usage: pnpm corpus:fill <file>...');
  process.exit(2);
}

const cluster = embeddedDatabase({ kind: 'disposable' });
const sandboxes = new Sandboxes(cluster.url);
let failed = 0;
try {
  for (const path of paths) {
    const { diagram } = await importFiles([{ path, bytes: await readFile(path) }]);
    const result = await sandboxes.get(path).fill(diagram, { rows: 1000, seed: 1 });
    if (result.outcome !== 'applied') {
      failed++;
      console.log(`${path}: ${result.outcome === 'failed' ? result.error.message : JSON.stringify(result)}`);
      continue;
    }
    const { tables = [], rows = 0, milliseconds } = result;
    const short = tables.filter((table) => table.remark !== undefined || table.rows < table.wanted);
    console.log(
      `${path}: ${tables.length - short.length} of ${tables.length} tables complete, ${rows} rows, ${(milliseconds / 1000).toFixed(1)} s`,
    );
    for (const table of short)
      console.log(`  ${table.table}: ${table.rows} of ${table.wanted}. ${table.remark?.message ?? ''}`);
    if (short.length > 0 || rows === 0) failed++;
  }
} finally {
  await cluster.stop();
}
console.log(`fills: ${paths.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
