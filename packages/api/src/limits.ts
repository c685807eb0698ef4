const MEGABYTE = 1024 * 1024;

/** The most that one request, or one message on the socket, may hold. */
export const MAX_MESSAGE_BYTES = 64 * MEGABYTE;

/** The most that a diagram's shared document may grow to, comments included. */
export const MAX_DOCUMENT_BYTES = 48 * MEGABYTE;

/** The most that one person's awareness state may hold, as JSON. A larger one is not passed on. */
export const MAX_PRESENCE_BYTES = 64 * 1024;

export const MAX_NAMED_VERSIONS = 1000;

/** How long a deleted diagram can be restored. */
export const TRASH_DAYS = 30;
