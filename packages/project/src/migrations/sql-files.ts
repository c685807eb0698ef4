import { kebabCase, printMigration, type GeneratedFile, type Migration } from '@entiform/core';
import { downSectionStart } from '@entiform/import';
import { InputError } from '../disk/input-error';
import type { MigrationFolder } from './folder';
import { nextVersion, RECENT, versionOfLast } from './version';

/** How a runner has both ways written in one file. */
interface Markers {
  up: string;
  down: string;
  /** For a runner that splits at semicolons: what starts the lines around a statement that holds one. */
  block?: string;
  /** The first lines and the start of the way down, for a migration that opens its own transaction. */
  untransacted?: [up: string, down: string];
}

const MARKERS: Markers[] = [
  {
    up: '-- +goose Up',
    down: '-- +goose Down',
    block: '-- +goose Statement',
    untransacted: ['-- +goose NO TRANSACTION\n-- +goose Up', '-- +goose Down'],
  },
  { up: '-- +migrate Up', down: '-- +migrate Down', block: '-- +migrate Statement' },
  { up: '-- migrate:up', down: '-- migrate:down' },
  { up: '-- Up Migration', down: '-- Down Migration' },
  { up: '', down: '---- create above / drop below ----' },
];

const ENDING = /(?:\/\w+|[._-]up)?\.\w+$/;
const DOWN_ENDING = /[/._-](?:down|undo|rollback|revert)\.sql$/;
const OWN_TRANSACTION = /^(?:BEGIN(?: TRANSACTION)?|START TRANSACTION);/im;

/**
 * The next migration's files, named and shaped like the last ones in the folder.
 *
 * @throws InputError if their runner could not run it.
 */
export function sqlFiles(
  { migrations, files }: MigrationFolder,
  ways: { up: Migration; down: Migration },
  { name, date }: { name: string; date: Date },
): GeneratedFile[] {
  const recent = migrations.filter(({ tool }) => tool === 'sql').slice(-RECENT);
  const paths = recent.map(({ path }) => path);
  const version = nextVersion(versionOfLast(migrations.map(({ path }) => path)) || '0000', date);
  const model = paths.at(-1) ?? '0000_name.sql';
  const ending = ENDING.exec(model)?.[0] ?? '';
  const words = model.slice(versionOfLast([...paths.slice(0, -1), model]).length, -ending.length);
  const separator = /^[-._]+/.exec(words)?.[0] ?? '_';
  const hasDashes = paths.filter((path) => /[a-z]-[a-z]/i.test(path)).length * 2 > paths.length;
  const slug = kebabCase(name).slice(0, 60) || 'migration';
  const stem = version + separator + (hasDashes || separator === '-' ? slug : slug.replaceAll('-', '_'));

  const lines = new Set(recent.flatMap(({ text }) => text.split('\n').map(plain)));
  const markers = MARKERS.find(({ up, down }) => lines.has(plain(up || down)));
  // Most runners open a transaction themselves, which a COMMIT in the file would end.
  const isBare =
    !markers && recent.filter(({ text }) => OWN_TRANSACTION.test(text)).length * 2 >= recent.length;
  const apart = [...ways.up.steps, ...ways.down.steps].find(({ standalone }) => standalone);
  if (apart && !isBare && !markers?.untransacted)
    throw new InputError(
      `This folder's runner may put a migration in a transaction, and this step needs to be outside one: ${apart.sql.split('\n')[0]}\nWrite it without the online forms, or by hand.`,
    );
  const print = (migration: Migration): string => {
    const text = printMigration(migration, {
      transaction: isBare || apart !== undefined,
      block: markers?.block,
    });
    if (downSectionStart({ text }) !== undefined)
      throw new InputError(
        'A text in the diagram has a line that a runner would take for the start of the way down.',
      );
    return text;
  };
  if (markers) {
    const [up, down] = (apart && markers.untransacted) ?? [markers.up, markers.down];
    const content = `${up}\n${print(ways.up)}\n${down}\n${print(ways.down)}`.trimStart();
    return [{ path: stem + ending, content }];
  }
  const downEnding = files.flatMap((path) => DOWN_ENDING.exec(path)?.[0] ?? []).at(-1);
  const downPath = files.some((path) => /^U\d/.test(path))
    ? stem.replace(/^V/, 'U') + ending
    : downEnding && stem + downEnding;
  return [
    { path: stem + ending, content: print(ways.up) },
    ...(downPath ? [{ path: downPath, content: print(ways.down) }] : []),
  ];
}

/** A marker's line without its options, as in `-- migrate:up transaction:false`. */
function plain(line: string): string {
  return line.toLowerCase().replace(/\s+|(?:no)?transaction\S*/g, '');
}
