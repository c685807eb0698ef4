import { tokenize, type Token } from '../text/tokens';

export class ExpressionSyntaxError extends Error {}

/** Reads the tokens of one piece of SQL from left to right. */
export class TokenCursor {
  private position = 0;

  constructor(
    readonly sql: string,
    private readonly tokens: Token[] = tokenize(sql),
  ) {}

  /** Where the next token starts. */
  get start(): number {
    return this.peek()?.start ?? this.sql.length;
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.peek(-1)?.end ?? 0;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  /** The keyword or symbol there, or nothing for a constant or quoted name. */
  syntax(ahead = 0): string {
    const token = this.peek(ahead);
    return token && ['word', 'operator', 'punctuation'].includes(token.kind) ? token.value : '';
  }

  next(): Token {
    const token = this.peek();
    if (!token || token.kind === 'invalid' || this.syntax() === ';') this.fail();
    this.position++;
    return token;
  }

  sees(phrase: string): boolean {
    return phrase.split(' ').every((word, ahead) => this.syntax(ahead) === word);
  }

  /** Takes the first of these phrases that comes next. */
  take(...phrases: string[]): string | undefined {
    const phrase = phrases.find((candidate) => this.sees(candidate));
    if (phrase !== undefined) this.position += phrase.split(' ').length;
    return phrase;
  }

  expect(...phrases: string[]): string {
    return this.take(...phrases) ?? this.fail();
  }

  /** Takes `a`, `a.b` or `a.b.c`. */
  qualifiedName(): Token[] {
    const parts: Token[] = [];
    do {
      const kind = this.peek()?.kind;
      if (kind !== 'word' && kind !== 'quotedName') this.fail();
      parts.push(this.next());
    } while (this.syntax(1) !== '*' && this.take('.'));
    return parts;
  }

  /** After an opening parenthesis, takes everything up to its partner, and that too. */
  skipToClose(): Token[] {
    const inside: Token[] = [];
    for (let depth = 1; ;) {
      const syntax = this.syntax();
      const token = this.next();
      depth += syntax === '(' ? 1 : syntax === ')' ? -1 : 0;
      if (depth === 0) return inside;
      inside.push(token);
    }
  }

  /** Runs `read` and keeps what it took only if it answers true. */
  attempt(read: () => boolean): boolean {
    const before = this.position;
    let matched = false;
    try {
      matched = read();
    } catch (error) {
      if (!(error instanceof ExpressionSyntaxError)) throw error;
    }
    if (!matched) this.position = before;
    return matched;
  }

  fail(): never {
    const token = this.peek();
    if (!token) throw new ExpressionSyntaxError(this.position === 0 ? 'it is empty' : 'it ends too soon');
    const text = this.sql.slice(token.start, token.end);
    const unclosed = token.kind === 'invalid' && /^(\w?&?['"]|\/\*|\$\w*\$)/.test(text);
    throw new ExpressionSyntaxError(
      unclosed
        ? `the quote or comment at character ${token.start + 1} is never closed`
        : `"${text.slice(0, 24)}" at character ${token.start + 1} is out of place`,
    );
  }
}
