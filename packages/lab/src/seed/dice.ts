import { quoteLiteral } from '@entiform/core';

/** The row's number, from 1. Every value is a function of it and of the seed, so batches and plans change nothing. */
export const ROW = '"#n"';

/** Counts the attempts at one row, from 0, where checks are met by trying again. */
export const TRY = '"#try"';

const POSITIVE = Number.MAX_SAFE_INTEGER;

/** Writes SQL for repeatable chance. Dice with the same name throw alike in a row, and others independently. */
export class Dice {
  constructor(
    private readonly name: string,
    /** Whether another attempt at the row throws anew. */
    readonly retrying: boolean,
  ) {}

  named(name: string, retrying = this.retrying): Dice {
    return new Dice(`${this.name}\n${name}`, retrying);
  }

  /** A `bigint` from 0 to `count - 1`. */
  below(count: number | string): string {
    const salt = this.retrying ? `${this.#salt()} + ${TRY}` : this.#salt();
    return `((hashint8extended(${ROW}, ${salt}) & ${POSITIVE}) % ${count})`;
  }

  /** A large number that depends on `value` alone. */
  scramble(value: string): string {
    return `(hashint8extended(${value}, ${this.#salt()}) & ${POSITIVE})`;
  }

  /** A condition that holds in this share of the rows. */
  chance(share: number): string {
    return `${this.below(10_000)} < ${Math.round(share * 10_000)}`;
  }

  oneOf(words: readonly string[]): string {
    return wordAt(words, this.below(words.length));
  }

  /** 32 hexadecimal digits, distinct for each `index`. */
  hex(index = this.below(POSITIVE)): string {
    return `md5(int8send(${index}) || int8send(${this.#salt()}))`;
  }

  #salt(): number {
    let hash = 0x811c9dc5;
    for (let at = 0; at < this.name.length; at++)
      hash = Math.imul(hash ^ this.name.charCodeAt(at), 0x01000193);
    // Leaves room for the attempts.
    return (hash >>> 0) * 1024;
  }
}

export function wordAt(words: readonly string[], index: string): string {
  return `(ARRAY[${words.map(quoteLiteral).join(',')}])[1 + ${index}]`;
}
