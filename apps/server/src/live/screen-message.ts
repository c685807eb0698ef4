import { IncomingMessage, MessageType } from '@hocuspocus/server';
import * as Y from 'yjs';

const SYNC_STEP_1 = 0;

/**
 * Whether Hocuspocus may handle a client's message. Yjs applies part of a damaged update before it notices, so
 * updates are decoded first; and a broadcast would let one client speak to the others as the server.
 */
export function isAcceptable(data: Uint8Array): boolean {
  try {
    const message = new IncomingMessage(data);
    message.readVarString();
    const type = message.readVarUint();
    if (type === SYNC || type === SYNC_REPLY) {
      const decode = message.readVarUint() === SYNC_STEP_1 ? Y.decodeStateVector : Y.decodeUpdate;
      decode(message.readVarUint8Array());
      return true;
    }
    return OTHERS.includes(type);
  } catch {
    return false;
  }
}

const SYNC: number = MessageType.Sync;
const SYNC_REPLY: number = MessageType.SyncReply;
const OTHERS: number[] = [
  MessageType.Awareness,
  MessageType.QueryAwareness,
  MessageType.Auth,
  MessageType.Stateless,
  MessageType.CLOSE,
];
