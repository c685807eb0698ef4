/** Why a client's message is not taken. Its author is shown the message, which must fit in a close frame: 123 bytes. */
export class Refusal extends Error {}
