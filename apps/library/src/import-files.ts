import { importFiles as importBytes, type ImportOptions, type ImportResult } from '@entiform/import';

export interface SourceFile {
  /** With `/` between folders. Its ending helps to tell the format, and its number orders a migration. */
  path: string;
  /** Bytes for an archive, or for text whose encoding is not known. */
  content: string | Uint8Array;
}

/**
 * Reads SQL, DBML, or JPA, TypeORM or MikroORM classes into a diagram, and reports on every part of them. The parser
 * for a format is loaded when that is first read.
 *
 * @throws ImportError when none of the input can be used.
 * @example const { diagram, report } = await importFiles([{ path: 'schema.sql', content: 'CREATE TABLE tag (name text)' }]);
 */
export async function importFiles(
  files: readonly SourceFile[],
  options?: ImportOptions,
): Promise<ImportResult> {
  const inputs = files.map(({ path, content }) => {
    if (content instanceof Uint8Array) return { path, bytes: content };
    if (typeof content !== 'string')
      throw new TypeError(`${path}: Its content must be a string or a Uint8Array.`);
    // The mark keeps an encoding that is stated or declared from being applied to text that is decoded already.
    return { path, bytes: new TextEncoder().encode(content.replace(/^\uFEFF?/, '\uFEFF')) };
  });
  return importBytes(inputs, options);
}
