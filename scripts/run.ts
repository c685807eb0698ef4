import { spawnSync } from 'node:child_process';
import { inRoot } from './build/root';

// `pnpm proof <name>` and `pnpm bench <name>`. `--help` lists the names.

type Runs = Record<string, [summary: string, command: string[]]>;

const script = (path: string): string[] => ['--import', 'tsx', path];
const suite = (config: string): string[] => ['node_modules/vitest/vitest.mjs', 'run', '--config', config];

const RUNS: Record<string, Runs> = {
  proof: {
    sql: ['Imported and exported, SQL builds the same database', script('proof/corpus/round-trip.ts')],
    ddl: ['The DDL of any imported file runs', script('proof/corpus/ddl.ts')],
    orm: ['No ORM would change the database that an SQL file builds', script('proof/test/corpus.ts')],
    update: [
      'Design edits are written into classes, and nothing else changes',
      script('proof/test/update/main.ts'),
    ],
    typeorm: [
      'Imported classes give what TypeORM builds',
      [...script('proof/test/import/judge.ts'), 'typeorm'],
    ],
    mikroorm: [
      'Imported classes give what MikroORM builds',
      [...script('proof/test/import/judge.ts'), 'mikroorm'],
    ],
    history: [
      'Between two points in a folder of migrations, ours ends where they do',
      script('proof/test/migration/history.ts'),
    ],
    fill: ['A sandbox fills every table', script('proof/corpus/fill.ts')],
    install: ['The package installs and works, from a tarball and from git', script('proof/install/main.ts')],
    team: ['Several servers work together; needs redis-server', suite('apps/server/team/vitest.config.ts')],
    soak: [
      'No saved edit is lost while servers, the store and Redis are killed',
      script('apps/server/soak/soak.ts'),
    ],
    memory: [
      'Too many large diagrams are refused, and the server lives',
      script('apps/server/soak/memory-cap.ts'),
    ],
    extensions: [
      'Real pgvector and PostGIS; needs ENTIFORM_POSTGRES_BIN',
      suite('packages/sandbox/extensions/vitest.config.ts'),
    ],
  },
  bench: {
    editor: ['The editor, in a browser', script('bench/editor.ts')],
    cli: ['The command', script('bench/cli.ts')],
    apply: ['Building a sandbox', script('bench/apply.ts')],
    fill: ['Test data and index advice', script('bench/fill.ts')],
    project: ['An open project of 200 entities', script('bench/project.ts')],
    live: ['Many editors at once', script('bench/live.ts')],
  },
};

const [group = '', ...words] = process.argv.slice(2);
const runs = RUNS[group] ?? {};
// A benchmark with no name is the editor's.
if (group === 'bench' && words[0] !== '--help' && !Object.hasOwn(runs, words[0] ?? ''))
  words.unshift('editor');
const [name = '', ...args] = words;
const [, command] = (Object.hasOwn(runs, name) && runs[name]) || [];
if (command)
  process.exitCode =
    spawnSync(process.execPath, [...command, ...args], { cwd: inRoot(), stdio: 'inherit' }).status ?? 1;
else {
  console.error(`Usage: pnpm ${group} <name> [arguments]\n`);
  for (const [each, [summary]] of Object.entries(runs)) console.error(`  ${each.padEnd(11)} ${summary}`);
  process.exitCode = 2;
}
