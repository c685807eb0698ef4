// pnpm proof update FOLDER...: makes random design edits to the classes in each folder, in memory, and judges each update.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { classesIn, proveUpdates, type Outcome } from './prove-updates';

const { values, positionals } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    edits: { type: 'string', default: '100' },
    diffs: { type: 'boolean', default: false },
    'no-types': { type: 'boolean', default: false },
  },
  allowPositionals: true,
});
if (positionals.length === 0) {
  console.error('Usage: pnpm proof update FOLDER... [--seed N] [--edits N] [--diffs] [--no-types]');
  process.exit(2);
}

function diffOf({ before, after }: Outcome): string {
  const scratch = mkdtempSync(join(tmpdir(), 'entiform-diff-'));
  const parts = [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .map((path) => {
      for (const [name, files] of Object.entries({ before, after }))
        writeFileSync(join(scratch, name), files.get(path) ?? '');
      const { stdout } = spawnSync('git', ['diff', '--no-index', '-U1', 'before', 'after'], {
        cwd: scratch,
        encoding: 'utf8',
      });
      return `${path}\n${stdout.slice(stdout.indexOf('@@')).replace(/^@@.*/gm, '@@')}`;
    });
  rmSync(scratch, { recursive: true });
  return parts.join('');
}

for (const named of positionals) {
  const folder = resolve(process.env.INIT_CWD ?? '.', named);
  const files = await classesIn(folder);
  const counts = { left: 0, listed: 0, failed: 0 };
  for await (const outcome of proveUpdates(
    folder,
    files,
    Number(values.seed),
    Number(values.edits),
    !values['no-types'],
  )) {
    const { edit, left, listed, faults } = outcome;
    counts.left += Number(left.length > 0);
    counts.listed += Number(listed > 0);
    counts.failed += Number(faults.length > 0);
    const lines = [...left.map((line) => `  left: ${line}`), ...faults.map((line) => `  FAULT: ${line}`)];
    if (lines.length > 0 || values.diffs) console.log([`${named}: ${edit}`, ...lines].join('\n'));
    if (faults.length > 0 || values.diffs) console.log(diffOf(outcome));
  }
  console.log(
    `${named}: ${values.edits} edits; ${counts.left} left to the user, ${counts.listed} with type errors at listed uses, ${counts.failed} failed`,
  );
  if (counts.failed > 0) process.exitCode = 1;
}
