import { once } from 'node:events';
import { SOCKET_PATH, type DiagramKey } from '@entiform/api';
import { MessageType, OutgoingMessage } from '@hocuspocus/server';
import * as encoding from 'lib0/encoding';
import { onTestFinished } from 'vitest';
import * as Y from 'yjs';
import { NodeSocket } from './node-socket';

/** Numbers, texts and byte arrays, as Yjs and Hocuspocus write them. */
export function bytes(...parts: (number | string | Uint8Array)[]): Uint8Array {
  return encoding.encode((encoder) => {
    for (const part of parts) {
      if (typeof part === 'number') encoding.writeVarUint(encoder, part);
      else if (typeof part === 'string') encoding.writeVarString(encoder, part);
      else encoding.writeVarUint8Array(encoder, part);
    }
  });
}

export const NO_CHANGE = bytes(0, 0);

/** A rename of `doc`'s diagram, by a client whose edit before it nobody has. */
export function renamingAfterGap(doc: Y.Doc): Uint8Array {
  const copy = new Y.Doc();
  Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc));
  copy.getMap('comments').set('never sent', 1);
  const known = Y.encodeStateVector(copy);
  copy.getMap('diagram').set('name', 'after a gap');
  return Y.encodeStateAsUpdate(copy, known);
}

/** A client that sends whatever it is told to. With a token, it starts as the real one does. */
export async function rawClient(origin: string, { id, token }: Partial<DiagramKey> & { id: string }) {
  const socket = new NodeSocket(origin.replace('http', 'ws') + SOCKET_PATH);
  onTestFinished(() => socket.terminate());
  const closed = new Promise<string>((resolve) =>
    socket.once('close', (code, reason) => resolve(`${code} ${reason}`)),
  );
  await once(socket, 'open');
  const send = (...parts: Parameters<typeof bytes>) => socket.send(bytes(id, ...parts));
  if (token) {
    send(MessageType.Auth, 0, token);
    send(MessageType.Sync, 1, NO_CHANGE);
  }
  return {
    socket,
    send,
    closed,
    update: (update: Uint8Array) =>
      socket.send(new OutgoingMessage(id).createSyncMessage().writeUpdate(update).toUint8Array()),
    presence: (client: number, clock: number, json: string) =>
      send(MessageType.Awareness, bytes(1, client, clock, json)),
    /** "saved", or else how the socket was closed. */
    outcome(): Promise<string> {
      send(MessageType.Stateless, '{"type":"confirm","ticket":1}');
      const saved = new Promise<string>((resolve) =>
        socket.on('message', (data: Buffer) => data.includes('{"type":"saved"') && resolve('saved')),
      );
      return Promise.race([saved, closed]);
    },
  };
}
export type RawClient = Awaited<ReturnType<typeof rawClient>>;
