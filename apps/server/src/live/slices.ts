import { setImmediate } from 'node:timers/promises';
import * as Y from 'yjs';
import { UpdateWriter } from '../work/update-writer';

// An open document lives in the main thread. So long work on one is done in slices, with other diagrams' messages between.

const SLICE_MS = 5;
const STRUCTS_BETWEEN_LOOKS_AT_THE_TIME = 100;

let lastTurn: Promise<void> = Promise.resolve();

/** One slice runs in each turn of the event loop, however many documents are being worked on. */
function nextTurn(): Promise<void> {
  return (lastTurn = lastTurn.then(() => setImmediate()));
}

/** None of the updates may rest on a later one. It stops if the document is destroyed. */
export async function applyInSlices(doc: Y.Doc, updates: Uint8Array[], origin: unknown): Promise<void> {
  const waiting = updates.toReversed();
  while (waiting.length > 0 && !doc.isDestroyed) {
    const end = performance.now() + SLICE_MS;
    doc.transact(() => {
      for (let update; (update = waiting.pop());) {
        Y.applyUpdate(doc, update);
        if (performance.now() > end) break;
      }
    }, origin);
    if (waiting.length > 0) await nextTurn();
  }
}

/**
 * As `Y.encodeStateAsUpdate`. The document may be edited meanwhile, and the result has those edits. There is none if it
 * is destroyed, since it may then hold part of an update that was refused.
 */
export async function encodeInSlices(doc: Y.Doc, known?: Uint8Array): Promise<Uint8Array | undefined> {
  const written = known ? Y.decodeStateVector(known) : new Map<number, number>();
  const writer = new UpdateWriter();
  for (; !doc.isDestroyed; await nextTurn()) {
    const state = Y.encodeStateVector(doc);
    if (writeSlice(doc, Y.decodeStateVector(state), written, writer))
      return writer.finish(Y.encodeStateAsUpdate(doc, state));
  }
  return undefined;
}

/** Tells whether it has reached `state`. It goes by clocks, since structs are split and joined between slices. */
function writeSlice(
  { store }: Y.Doc,
  state: Map<number, number>,
  written: Map<number, number>,
  writer: UpdateWriter,
): boolean {
  const end = performance.now() + SLICE_MS;
  let count = 0;
  for (const [client, last] of state) {
    for (let clock = written.get(client) ?? 0; clock < last;) {
      if (++count % STRUCTS_BETWEEN_LOOKS_AT_THE_TIME === 0 && performance.now() > end) return false;
      const struct = Y.getItem(store, Y.createID(client, clock));
      writer.add(struct, clock);
      written.set(client, (clock = struct.id.clock + struct.length));
    }
  }
  return true;
}
