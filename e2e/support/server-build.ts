import { execFileSync } from 'node:child_process';
import { inRoot } from '../../scripts/build/root';

/** The tests drive the production build. `ENTIFORM_BUILD_KEEP=1` takes the last one as it is. */
export default function build(): void {
  if (process.env.ENTIFORM_BUILD_KEEP) return;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', '--if-stale'], {
    cwd: inRoot(),
    stdio: 'inherit',
  });
}
