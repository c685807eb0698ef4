import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { OrmTarget } from '@entiform/core';
import { migrationOrder, undoesAMigration } from '@entiform/import';
import { CONFIG_FILE, type Project } from '../config/config';
import { unlessMissing } from '../disk/files';
import { InputError } from '../disk/input-error';
import { isWithin, pathFrom } from '../disk/inside';
import { foldersUnder } from '../disk/sources';
import { VERSIONED } from './version';

export type Tool = OrmTarget | 'sql';

/** A migration that is there already. */
export interface Neighbour {
  /** Of its way up, from the folder. */
  path: string;
  text: string;
  /** None for one that only takes a number, such as a Go file among SQL. */
  tool?: Tool;
}

export interface MigrationFolder {
  path: string;
  /** In the order in which they run. */
  migrations: Neighbour[];
  /** Every file's path from the folder. */
  files: string[];
}

const NAMED_FOR_MIGRATIONS = /(?:^|\/)(?:db[-_]?|sql[-_]?)?migrat(?:e|ions?)(?:\/|$)/i;
const NOT_OURS =
  /(?:^|\/)(?:tests?|__tests__|testdata|e2e|fixtures|examples?|sqlite\d?|mysql|mariadb|mssql|oracle|clickhouse)(?:\/|$)/i;
const NO_MIGRATION = /\.(?:md|txt|json|toml|map|conf|d\.ts|(?:spec|test)\.\w+)$|_test\.go$/;
const IN_OWN_FOLDER = ['up.sql', 'migration.sql', 'down.sql'];

/**
 * The folder that the configuration names, or else the only one that holds migrations, or else where they would go.
 *
 * @throws InputError if several could be meant.
 */
export async function findMigrations({ root, classes, migrations }: Project): Promise<MigrationFolder> {
  if (migrations !== undefined) return readFolder(migrations);
  const folders = await foldersUnder(root);
  const named: MigrationFolder[] = [];
  for (const folder of folders) {
    const path = pathFrom(root, folder);
    if (NAMED_FOR_MIGRATIONS.test(path) && !NOT_OURS.test(path) && !VERSIONED.test(basename(folder)))
      named.push(await readFolder(folder));
  }
  const used = named.filter((folder) => folder.migrations.some(({ tool }) => tool));
  const own = used.filter(({ path }) => classes !== undefined && isWithin(classes, path));
  const empty = named.filter(({ files }) => files.every((file) => file.startsWith('.')));
  const found = [own, used, empty].find(({ length }) => length > 0) ?? [];
  if (found.length > 1) {
    const [first, ...others] = found.map(({ path }) => pathFrom(root, path));
    const rest = others.length > 4 ? [...others.slice(0, 3), `${others.length - 3} more`] : others;
    throw new InputError(
      `Several folders hold migrations: ${[first, ...rest].join(', ')}. Name one in ${CONFIG_FILE}, as in "migrations": "${first}".`,
    );
  }
  const sources = join(root, 'src');
  return found[0] ?? readFolder(join(folders.includes(sources) ? sources : root, 'migrations'));
}

async function readFolder(path: string): Promise<MigrationFolder> {
  const files: string[] = [];
  for (const entry of (await unlessMissing(readdir(path, { withFileTypes: true }))) ?? []) {
    if (entry.isFile()) files.push(entry.name);
    else if (entry.isDirectory())
      for (const name of await readdir(join(path, entry.name))) files.push(`${entry.name}/${name}`);
  }
  const migrations: Neighbour[] = [];
  for (const file of files.sort()) {
    const [name = '', inner] = file.split('/');
    if (!VERSIONED.test(name) || NO_MIGRATION.test(file) || undoesAMigration({ path: file })) continue;
    if (inner !== undefined && !IN_OWN_FOLDER.includes(inner)) continue;
    const text = await readFile(join(path, file), 'utf8');
    migrations.push({ path: file, text, tool: toolOf(file, text) });
  }
  return { path, migrations: migrationOrder(migrations), files };
}

function toolOf(file: string, text: string): Tool | undefined {
  if (file.endsWith('.sql')) return 'sql';
  if (!/\.[cm]?[jt]s$/.test(file)) return undefined;
  if (/@mikro-orm\/|\bthis\.addSql\(/.test(text)) return 'mikroorm';
  return /\bclass [\w$]+\d{13}\b/.test(text) ? 'typeorm' : undefined;
}
