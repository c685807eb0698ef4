import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { parseDiagramFile, serializeDiagram, type Diagram } from '@entiform/core';

/** A diagram file, compressed. Whatever release opens files of its format opens this too. */
export interface PackedDiagram {
  /** Of the file's text, which is the same for equal diagrams. */
  digest: Buffer;
  gzipped: Buffer;
}

export async function pack(diagram: Diagram): Promise<PackedDiagram> {
  const file = Buffer.from(serializeDiagram(diagram));
  return { digest: createHash('sha256').update(file).digest(), gzipped: await promisify(gzip)(file) };
}

/** @throws DiagramFileError if a newer release packed it. */
export async function unpack(gzipped: Buffer): Promise<Diagram> {
  return parseDiagramFile((await promisify(gunzip)(gzipped)).toString());
}
