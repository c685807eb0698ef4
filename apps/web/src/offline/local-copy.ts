import { clearDocument, IndexeddbPersistence } from 'y-indexeddb';
import type * as Y from 'yjs';

const nameOf = (diagram: string): string => `entiform.${diagram}`;

/** Keeps a diagram's document in this browser, with the edits that the server does not have yet. */
export function keepLocally(diagram: string, doc: Y.Doc): IndexeddbPersistence {
  return new IndexeddbPersistence(nameOf(diagram), doc);
}

export async function discardLocalCopy(diagram: string): Promise<void> {
  await clearDocument(nameOf(diagram));
}
