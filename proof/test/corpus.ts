// pnpm proof orm FILE...: imports each SQL file, and fails if either ORM would change the database that it builds.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { EDITIONS, isOlder } from './harness/editions';
import { runSuite } from './harness/run';

const { values, positionals: files } = parseArgs({
  options: {
    'allow-predicted': { type: 'boolean' },
    older: { type: 'boolean' },
    outside: { type: 'string' },
  },
  allowPositionals: true,
});
if (files.length === 0) {
  console.error('Usage: pnpm proof orm [--older] [--allow-predicted] [--outside FILE] FILE...');
  process.exit(2);
}
const suite = new URL('corpus-subjects.ts', import.meta.url).href;
const pathOf = (file: string) => resolve(process.env.INIT_CWD ?? '.', file);
const args = [files.map(pathOf), values.outside && pathOf(values.outside)];
const editions = EDITIONS.filter((each) => isOlder(each) === (values.older ?? false));
const results = await Promise.all(editions.map((each) => runSuite({ ...each, suite, args })));
for (const [at, { verdicts }] of results.entries()) {
  for (const { name, failures, drift, adopted, notes } of verdicts) {
    // A table that is left out of the diff could hide drift.
    const hidden = notes.includes('table-left-out') ? ['A table is left out of the diff'] : [];
    const faults = values['allow-predicted'] ? failures : [...failures, ...hidden];
    console.log(
      `${faults.length > 0 ? 'FAIL' : 'ok  '} ${editions[at].orm} ${editions[at].major} ${name}: ${drift.length} pending statements${adopted > 0 ? ` (${adopted} before adopt.sql)` : ''}; notes: ${notes.join(', ') || 'none'}`,
    );
    for (const fault of faults) console.log(`     ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
}
