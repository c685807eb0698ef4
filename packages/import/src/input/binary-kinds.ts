import { ImportError } from '../reading/import-error';
import type { InputFile } from '../result';

const RESTORE =
  'Turn it into SQL with "pg_restore --schema-only -f schema.sql" and the name of the archive, and import that.';

const KINDS: { signature: string; at?: number; message: string }[] = [
  {
    signature: 'PGDMP',
    message: `This is a binary pg_dump archive (custom or directory format). ${RESTORE}`,
  },
  { signature: 'toc.dat\0', message: `This is a binary pg_dump archive (tar format). ${RESTORE}` },
  {
    signature: 'ustar',
    at: 257,
    message: 'This is a tar archive. Unpack it and import the folder, or zip that.',
  },
  {
    signature: 'SQLite format 3\0',
    message:
      'This is a SQLite database. Copy it to PostgreSQL, for example with pgloader, and import a dump of that.',
  },
];

export function hasSignature(bytes: Uint8Array, signature: string, at = 0): boolean {
  return Array.from(signature).every((character, offset) => bytes[at + offset] === character.charCodeAt(0));
}

/** Names the binary files that people take for SQL, and says what to do with each. */
export function refuseKnownBinary({ path, bytes }: InputFile): void {
  if (!bytes.subarray(0, 512).includes(0)) return;
  const kind = KINDS.find(({ signature, at }) => hasSignature(bytes, signature, at));
  if (kind) throw new ImportError('binary', kind.message, { file: path });
}
