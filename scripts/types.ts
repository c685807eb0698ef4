import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inRoot } from './build/root';

// Each package is checked with its own globals, so that core can use neither Node's nor a browser's.
const packages = ['packages', 'apps'].flatMap((parent) =>
  readdirSync(inRoot(parent)).map((name) => `${parent}/${name}`),
);
const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

for (const folder of [...packages, 'proof', 'scripts', 'scripts/bench'].filter((each) =>
  existsSync(inRoot(each)),
)) {
  console.log(`tsc -p ${folder}`);
  const { status } = spawnSync(process.execPath, [tsc, '-p', folder], { cwd: inRoot(), stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
