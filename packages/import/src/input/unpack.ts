import { formatsByName } from '../readers/formats';
import { ImportError } from '../reading/import-error';
import { IMPORT_LIMITS, megabytes } from '../reading/limits';
import type { InputFile } from '../result';
import { hasSignature } from './binary-kinds';
import { mayBeUnreadKind } from './unread-kinds';

const IGNORED_FOLDER = /^(?:node_modules|__MACOSX|\.git|\.hg|\.svn|site-packages)$/;

/** Whether a folder of this name holds nothing of the user's own, so that a walk need not enter it. */
export function isIgnoredFolder(name: string): boolean {
  return IGNORED_FOLDER.test(name);
}

/** Whether a file met in a folder or an archive is worth reading, by its name. */
export function isImportable(path: string): boolean {
  const parts = path.split('/');
  const name = parts.at(-1) ?? '';
  if (name.startsWith('._') || parts.some(isIgnoredFolder)) return false;
  return formatsByName(name.replace(/\.gz$/i, '')).length > 0 || name === 'toc.dat' || mayBeUnreadKind(path);
}

/** Replaces each zip or gzip file by what it holds. An archive within an archive stays shut. */
export async function unpack(files: readonly InputFile[]): Promise<InputFile[]> {
  let room = IMPORT_LIMITS.bytes;
  const spend = (bytes: number, file: string): void => {
    room -= bytes;
    if (room >= 0) return;
    const advice = 'Leave the data out, as "pg_dump --schema-only" does.';
    throw new ImportError(
      'too-large',
      `The input holds more than ${megabytes(IMPORT_LIMITS.bytes)}. ${advice}`,
      { file },
    );
  };
  refuseTooMany(files.length);
  const unpacked: InputFile[][] = [];
  for (const file of files) {
    const kind =
      hasSignature(file.bytes, 'PK\x03\x04') || hasSignature(file.bytes, 'PK\x05\x06')
        ? unzip
        : hasSignature(file.bytes, '\x1f\x8b')
          ? gunzip
          : undefined;
    if (!kind) spend(file.bytes.length, file.path);
    try {
      unpacked.push(kind ? await kind(file, (bytes) => spend(bytes, file.path)) : [file]);
    } catch (error) {
      if (error instanceof ImportError) throw error;
      const cause =
        'The archive is damaged, encrypted or packed in an unusual way. Unpack it and import its files.';
      throw new ImportError('bad-archive', cause, { file: file.path });
    }
  }
  return unpacked.flat();
}

function refuseTooMany(count: number): void {
  if (count <= IMPORT_LIMITS.files) return;
  const limit = IMPORT_LIMITS.files.toLocaleString('en');
  throw new ImportError(
    'too-large',
    `There are more than ${limit} files. Import only the folder with the schema.`,
  );
}

async function unzip({ path, bytes }: InputFile, spend: (bytes: number) => void): Promise<InputFile[]> {
  const { unzipSync } = await import('fflate');
  let count = 0;
  // An entry is inflated into a buffer of the size that it declares, so a false size cannot make it larger.
  const entries = unzipSync(bytes, {
    filter: ({ name, originalSize, size }) => {
      refuseTooMany(++count);
      const wanted = isImportable(name.replaceAll('\\', '/')) && !/\.gz$/i.test(name);
      if (wanted) spend(Math.max(originalSize, size));
      return wanted;
    },
  });
  return Object.entries(entries)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, content]) => ({ path: `${path}/${name.replaceAll('\\', '/')}`, bytes: content }));
}

async function gunzip({ path, bytes }: InputFile, spend: (bytes: number) => void): Promise<InputFile[]> {
  const { Gunzip } = await import('fflate');
  const chunks: Uint8Array[] = [];
  const stream = new Gunzip((chunk) => {
    spend(chunk.length);
    chunks.push(chunk);
  });
  // Small pieces, since one of them may grow a thousandfold before the limit is checked.
  const PIECE = 16_384;
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  const content = new Uint8Array(chunks.reduce((total, { length }) => total + length, 0));
  chunks.reduce((at, chunk) => (content.set(chunk, at), at + chunk.length), 0);
  return [{ path: path.replace(/\.gz$/i, ''), bytes: content }];
}
