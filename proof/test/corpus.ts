// pnpm corpus:orm FILE...: imports each SQL file, and fails if either ORM would change the database that it builds.
import { resolve } from 'node:path';
import { runSuite } from './harness/run';
import { ORMS } from './harness/subject';

const allowsPredicted = process.argv.includes('--allow-predicted');
const files = process.argv.slice(2).filter((each) => each !== '--allow-predicted');
if (files.length === 0) {
  console.error('Usage: pnpm corpus:orm [--allow-predicted] FILE...');
  process.exit(2);
}
const suite = new URL('corpus-subjects.ts', import.meta.url).href;
const args = files.map((file) => resolve(process.env.INIT_CWD ?? '.', file));
const results = await Promise.all(ORMS.map((orm) => runSuite({ orm, suite, args })));
for (const [at, { verdicts }] of results.entries()) {
  for (const { name, failures, drift, notes } of verdicts) {
    // A table that is left out of the diff could hide drift.
    const hidden = notes.includes('table-left-out') ? ['A table is left out of the diff'] : [];
    const faults = allowsPredicted ? failures : [...failures, ...drift, ...hidden];
    console.log(
      `${faults.length > 0 ? 'FAIL' : 'ok  '} ${ORMS[at]} ${name}: ${drift.length} pending statements; notes: ${notes.join(', ') || 'none'}`,
    );
    for (const fault of faults) console.log(`     ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  }
}
