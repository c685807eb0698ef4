import { encode, writeVarUint } from 'lib0/encoding';
import * as Y from 'yjs';
import { UpdateWriter } from './update-writer';

/** A few milliseconds' worth. */
const STRUCTS_PER_PART = 1000;

/**
 * Cuts an update into small ones that add up to it, for a document whose state vector is `known`. None rests on a later
 * one, so each goes in whole when they are applied in order.
 */
export function cutUpdate({ update, known }: { update: Uint8Array; known: Uint8Array }): Uint8Array[] {
  const { structs, ds } = Y.decodeUpdate(update);
  const clocks = Y.decodeStateVector(known);
  const fresh = inCausalOrder(
    structs.filter(({ id, length }) => id.clock + length > (clocks.get(id.client) ?? 0)),
  );
  const parts = batches(fresh).map((batch) => {
    const writer = new UpdateWriter();
    for (const struct of batch) writer.add(struct);
    return writer.finish();
  });
  for (const [client, ranges] of ds.clients)
    for (const batch of batches(ranges)) {
      const numbers = [0, 1, client, batch.length, ...batch.flatMap(({ clock, len }) => [clock, len])];
      parts.push(encode((encoder) => numbers.forEach((number) => writeVarUint(encoder, number))));
    }
  return parts;
}

function batches<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / STRUCTS_PER_PART) }, (_, at) =>
    items.slice(at * STRUCTS_PER_PART, (at + 1) * STRUCTS_PER_PART),
  );
}

/** Each comes after its client's earlier ones, and after its neighbours and its parent where those are among them. */
function inCausalOrder(structs: Y.AbstractStruct[]): Y.AbstractStruct[] {
  /** By client, with the next one last. */
  const waiting = new Map<number, Y.AbstractStruct[]>();
  for (const struct of structs.toReversed()) {
    const { client } = struct.id;
    if (!waiting.get(client)?.push(struct)) waiting.set(client, [struct]);
  }
  const ordered: Y.AbstractStruct[] = [];
  for (const first of waiting.keys()) {
    // Each client on the path waits for the next. None is on it twice, so a circle of references cannot hang this.
    const path = [{ client: first, upTo: Infinity }];
    const onPath = new Set([first]);
    const isAwaited = (id: unknown): id is Y.ID =>
      id instanceof Y.ID &&
      !onPath.has(id.client) &&
      (waiting.get(id.client)?.at(-1)?.id.clock ?? Infinity) <= id.clock;
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const queue = waiting.get(step.client) ?? [];
      const next = queue.at(-1);
      if (!next || next.id.clock > step.upTo) {
        path.pop();
        onPath.delete(step.client);
        continue;
      }
      const awaited = next instanceof Y.Item && [next.origin, next.rightOrigin, next.parent].find(isAwaited);
      if (awaited) {
        path.push({ client: awaited.client, upTo: awaited.clock });
        onPath.add(awaited.client);
      } else ordered.push(...queue.splice(-1));
    }
  }
  return ordered;
}
