import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { serializeDiagram, type Diagram } from '@entiform/core';
import { encodeDiagram } from '@entiform/sync';

/** A diagram file, compressed. Whatever release opens files of its format opens this too. */
export interface PackedDiagram {
  /** Of the file's text, which is the same for equal diagrams. */
  digest: Uint8Array;
  gzipped: Uint8Array;
}

/** All that the store keeps of a new diagram. */
export interface NewDiagram extends PackedDiagram {
  name: string;
  /** As a Yjs update. */
  document: Uint8Array;
}

export async function pack(diagram: Diagram): Promise<PackedDiagram> {
  const file = Buffer.from(serializeDiagram(diagram));
  return { digest: createHash('sha256').update(file).digest(), gzipped: await promisify(gzip)(file) };
}

export async function packNew(diagram: Diagram): Promise<NewDiagram> {
  return { ...(await pack(diagram)), name: diagram.name, document: encodeDiagram(diagram) };
}
