import { clientMessageSchema, readMessage, type Contents, type DiagramKey } from '@entiform/api';
import { IncomingMessage, MessageType } from '@hocuspocus/server';
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from 'y-protocols/sync';
import * as Y from 'yjs';
import { Refusal } from './refusal';

/** The part of Hocuspocus's protocol that a client may use. A broadcast is not: it would speak as the server. */
export type Incoming =
  | { kind: 'token'; key: DiagramKey }
  /** Asks for what the client lacks. */
  | { kind: 'request'; known: Uint8Array }
  /** An `answer` is all that the server lacked when the socket opened. */
  | { kind: 'answer' | 'update'; update: Uint8Array }
  | { kind: 'presence'; update: Uint8Array }
  | { kind: 'confirm'; ticket: number; contents?: Contents }
  | { kind: 'close' };

/** Of a message that holds neither an update nor presence. A state vector takes ten bytes for each past visit. */
const MAX_REQUEST_BYTES = 4 * 1024 * 1024;
/** A socket's first confirmation lists every deleted range, at about ten bytes each. */
const MAX_CONFIRM_BYTES = 16 * 1024 * 1024;

/** @throws Refusal */
export function readIncoming(data: Uint8Array): Incoming {
  let incoming: Incoming | undefined;
  try {
    incoming = read(new IncomingMessage(data), data.length);
  } catch {
    throw new Refusal('A message to the server was damaged.');
  }
  if (!incoming) throw new Refusal('A message to the server was of a kind that it does not take.');
  return incoming;
}

function read(message: IncomingMessage, bytes: number): Incoming | undefined {
  const isSmall = bytes <= MAX_REQUEST_BYTES;
  const id = message.readVarString();
  const type: MessageType = message.readVarUint();
  switch (type) {
    case MessageType.Auth:
      message.readVarUint();
      return isSmall ? { kind: 'token', key: { id, token: message.readVarString() } } : undefined;
    case MessageType.Sync: {
      const [step, update] = [message.readVarUint(), message.readVarUint8Array()];
      if (step === messageYjsSyncStep2) return { kind: 'answer', update };
      if (step === messageYjsUpdate) return { kind: 'update', update };
      if (step !== messageYjsSyncStep1 || !isSmall) return undefined;
      Y.decodeStateVector(update);
      return { kind: 'request', known: update };
    }
    case MessageType.Awareness:
      return { kind: 'presence', update: message.readVarUint8Array() };
    case MessageType.Stateless: {
      if (bytes > MAX_CONFIRM_BYTES) return undefined;
      const request = readMessage(clientMessageSchema, message.readVarString());
      return request && { kind: 'confirm', ticket: request.ticket, contents: request.contents };
    }
    case MessageType.CLOSE:
      return { kind: 'close' };
    default:
      return undefined;
  }
}
