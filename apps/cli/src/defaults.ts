import { execFile } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import type { Diagram } from '@entiform/core';
import { IMPORT_LIMITS, importFiles } from '@entiform/import';
import { findProject, InputError, pathFrom } from '@entiform/project';
import { UsageError } from './command';

// What a command takes from the project that it is run in, for the arguments that are left out.

export async function projectDiagram(): Promise<string | undefined> {
  const project = await findProject('.');
  return project && pathFrom('.', project.diagram);
}

export async function diagramArgument([named, extra]: string[]): Promise<string> {
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  const file = named ?? (await projectDiagram());
  if (file === undefined) throw new UsageError('Name a diagram file, or - for standard input.');
  return file;
}

export async function committedDiagram(file: string): Promise<Diagram> {
  const { stdout: bytes } = await promisify(execFile)(
    'git',
    ['cat-file', 'blob', `HEAD:./${basename(file)}`],
    {
      cwd: dirname(file),
      encoding: 'buffer',
      maxBuffer: IMPORT_LIMITS.bytes,
    },
  ).catch(() => {
    throw new InputError(
      `${file}: Git has no committed version of it. Commit it, or name the old diagram file.`,
    );
  });
  return (await importFiles([{ path: `HEAD:${file}`, bytes }], { from: 'diagram' })).diagram;
}
