/** Which object of the old schema is which of the new one. */
export class Pairs<T> implements Iterable<[before: T, after: T]> {
  private readonly forward = new Map<T, T>();
  private readonly backward = new Map<T, T>();

  next(before: T | undefined): T | undefined {
    return before === undefined ? undefined : this.forward.get(before);
  }

  previous(after: T | undefined): T | undefined {
    return after === undefined ? undefined : this.backward.get(after);
  }

  add(before: T, after: T): void {
    this.forward.set(before, after);
    this.backward.set(after, before);
  }

  /** Makes either object a dropped one, and its partner an added one. */
  part(item: T): void {
    const before = this.backward.get(item) ?? item;
    const after = this.forward.get(before);
    this.forward.delete(before);
    if (after !== undefined) this.backward.delete(after);
  }

  /** Tries each key in turn on what is still unpaired. A key pairs two objects only if no others have it. */
  match(before: readonly T[], after: readonly T[], ...keys: ((item: T) => string | undefined)[]): this {
    for (const keyOf of keys) {
      const old = soleHolders(this.dropped(before), keyOf);
      if (old.size === 0) continue;
      for (const [key, item] of soleHolders(this.added(after), keyOf)) {
        const partner = old.get(key);
        if (partner !== undefined && item !== undefined) this.add(partner, item);
      }
    }
    return this;
  }

  dropped(before: readonly T[]): T[] {
    return before.filter((item) => !this.forward.has(item));
  }

  added(after: readonly T[]): T[] {
    return after.filter((item) => !this.backward.has(item));
  }

  /** The pairs of these new objects, in their order. */
  kept(after: readonly T[]): [before: T, after: T][] {
    return after.flatMap((item): [T, T][] => {
      const before = this.backward.get(item);
      return before === undefined ? [] : [[before, item]];
    });
  }

  [Symbol.iterator](): Iterator<[T, T]> {
    return this.forward[Symbol.iterator]();
  }
}

function soleHolders<T>(
  items: readonly T[],
  keyOf: (item: T) => string | undefined,
): Map<string, T | undefined> {
  const holders = new Map<string, T | undefined>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) holders.set(key, holders.has(key) ? undefined : item);
  }
  return holders;
}
