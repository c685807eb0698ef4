import { readFile } from 'node:fs/promises';
import { DiagramFileError, parseJson } from '@entiform/core';
import { InputError } from '../disk/input-error';
import { displayName } from '../disk/inputs';

export interface Package {
  name?: string;
  type?: string;
  version?: string;
  /** Ranges by name, of every kind of dependency. */
  dependencies: ReadonlyMap<string, string>;
}

/** A later one overrides an earlier one: a peer's range is the widest. */
const DEPENDENCY_LISTS = ['peerDependencies', 'optionalDependencies', 'devDependencies', 'dependencies'];

/** Nothing if there is no such file. */
export async function readPackage(path: string): Promise<Package | undefined> {
  let json: unknown;
  try {
    json = parseJson((await readFile(path, 'utf8')).replace(/^\uFEFF/, ''));
  } catch (error) {
    if (error instanceof DiagramFileError)
      throw new InputError(`${displayName(path)}:${error.line}:${error.column}: ${error.message}`);
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return undefined;
    throw error;
  }
  if (!isRecord(json)) throw new InputError(`${displayName(path)}: The file must hold a JSON object.`);
  const own = new Map(texts(json));
  return {
    name: own.get('name'),
    type: own.get('type'),
    version: own.get('version'),
    dependencies: new Map(DEPENDENCY_LISTS.flatMap((list) => texts(json[list]))),
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function texts(record: unknown): [string, string][] {
  return Object.entries(isRecord(record) ? record : {}).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
}
