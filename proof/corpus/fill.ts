import { importFiles } from '@entiform/import';
import { embeddedDatabase } from '@entiform/postgres';
import { Sandboxes } from '@entiform/sandbox';
import { filesAt } from './files';

// Imports each named file, or folder of migrations, fills a sandbox with it, and lists what stood in.
// Exits 1 if a table is short of rows for a reason that needs the user.

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error('Usage: pnpm proof fill <file or folder>...');
  process.exit(2);
}

const cluster = embeddedDatabase({ kind: 'disposable' });
const sandboxes = new Sandboxes(cluster.url);
let failed = 0;
try {
  for (const path of paths) {
    const { diagram } = await importFiles(await filesAt(path));
    const result = await sandboxes.get(path).fill(diagram, { rows: 1000, seed: 1 });
    if (result.outcome !== 'applied') {
      failed++;
      console.log(
        `${path}: ${result.outcome === 'failed' ? `${result.error.message}, in ${result.sql}` : JSON.stringify(result)}`,
      );
      continue;
    }
    const { tables = [], rows = 0, milliseconds, standIns = [] } = result;
    const short = tables.filter((table) => table.remark !== undefined || table.rows < table.wanted);
    console.log(
      `${path}: ${tables.length - short.length} of ${tables.length} tables complete, ${rows} rows, ${(milliseconds / 1000).toFixed(1)} s`,
    );
    for (const table of short)
      console.log(`  ${table.table}: ${table.rows} of ${table.wanted}. ${table.remark?.message ?? ''}`);
    for (const { kind, message } of standIns) console.log(`  ${kind}: ${message}`);
    if (short.some(({ remark }) => remark?.problem ?? true) || rows === 0) failed++;
  }
} finally {
  await cluster.stop();
}
console.log(`fills: ${paths.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
