import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { inRoot } from './build/root';

// A project checks the source that it imports too, so these cover every package. The first has no Node globals, and so
// keeps them out of the packages that the browser runs.
const LANES = [['apps/web'], ['tsconfig.node.json', 'bench']];
const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));

await Promise.all(
  LANES.map(async (projects) => {
    for (const project of projects) {
      console.log(`tsc -p ${project}`);
      const child = spawn(process.execPath, [tsc, '-p', project], { cwd: inRoot(), stdio: 'inherit' });
      const [status] = (await once(child, 'close')) as [number | null];
      if (status !== 0) process.exitCode = 1;
    }
  }),
);
