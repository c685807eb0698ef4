import { MAX_DOCUMENT_BYTES, ROUTES } from '@entiform/api';
import { DiagramFileError, parseDiagramFile, repeatedId, type Diagram } from '@entiform/core';
import { decodeDiagram } from '@entiform/sync';
import { JobError } from './job';
import { pack, packNew, type NewDiagram, type PackedDiagram } from './packed-diagram';
import { readBody, type RawBody } from './read-body';

/** A diagram as the store has it. */
interface Stored {
  updates: Uint8Array[];
}

export function create({ body }: { body: RawBody }): Promise<NewDiagram> {
  return checkedNew(readBody('createDiagram', body).diagram);
}

export function duplicate({ updates, name }: Stored & { name?: string }): Promise<NewDiagram> {
  const diagram = decodeDiagram(updates);
  return checkedNew({ ...diagram, name: name ?? `${diagram.name} (copy)` });
}

/** The answer to `getContent`, as JSON. */
export function content({ updates }: Stored): Uint8Array {
  return answerWith(decodeDiagram(updates));
}

/** The answer to `getVersion`, as JSON. */
export function versionContent({ file }: { file: Uint8Array }): Uint8Array {
  try {
    return answerWith(parseDiagramFile(new TextDecoder().decode(file)));
  } catch (error) {
    throw error instanceof DiagramFileError ? new JobError(409, error.message) : error;
  }
}

export function packStored({ updates }: Stored): Promise<PackedDiagram> {
  return pack(decodeDiagram(updates));
}

export async function readVersion(input: {
  body: RawBody;
}): Promise<{ name?: string; packed?: PackedDiagram }> {
  const { name, diagram } = readBody('createVersion', input.body);
  return { name, packed: diagram && (await pack(withDistinctIds(diagram))) };
}

async function checkedNew(diagram: Diagram): Promise<NewDiagram> {
  const packed = await packNew(withDistinctIds(diagram));
  if (packed.document.length > MAX_DOCUMENT_BYTES)
    throw new JobError(413, `The diagram is larger than ${MAX_DOCUMENT_BYTES / 1024 / 1024} MB.`);
  return packed;
}

/** The one rule of a valid diagram that its schema cannot state. */
function withDistinctIds(diagram: Diagram): Diagram {
  const repeated = repeatedId(diagram);
  if (repeated !== undefined) throw new JobError(400, `Two elements have the id "${repeated}".`);
  return diagram;
}

function answerWith(diagram: Diagram): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(ROUTES.getContent.response.encode({ diagram })));
}
