import { execFile } from 'node:child_process';
import { posix } from 'node:path';
import { emptyDiagram, type Diagram } from '@entiform/core';
import {
  IMPORT_LIMITS,
  ImportError,
  importFiles,
  isImportable,
  placeText,
  type ImportResult,
  type InputFile,
} from '@entiform/import';
import { displayName, InputError, readInputs } from '@entiform/project';
import { UsageError } from '../command';
import { isUrl, pull } from '../database';

export interface Side {
  diagram: Diagram;
  kind: 'diagram' | 'database' | 'source';
}

const MAX_LISTED = 10;

/** A file or folder that can be imported, a database's URL, or `git:REVISION:PATH`. */
export async function readSide(argument: string): Promise<Side> {
  if (isUrl(argument))
    return pull(argument).then(
      (result) => whole(result, 'The database', 'database'),
      (error: unknown) => {
        if (!(error instanceof ImportError && error.code === 'empty')) throw error;
        return { diagram: emptyDiagram(''), kind: 'database' };
      },
    );
  const files = argument.startsWith('git:') ? await filesInGit(argument) : await readInputs([argument]);
  const result = await importFiles(files);
  return whole(result, displayName(argument), result.format === 'diagram' ? 'diagram' : 'source');
}

function whole({ diagram, report }: ImportResult, name: string, kind: Side['kind']): Side {
  const lost = report.filter(
    ({ outcome, problem, unreadKind }) => outcome === 'skipped' && problem && !unreadKind,
  );
  if (lost.length === 0) return { diagram, kind };
  const lines = lost
    .slice(0, MAX_LISTED)
    .map((each) => `  ${placeText(each)}: ${each.subject}. ${each.reason ?? ''}`);
  const more = lost.length > MAX_LISTED ? [`  and ${lost.length - MAX_LISTED} more`] : [];
  throw new InputError(
    [`${name} could not be read whole, and what is missing would look removed:`, ...lines, ...more].join(
      '\n',
    ),
  );
}

function git(argument: string, args: string[], input = ''): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      'git',
      ['--literal-pathspecs', ...args],
      { encoding: 'buffer', maxBuffer: IMPORT_LIMITS.bytes },
      (error, stdout, stderr) => {
        if (!error) return resolve(stdout);
        const why =
          error.code === 'ENOENT'
            ? 'Git is not installed.'
            : stderr
                .toString()
                .trim()
                .replace(/^fatal: /, '') || `It is larger than ${IMPORT_LIMITS.bytes / 1024 / 1024} MB.`;
        reject(new InputError(`${argument}: ${why}`));
      },
    );
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** The path is taken from the current folder, or else from the repository's root. */
async function filesInGit(argument: string): Promise<InputFile[]> {
  const [, revision, path] = /^git:([^:-][^:]*):(.+)$/s.exec(argument) ?? [];
  if (!revision || !path)
    throw new UsageError('A version in git is written git:REVISION:PATH, such as git:main:db/migrations.');
  const list = async (...options: string[]): Promise<{ id: string; name: string }[]> =>
    (await git(argument, ['ls-tree', '-r', '-z', ...options, revision, '--', path]))
      .toString()
      .split('\0')
      .flatMap((line) => {
        const [, id, name] = /^100\d+ blob (\w+)\t(.+)$/s.exec(line) ?? [];
        return id && name && (name === posix.normalize(path) || isImportable(name)) ? { id, name } : [];
      });
  let entries = await list();
  if (entries.length === 0 && !path.startsWith('.')) entries = await list('--full-tree');
  if (entries.length === 0) throw new InputError(`${argument}: Git has nothing there that can be imported.`);
  const batch = await git(argument, ['cat-file', '--batch'], entries.map(({ id }) => `${id}\n`).join(''));
  let at = 0;
  return entries.map(({ name }) => {
    const start = batch.indexOf('\n', at) + 1;
    const end = start + Number(batch.toString('latin1', at, start).split(' ')[2]);
    at = end + 1;
    return { path: name, bytes: batch.subarray(start, end) };
  });
}
