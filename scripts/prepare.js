import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

// Builds the package when it is packed, or installed from a git URL. It is plain JavaScript, since it may have to
// install the workspace first: npm knows only the root's dependencies.

const { npm_execpath: caller = '', npm_command: command } = process.env;

function run(...args) {
  // `npm install --global` would otherwise make these global too.
  const env = { ...process.env, CI: 'true', npm_config_global: 'false', npm_config_location: 'project' };
  const { status } = spawnSync(process.execPath, args, { env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const byNpm = basename(caller).startsWith('npm');
if (byNpm && !existsSync('node_modules/.pnpm')) {
  const { pnpm } = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies;
  run(
    caller,
    'exec',
    '--yes',
    '--',
    `pnpm@${pnpm}`,
    'install',
    '--frozen-lockfile',
    '--filter=!@entiform/bench',
    '--filter=!@entiform/proof',
    '--filter=!@entiform/proof-older',
  );
}
if (byNpm || command === 'pack' || command === 'publish')
  run('--import', 'tsx', 'scripts/build.ts', 'cli', 'web', 'library', '--if-stale');
