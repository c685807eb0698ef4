// A browser sees nothing of a message until it has all of it, so it cannot tell a slow download from a dead line. A long
// message therefore travels in parts. Each starts as a message for a document with no name, which Hocuspocus counts as a
// sign of life and otherwise ignores; its second byte says whether more follow.

const PART_BYTES = 16 * 1024;
const HEADER_BYTES = 2;

/** A short message is its own only part. */
export function* splitMessage(message: Uint8Array): Generator<Uint8Array> {
  if (message.length <= PART_BYTES) {
    yield message;
    return;
  }
  for (let at = 0; at < message.length; at += PART_BYTES) {
    const body = message.subarray(at, at + PART_BYTES);
    yield joined([Uint8Array.of(0, Number(at + PART_BYTES < message.length)), body]);
  }
}

/** For one socket. Takes each part, and returns the message that it completes, if any. */
export function messageJoiner(): (part: Uint8Array) => Uint8Array | undefined {
  const bodies: Uint8Array[] = [];
  return (part) => {
    if (part[0] !== 0) return part;
    bodies.push(part.subarray(HEADER_BYTES));
    return part[1] ? undefined : joined(bodies.splice(0));
  };
}

function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
