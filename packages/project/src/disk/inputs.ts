import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join, sep } from 'node:path';
import { DiagramFileError, parseDiagramFile, type Diagram } from '@entiform/core';
import {
  IMPORT_LIMITS,
  ImportError,
  importFiles,
  isIgnoredFolder,
  isImportable,
  type InputFile,
} from '@entiform/import';
import { InputError } from './input-error';

const STANDARD_INPUT = '-';

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? 'stdin' : path.replaceAll(sep, '/');
}

/** The named files, and the importable files under the named folders. */
export async function readInputs(paths: readonly string[]): Promise<InputFile[]> {
  const files: string[] = [];
  for (const path of paths) {
    const found = path !== STANDARD_INPUT && (await stat(path)).isDirectory() ? await walk(path) : [path];
    if (found.length === 0) throw new InputError(`${path}: The folder has no file that can be imported.`);
    for (const file of found) files.push(file);
  }
  return read([...new Set(files)]);
}

export async function readDiagram(path: string): Promise<Diagram> {
  if (path !== STANDARD_INPUT && (await stat(path)).isDirectory())
    throw new InputError(`${path}: This is a folder, not a file.`);
  try {
    return (await importFiles(await read([path]), { from: 'diagram' })).diagram;
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    if (error.code === 'empty') throw new InputError(`${displayName(path)}: It is empty, and so no diagram.`);
    if (!isImportable(path) || path.endsWith('.json')) throw error;
    throw new InputError(`${error.message} To make a diagram file of it, run: entiform import`);
  }
}

/** @throws InputError with the place of the fault in the file of that name. */
export function diagramFrom(text: string, name: string): Diagram {
  try {
    return parseDiagramFile(text);
  } catch (error) {
    if (!(error instanceof DiagramFileError)) throw error;
    throw new InputError(`${name}:${error.line}:${error.column}: ${error.message}`);
  }
}

async function walk(folder: string): Promise<string[]> {
  const files: string[][] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(isIgnoredFolder(entry.name) ? [] : await walk(path));
    else if (isImportable(`${basename(folder)}/${entry.name}`) && (await stat(path)).isFile())
      files.push([path]);
  }
  return files.flat().sort();
}

/** Counts as it reads, since a pipe has no size to ask for. */
async function read(paths: readonly string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  let total = 0;
  for (const path of paths) {
    const chunks: Buffer[] = [];
    for await (const chunk of (path === STANDARD_INPUT
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      total += chunk.length;
      if (total > IMPORT_LIMITS.bytes) {
        const advice = 'If it is a dump with data, make one with pg_dump --schema-only.';
        throw new InputError(
          `${displayName(path)}: The input is larger than ${IMPORT_LIMITS.bytes / 1024 / 1024} MB. ${advice}`,
        );
      }
      chunks.push(chunk);
    }
    files.push({ path: displayName(path), bytes: Buffer.concat(chunks) });
  }
  return files;
}
