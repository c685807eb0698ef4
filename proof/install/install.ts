import { existsSync } from 'node:fs';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRoot } from '../../scripts/build/root';
import { run } from './shell';

/** A folder of someone's own, with the package in its `node_modules`. */
export interface Project {
  folder: string;
  command: string;
}

export async function tarball(folder: string): Promise<string> {
  const printed = await run(inRoot(), 'npm', 'pack', '--pack-destination', folder);
  return join(folder, printed.trim().split('\n').at(-1) ?? '');
}

/** A repository of the files as they are now, committed or not. */
export async function gitUrl(folder: string): Promise<string> {
  const repository = join(folder, 'repository');
  const listed = await run(inRoot(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0'))
    if (file && existsSync(inRoot(file))) await cp(inRoot(file), join(repository, file));
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--message', 'Snapshot']])
    await run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  return `git+${pathToFileURL(repository).href}`;
}

export async function install(source: string, folder: string): Promise<Project> {
  await mkdir(folder);
  await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  return { folder, command: join(folder, 'node_modules', '.bin', 'entiform') };
}
