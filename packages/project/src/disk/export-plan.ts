import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { existingText, withLineFeeds, writeWhole } from './files';
import { InputError } from './input-error';

/** A file that is not as the export wants it. */
export interface FileChange {
  path: string;
  /** Undefined removes it. */
  content: string | undefined;
  /** It holds something that no export wrote. */
  foreign: boolean;
}

export const MANIFEST = '.entiform-export.json';

/** A single file is known for ours by its first line, a comment with the checksum of the rest. */
export async function planFile(path: string, text: string, comment: string, end = ''): Promise<FileChange[]> {
  const signed = (body: string): string =>
    `${comment} Written by entiform export, checksum ${checksum(body)}${end}\n${body}`;
  const old = await existingText(path);
  if (old === withLineFeeds(signed(text)) || old === withLineFeeds(text)) return [];
  const foreign = old !== undefined && old !== signed(old.slice(old.indexOf('\n') + 1));
  return [{ path, content: signed(text), foreign }];
}

/** A folder's files are known for ours by a manifest of checksums, which also tells which are no longer needed. */
export async function planFolder(
  folder: string,
  files: readonly { path: string; content: string }[],
): Promise<FileChange[]> {
  const oldManifest = await existingText(join(folder, MANIFEST));
  const written = parseManifest(oldManifest);
  const wanted = new Map(files.map(({ path, content }) => [path, content]));
  const changes: FileChange[] = [];
  // Removals come first: where case does not tell names apart, `user.ts` may be giving way to `User.ts`.
  for (const name of [...[...written.keys()].filter((name) => !wanted.has(name)), ...wanted.keys()]) {
    const [path, content] = [join(folder, name), wanted.get(name)];
    const old = await existingText(path);
    if (old === (content && withLineFeeds(content))) continue;
    changes.push({ path, content, foreign: old !== undefined && checksum(old) !== written.get(name) });
  }
  const manifest = manifestText(files.map(({ path, content }) => [path, checksum(content)]));
  return manifest === oldManifest
    ? changes
    : [...changes, { path: join(folder, MANIFEST), content: manifest, foreign: false }];
}

/** Makes all the changes or, if one would lose something, none. */
export async function carryOut(changes: readonly FileChange[], force: boolean, advice = ''): Promise<void> {
  const atRisk = force ? [] : changes.filter(({ foreign }) => foreign);
  if (atRisk.length > 0) {
    const lines = atRisk.map(
      ({ path }) => `${path}: Entiform did not write this file, or it has been edited since.`,
    );
    throw new InputError([...lines, `Nothing was written. Pass --force to overwrite.${advice}`].join('\n'));
  }
  for (const { path, content } of changes)
    await (content === undefined ? rm(path) : writeWhole(path, content));
}

export function manifestText(checksums: [name: string, checksum: unknown][]): string {
  return `${JSON.stringify(Object.fromEntries(checksums), null, 2)}\n`;
}

export function parseManifest(text: string | undefined): Map<string, unknown> {
  try {
    const entries = Object.entries(JSON.parse(text ?? '{}') as object);
    return new Map(entries.filter(([name]) => !isAbsolute(name) && !name.split(/[\\/]/).includes('..')));
  } catch {
    // A damaged manifest vouches for no file.
    return new Map();
  }
}

export function checksum(text: string): string {
  return createHash('sha256').update(withLineFeeds(text)).digest('hex').slice(0, 16);
}
