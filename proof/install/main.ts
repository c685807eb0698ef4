import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkApp } from './check-app';
import { checkCommands } from './check-commands';
import { checkLibrary } from './check-library';
import { gitUrl, install, tarball } from './install';

// Installs the package outside the checkout as a user would, both ways, and uses it there.

const folder = await mkdtemp(join(tmpdir(), 'entiform-package-'));

async function prove(way: string, source: (folder: string) => Promise<string>): Promise<void> {
  const start = performance.now();
  const project = await install(await source(folder), join(folder, `from ${way}`));
  await checkCommands(project);
  await checkLibrary(project);
  await checkApp(project);
  console.log(
    `From ${way}: the commands, the library and the app work (${Math.round((performance.now() - start) / 1000)} s).`,
  );
}

const results = await Promise.allSettled([prove('a git URL', gitUrl), prove('the tarball', tarball)]);
await rm(folder, { recursive: true, force: true, maxRetries: 20 });
for (const result of results) {
  if (result.status === 'fulfilled') continue;
  console.error(result.reason);
  process.exitCode = 1;
}
