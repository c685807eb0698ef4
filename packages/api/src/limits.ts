/** The most that one request, or one message on the socket, may hold. */
export const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;

/** How long a deleted diagram can be restored. */
export const TRASH_DAYS = 30;
