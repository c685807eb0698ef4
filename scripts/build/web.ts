import { readFile, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import * as vite from 'vite';
import { inRoot } from './root';

const COMPRESSIBLE = /\.(?:js|css|html|svg|json|wasm|ttf)$/;

/** The highest quality would add most of a minute to a first start, for a tenth less to download. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } };

export async function build(outDir: string): Promise<void> {
  // Test runners set this to `test`, which would bundle React's development build.
  process.env.NODE_ENV = 'production';
  await vite.build({
    root: inRoot('apps/web'),
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true, reportCompressedSize: false },
  });
  const files = (await readdir(outDir, { recursive: true })).filter((name) => COMPRESSIBLE.test(name));
  await Promise.all(files.map((name) => compress(join(outDir, name))));
}

async function compress(file: string): Promise<void> {
  const content = await readFile(file);
  await writeFile(`${file}.gz`, await promisify(gzip)(content));
  await writeFile(`${file}.br`, await promisify(brotliCompress)(content, BROTLI));
}
