import {
  access,
  chmod,
  constants,
  lstat,
  mkdir,
  readFile,
  rename,
  rm,
  rmdir,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { unlessMissing } from '../disk/files';
import { InputError } from '../disk/input-error';
import { displayName } from '../disk/inputs';
import { followLinks, isWithin } from '../disk/inside';
import type { FileUpdate, Update } from './update';

/**
 * Makes all of an update's changes, or none. Every new text is on the disk before the first file is replaced.
 *
 * @throws InputError if a file has changed since the plan, or lies outside the folder once links are followed.
 */
export async function applyUpdate({ changes }: Pick<Update, 'changes'>, folder: string): Promise<void> {
  const root = await followLinks(resolve(folder));
  const undo: (() => Promise<unknown>)[] = [];
  const sideFile = (path: string, ending: string): string =>
    join(dirname(path), `.${basename(path)}.${process.pid}.${ending}`);
  const files = await Promise.all(
    changes.map(async (change) => ({ ...change, ...(await checked(change, root, folder)) })),
  );
  try {
    for (const { target, after, mode } of files) {
      if (after === undefined) continue;
      const made = await mkdir(dirname(target), { recursive: true });
      for (
        let each = dirname(target), at = undo.length;
        made !== undefined && each.length >= made.length;
        each = dirname(each)
      )
        undo.splice(at, 0, rmdir.bind(undefined, each, {}));
      const draft = sideFile(target, 'new');
      undo.push(() => rm(draft, { force: true }));
      await writeFile(draft, after, { flag: 'wx' });
      if (mode !== undefined) await chmod(draft, mode);
    }
    // Removals come first: where case does not tell names apart, `user.ts` may be giving way to `User.ts`.
    for (const { target, before, after, mode } of files.toSorted(
      (a, b) => Number(a.after !== undefined) - Number(b.after !== undefined),
    )) {
      await (after === undefined ? rm(target) : rename(sideFile(target, 'new'), target));
      undo.push(() => (before === undefined ? rm(target) : writeFile(target, before, { mode })));
    }
  } catch (error) {
    for (const step of undo.reverse()) await step().catch(() => undefined);
    const { path = folder, code = String(error) } = error as NodeJS.ErrnoException;
    const name = path.replace(/([\\/])\.([^\\/]+)\.\d+\.new$/, '$1$2');
    throw new InputError(
      `${displayName(name)}: It could not be written (${code}). Every file is as it was.`,
      { cause: error },
    );
  }
}

async function checked(
  { path, before }: FileUpdate,
  root: string,
  folder: string,
): Promise<{ target: string; mode?: number }> {
  const refuse = (why: string): never => {
    throw new InputError(`${displayName(join(folder, path))}: ${why} Nothing was written.`);
  };
  const target = await followLinks(resolve(root, path));
  if (!isWithin(root, target)) refuse('This leads out of the folder.');
  const found = await unlessMissing(lstat(target));
  if (found && before === undefined) refuse('A new file belongs here, and something is in its place.');
  if (before !== undefined && (!found?.isFile() || (await readFile(target, 'utf8')) !== before))
    refuse('The file has changed since the edits were worked out.');
  if (found) await access(target, constants.W_OK).catch(() => refuse('The file is read-only.'));
  return { target, mode: found?.mode };
}
