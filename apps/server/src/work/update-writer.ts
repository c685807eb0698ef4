import { encode, writeUint8Array, writeVarUint } from 'lib0/encoding';
import * as Y from 'yjs';

/** One client's structs, with no gap between them. */
interface Run {
  from: number;
  count: number;
  encoder: Y.UpdateEncoderV1;
}

const NO_DELETIONS = Uint8Array.of(0, 0);

/** Puts a Yjs update together struct by struct, which Yjs itself does only all at once. */
export class UpdateWriter {
  readonly #runs = new Map<number, Run>();

  /** Adds `struct` from `clock` on, which must be where its client's last one ended. */
  add(struct: Y.AbstractStruct, clock = struct.id.clock): void {
    const { client } = struct.id;
    const run = this.#runs.get(client) ?? { from: clock, count: 0, encoder: new Y.UpdateEncoderV1() };
    if (run.count++ === 0) this.#runs.set(client, run);
    struct.write(run.encoder, clock - struct.id.clock, 0);
  }

  /** `deletions` is an update that adds nothing. */
  finish(deletions: Uint8Array = NO_DELETIONS): Uint8Array {
    return encode((update) => {
      writeVarUint(update, this.#runs.size);
      for (const [client, { from, count, encoder }] of [...this.#runs].sort(([a], [b]) => b - a)) {
        for (const number of [count, client, from]) writeVarUint(update, number);
        writeUint8Array(update, encoder.toUint8Array());
      }
      // Past its own count of clients, which is 0.
      writeUint8Array(update, deletions.subarray(1));
    });
  }
}
