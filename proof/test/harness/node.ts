import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { OrmTarget } from '@entiform/core';

/** MikroORM 7 declares `>= 22.17.0`. */
function runsMikroOrm(node: string): boolean {
  const { stdout } = spawnSync(node, ['--version'], { encoding: 'utf8' });
  const [, major, minor] = /^v(\d+)\.(\d+)/.exec(stdout ?? '')?.map(Number) ?? [];
  return major > 22 || (major === 22 && minor >= 17);
}

/** Each Node on the path, then those that nvm keeps. */
function installedNodes({ PATH = '', NVM_DIR }: NodeJS.ProcessEnv): string[] {
  const versions = NVM_DIR && join(NVM_DIR, 'versions/node');
  const kept =
    versions && existsSync(versions) ? readdirSync(versions).map((each) => join(versions, each, 'bin')) : [];
  return [
    ...PATH.split(delimiter).filter((folder) => folder && !folder.includes('node_modules')),
    ...kept,
  ].map((folder) => join(folder, process.platform === 'win32' ? 'node.exe' : 'node'));
}

/** The Node to run an ORM under: this one, else an installed one, and only then the copy from npm. */
export function nodeFor(orm: OrmTarget, own = process.execPath, env = process.env): string {
  if (orm === 'typeorm') return own;
  const platform = `${process.platform}-${process.arch}`;
  const packaged = [`node-${platform}`, `node-bin-${platform}`].map((name) =>
    join(import.meta.dirname, '../../node_modules', name, 'bin/node'),
  );
  const found = [own, ...installedNodes(env), ...packaged].filter(existsSync).find(runsMikroOrm);
  if (!found) throw new Error('MikroORM needs Node 22.17 or later. Install one, and put it on the PATH.');
  return found;
}
