import fc from 'fast-check';

const evenly = (max: number) => fc.noBias(fc.nat(max));

/** Random decisions, drawn from fast-check so that a seed repeats them. */
export class Choices {
  constructor(private readonly draw: fc.GeneratorValue) {}

  upTo(max: number): number {
    return this.draw(evenly, max);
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
  return fc.gen().map((draw) => build(new Choices(draw)));
}
