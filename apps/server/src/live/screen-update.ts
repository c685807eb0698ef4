import * as Y from 'yjs';
import type { DecodedUpdate } from './gap';
import { isNestedTooDeeply } from './nesting';
import { Refusal } from './refusal';

export const MALFORMED = 'A change was malformed, so the server did not take it.';

/** Each takes a few bytes to send and a few hundred to hold. A 5,000-entity diagram has about 400,000. */
const MAX_ITEMS = 3_000_000;

/** Reading takes time by the number of items, so this stops past `most`. */
function decoderOf(most: number): typeof Y.UpdateDecoderV1 {
  return class extends Y.UpdateDecoderV1 {
    #items = 0;

    override readInfo(): number {
      if (++this.#items > most)
        throw new Refusal(`A change had more than ${most.toLocaleString('en')} parts.`);
      return super.readInfo();
    }
  };
}

const CountingDecoder = decoderOf(MAX_ITEMS);
const BriefDecoder = decoderOf(2000);

/** Whether it can be applied in a few milliseconds, however long its texts are. */
export function hasFewItems(update: Uint8Array): boolean {
  try {
    return Boolean(Y.decodeUpdateV2(update, BriefDecoder));
  } catch {
    return false;
  }
}

/**
 * Checks what can be checked without the document, since Yjs applies part of a bad update before it notices.
 *
 * @throws Refusal
 */
export function screenUpdate(update: Uint8Array): DecodedUpdate {
  try {
    const { structs, ds } = Y.decodeUpdateV2(update, CountingDecoder);
    const deletions = [...ds.clients].flatMap(([client, ranges]) =>
      ranges.map(({ clock, len }) => isRange(client, clock, len)),
    );
    if (structs.every(isSound) && deletions.every(Boolean)) return { structs, ds };
  } catch (error) {
    if (error instanceof Refusal) throw error;
  }
  throw new Refusal(MALFORMED);
}

function isRange(client: number, clock: number, length: number): boolean {
  return length > 0 && Number.isSafeInteger(client) && clock + length < 2 ** 32;
}

function isSound(struct: Y.AbstractStruct): boolean {
  const { client, clock } = struct.id;
  if (!isRange(client, clock, struct.length)) return false;
  if (!(struct instanceof Y.Item)) return true;
  const { origin, rightOrigin, parent, content } = struct;
  const restsOnItsFuture = [origin, rightOrigin, parent].some(
    (other) => other instanceof Y.ID && other.client === client && other.clock >= clock,
  );
  if (restsOnItsFuture || content instanceof Y.ContentDoc) return false;
  if (
    content instanceof Y.ContentType ||
    content instanceof Y.ContentDeleted ||
    content instanceof Y.ContentString
  )
    return true;
  return !isNestedTooDeeply(content);
}
