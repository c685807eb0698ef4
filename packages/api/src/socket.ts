import * as z from 'zod';

// The socket speaks Hocuspocus's protocol. The document's name is the diagram's id, and the token travels in the
// first message, never in the URL. The messages below are JSON in Hocuspocus's stateless messages.

export const SOCKET_PATH = '/api/sync';

/** A client that puts this parameter in the socket's URL is sent long messages in parts. */
export const IN_PARTS = 'parts';

/** With this parameter in the socket's URL, only sockets with the same value can speak for the client's cursor. */
export const PAGE_SECRET = 'page';

/** Why authentication failed for good: the link is wrong or revoked, or the diagram is deleted. */
export const ACCESS_DENIED = 'access-denied';

/** The WebSocket close code for an update that is malformed or too large, with a reason to show. Sending it again would not help. */
export const UPDATE_REFUSED = 1009;

/** The close code for a diagram or an edit that the server has no memory for just now, with a reason to show. */
export const NO_ROOM = 1013;

const count = z.int().nonnegative();

/** Some of a Yjs document, by client: how far its clock has come, and the start and length of each deleted range. */
const contentsSchema = z.object({
  clocks: z.array(z.tuple([count, count])),
  deleted: z.array(z.tuple([count, z.array(z.tuple([count, count]))])),
});
export type Contents = z.infer<typeof contentsSchema>;

/**
 * Asks for word once everything sent before it is committed. A server that lacks any of `contents` closes the socket
 * instead, and the next one starts by comparing the documents.
 */
export const clientMessageSchema = z.object({
  type: z.literal('confirm'),
  ticket: z.int(),
  contents: contentsSchema.optional(),
});
export type ClientMessage = z.infer<typeof clientMessageSchema>;

export const serverMessageSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('saved'), ticket: z.int() }),
  /** The store is down or, with a `reason` to show, full; or a project's file cannot be written. The server keeps trying, and `saved` follows. */
  z.object({ type: z.literal('delayed'), reason: z.string().optional() }),
  /** The diagram is a project's, whose status is to be asked for. It comes on joining, and when that changes. */
  z.object({ type: z.literal('project') }),
  /** A client takes a long silence for a lost connection. */
  z.object({ type: z.literal('alive') }),
]);
export type ServerMessage = z.infer<typeof serverMessageSchema>;

export function readMessage<Message>(schema: z.ZodType<Message>, payload: string): Message | undefined {
  try {
    return schema.safeParse(JSON.parse(payload)).data;
  } catch {
    return undefined;
  }
}
