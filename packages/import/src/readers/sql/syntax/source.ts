import { byteLength, cutIdentifier, type Token } from '@entiform/core';

/** Tokens by their positions; `to` is the first that is not included. */
export interface Range {
  from: number;
  to: number;
}

/**
 * One statement's tokens. The parser says where a node starts and never where it ends, so the text of an expression
 * is found here, from the keywords and parentheses around it.
 */
export class Source {
  readonly whole: Range;
  private byteStarts?: number[];

  /** @param text Holds the statement, perhaps among others; the tokens' offsets count from its start. */
  constructor(
    readonly text: string,
    readonly tokens: readonly Token[],
  ) {
    this.whole = { from: 0, to: tokens.length };
  }

  slice({ from, to }: Range = this.whole): string {
    return from < to ? this.text.slice(this.tokens[from]?.start, this.tokens[to - 1]?.end) : '';
  }

  /** The position of the token at a node's `location`, which counts bytes. */
  at(location = 0): number {
    const starts = (this.byteStarts ??= this.countBytes());
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= location) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Whether the token is this keyword or punctuation. */
  is(position: number, value: string): boolean {
    const token = this.tokens[position];
    return token?.value === value && token.kind !== 'string' && token.kind !== 'quotedName';
  }

  /** The first such keyword or punctuation from a position on, outside any further parentheses; else the end. */
  find(values: readonly string[], from: number, to = this.tokens.length): number {
    for (let at = from; at < to; at++) {
      if (values.some((value) => this.is(at, value))) return at;
      if (this.is(at, '(') || this.is(at, '[')) at = this.closing(at);
    }
    return to;
  }

  findBack(value: string, from: number): number {
    let at = from;
    while (at > 0 && !this.is(at, value)) at--;
    return at;
  }

  /** What the first parentheses from a position on enclose. */
  parentheses(from: number): Range {
    const open = this.find(['('], from);
    return { from: open + 1, to: this.closing(open) };
  }

  /** The range without parentheses that enclose all of it. */
  unwrap(range: Range): Range {
    let { from, to } = range;
    while (this.is(from, '(') && this.closing(from) === to - 1) [from, to] = [from + 1, to - 1];
    return { from, to };
  }

  /** Up to the comma or parenthesis that ends the list item which starts at a position. */
  item(from: number, to = this.tokens.length): Range {
    return { from, to: this.find([',', ')'], from, to) };
  }

  items({ from, to }: Range): Range[] {
    const items: Range[] = [];
    for (let at = from; at < to; at = (items.at(-1)?.to ?? to) + 1) items.push(this.item(at, to));
    return items;
  }

  /** A name with its qualifiers, from its first token. */
  dottedName(from: number): Range {
    let to = from + 1;
    while (this.is(to, '.')) to += 2;
    return { from, to };
  }

  /** Where a name first stands, for the names that the parser gives no location. */
  locate(parts: readonly string[], from: number): Range | undefined {
    const isPart = (at: number, part: string): boolean => {
      const token = this.tokens[at];
      return token !== undefined && token.kind !== 'string' && cutIdentifier(token.value) === part;
    };
    for (let at = from; at < this.tokens.length; at++) {
      const matches = parts.every(
        (part, step) => isPart(at + 2 * step, part) && this.is(at + 2 * step - 1, '.') === step > 0,
      );
      if (matches) return { from: at, to: at + 2 * parts.length - 1 };
    }
    return undefined;
  }

  private closing(open: number): number {
    let depth = 0;
    for (let at = open; at < this.tokens.length; at++) {
      const token = this.tokens[at];
      if (token?.kind !== 'punctuation') continue;
      if (token.value === '(' || token.value === '[') depth++;
      else if ((token.value === ')' || token.value === ']') && --depth === 0) return at;
    }
    return this.tokens.length;
  }

  private countBytes(): number[] {
    let offset = this.tokens[0]?.start ?? 0;
    if (!/[\u0080-\uffff]/.test(this.slice())) return this.tokens.map(({ start }) => start - offset);
    let bytes = 0;
    return this.tokens.map(({ start }) => {
      bytes += byteLength(this.text.slice(offset, start));
      offset = start;
      return bytes;
    });
  }
}
