import fc from 'fast-check';

/** Random decisions that a seed repeats. A diagram takes hundreds, too many to draw one by one from fast-check. */
export class Choices {
  constructor(private state: number) {}

  upTo(max: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * (max + 1));
  }

  chance(percent: number): boolean {
    return this.upTo(99) < percent;
  }

  one<T>(list: readonly T[]): T {
    return list[this.upTo(list.length - 1)];
  }

  /** Up to `max` different items, and at least one where there are any. */
  some<T>(list: readonly T[], max: number): T[] {
    const left = [...list];
    return Array.from(
      { length: Math.min(1 + this.upTo(max - 1), left.length) },
      () => left.splice(this.upTo(left.length - 1), 1)[0],
    );
  }

  /** `{ [key]: value }` now and then, to spread into an element. */
  maybe<Key extends string, const T>(percent: number, key: Key, value: T): { [K in Key]?: T } {
    return (this.chance(percent) ? { [key]: value } : {}) as { [K in Key]?: T };
  }
}

export function fromChoices<T>(build: (choices: Choices) => T): fc.Arbitrary<T> {
  return fc.noShrink(fc.noBias(fc.nat())).map((seed) => build(new Choices(seed)));
}
