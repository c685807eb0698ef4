import { SharedDiagram } from '@entiform/sync';
import { DiagramConnection } from '@entiform/sync/client';
import { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';
import type { Access } from '../app/library';
import { attachDocument, useDocument } from './document-store';

/** Opens a diagram: live over the socket, and for an editor also kept in this browser. Returns the way to close it. */
export function openSession(access: Access): () => void {
  const doc = new Y.Doc();
  const shared = new SharedDiagram(doc);
  const detach = attachDocument(shared, access);
  const local = access.role === 'view' ? undefined : new IndexeddbPersistence(`entiform.${access.id}`, doc);
  let open = true;
  const connection = new DiagramConnection({
    origin: location.origin,
    key: access,
    doc,
    onStatus: (status) => {
      if (open) useDocument.setState({ connection: status });
    },
  });
  return () => {
    open = false;
    detach();
    connection.destroy();
    void local?.destroy();
    shared.destroy();
    doc.destroy();
  };
}
