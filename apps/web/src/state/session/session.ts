import { GuardedDoc, SharedComments, SharedDiagram } from '@entiform/sync';
import { DiagramConnection } from '@entiform/sync/client';
import { refreshAccount } from '../access/account';
import type { Access } from '../access/library';
import { attachDocument, useDocument } from '../document/document-store';
import { attachComments } from './comments-store';
import { keepAppForOffline } from './keep-app';
import { LocalCopy } from './local-copy';
import { sharePresence } from './presence-store';

/** A database that another tab blocks neither opens nor fails. */
const LOCAL_COPY_WAIT_MS = 1500;

/** Opens a diagram: live over the socket, and for an editor also kept in this browser. Returns the way to close it. */
export function openSession(access: Access): () => void {
  const doc = new GuardedDoc();
  const shared = new SharedDiagram(doc);
  const isViewer = access.role === 'view';
  const stops = [attachDocument(shared, access), attachComments(new SharedComments(doc), !isViewer)];
  const local = isViewer
    ? undefined
    : new LocalCopy(access.id, doc, (keptLocally) => useDocument.setState({ keptLocally }));
  let open = true;
  let isNew = true;
  let connection: DiagramConnection | undefined;
  const connect = (): void => {
    if (!open || connection) return;
    connection = new DiagramConnection({
      origin: location.origin,
      key: access,
      doc,
      onProject: () => useDocument.setState(({ projectNews = 0 }) => ({ projectNews: projectNews + 1 })),
      onStatus: (status) => {
        // A socket is closed when its sign-in ends.
        if (status === 'offline') isNew = true;
        else if (isNew && status === 'saved')
          void refreshAccount().then(
            () => (isNew = false),
            () => undefined,
          );
        if (open)
          useDocument.setState({
            connection: status,
            refusal: connection?.refusal,
            obstacle: connection?.obstacle,
          });
        if (local && status === 'saved') void keepAppForOffline();
      },
    });
    stops.push(sharePresence(connection, isViewer));
  };
  // Once the local copy is in, the server sends only what that lacks.
  const timer = setTimeout(connect, local ? LOCAL_COPY_WAIT_MS : 0);
  void local?.loaded.then(connect);
  return () => {
    open = false;
    clearTimeout(timer);
    for (const stop of stops) stop();
    connection?.destroy();
    local?.close();
    shared.destroy();
    doc.destroy();
  };
}
