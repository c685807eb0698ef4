import { RESERVED_KEYWORDS } from '../text/keywords';
import type { Token } from '../text/tokens';
import type { ColumnReference, Expression, ParsedExpression } from './expression';
import { ExpressionSyntaxError, TokenCursor } from './token-cursor';
import { readIntervalFields, readTypeName } from './type-name';

// PostgreSQL's own parser is 1.7 MB of WebAssembly that loads asynchronously, and lint and renames run on every
// keystroke. This reads only value expressions, and does not look into subqueries.

const POWER = {
  or: 1,
  and: 2,
  not: 3,
  is: 4,
  compare: 5,
  like: 6,
  other: 7,
  sum: 8,
  product: 9,
  raise: 10,
  at: 11,
  sign: 12,
};
const SYMBOL_POWER: Record<string, number> = {
  ...Object.fromEntries(['<', '>', '=', '<=', '>=', '<>', '!='].map((symbol) => [symbol, POWER.compare])),
  '+': POWER.sum,
  '-': POWER.sum,
  '*': POWER.product,
  '/': POWER.product,
  '%': POWER.product,
  '^': POWER.raise,
};
const negatable = (...phrases: string[]): string[] => phrases.flatMap((phrase) => [phrase, `not ${phrase}`]);
const PATTERN_OPERATORS = negatable('like', 'ilike', 'similar to');
const RANGE_OPERATORS = negatable('between symmetric', 'between asymmetric', 'between');
const TESTS = negatable(
  ...['null', 'true', 'false', 'unknown', 'document', 'normalized'],
  ...['nfc', 'nfd', 'nfkc', 'nfkd'].map((form) => `${form} normalized`),
  ...['json value', 'json scalar', 'json array', 'json object', 'json'],
);
const VALUE_KEYWORDS = [
  ...[
    'null',
    'true',
    'false',
    'current_date',
    'current_time',
    'current_timestamp',
    'localtime',
    'localtimestamp',
  ],
  ...[
    'current_user',
    'current_role',
    'session_user',
    'system_user',
    'user',
    'current_catalog',
    'current_schema',
  ],
];
const RESERVED_FUNCTIONS = ['left', 'right', 'like', 'any', 'all', 'some', 'isnull', 'overlaps'];
const OPAQUE_FUNCTION =
  /^(xml(element|exists|forest|parse|pi|root|serialize)|json(_(array|exists|object|query|serialize|value))?|normalize)$/;
const ARGUMENT_SEPARATORS = [',', 'from', 'for', 'placing', 'in', 'similar', 'escape'];
/** Both keep the stack safe, here and in whatever walks the tree. */
const MAX_DEPTH = 200;
const MAX_CHAIN = 1000;
/** Every keystroke asks for the same texts again. */
const PARSED = new Map<string, ParsedExpression>();
const MAX_KEPT = 10_000;

/**
 * Parses a check, predicate, default or formula, and lists the columns that it names.
 *
 * @example parseExpression('lower(email) <> name') // ok, with the columns email and name
 */
export function parseExpression(sql: string): ParsedExpression {
  let parsed = PARSED.get(sql);
  if (PARSED.size > MAX_KEPT) PARSED.clear();
  if (!parsed) PARSED.set(sql, (parsed = parse(sql)));
  return parsed;
}

function parse(sql: string): ParsedExpression {
  const parser = new ExpressionParser(new TokenCursor(sql));
  try {
    return parser.whole();
  } catch (error) {
    if (error instanceof TooLargeError) return { ok: false, problem: error.message, tooLarge: true };
    if (error instanceof ExpressionSyntaxError) return { ok: false, problem: error.message };
    throw error;
  }
}

class TooLargeError extends ExpressionSyntaxError {}

class ExpressionParser {
  private readonly columns: ColumnReference[] = [];
  private hasSubquery = false;
  private depth = 0;
  private chained = 0;

  constructor(private readonly cursor: TokenCursor) {}

  whole(): ParsedExpression {
    const expression = this.expression();
    if (this.cursor.peek()) this.cursor.fail();
    return { ok: true, expression, columns: this.columns, hasSubquery: this.hasSubquery };
  }

  private expression(floor = 0): Expression {
    if (++this.depth > MAX_DEPTH) throw new TooLargeError(`it nests deeper than ${MAX_DEPTH} levels`);
    let left = this.prefixed();
    for (let longer; (longer = this.infix(left, floor) ?? this.postfix(left)); left = longer) {
      if (++this.chained > MAX_CHAIN) throw new TooLargeError(`it has more than ${MAX_CHAIN} operators`);
    }
    this.depth--;
    return left;
  }

  private operator(start: number, operator: string, operands: Expression[]): Expression {
    return { kind: 'operator', operator, operands, start, end: this.cursor.end };
  }

  private other(start: number, form: string, operands: Expression[]): Expression {
    return { kind: 'other', form, operands, start, end: this.cursor.end };
  }

  private prefixed(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    const symbol = cursor.syntax();
    if (cursor.take('not')) return this.operator(start, symbol, [this.expression(POWER.not)]);
    if (cursor.take('+', '-')) return this.operator(start, symbol, [this.expression(POWER.sign)]);
    if (cursor.peek()?.kind !== 'operator' || symbol in SYMBOL_POWER) return this.primary();
    cursor.next();
    return this.operator(start, symbol, [this.expression(POWER.other)]);
  }

  private infix(left: Expression, floor: number): Expression | undefined {
    const { cursor } = this;
    const take = (power: number, ...phrases: string[]): string | undefined =>
      power > floor ? cursor.take(...phrases) : undefined;
    const join = (operator: string, ...rest: Expression[]): Expression =>
      this.operator(left.start, operator, [left, ...rest]);

    let word: string | undefined;
    if (cursor.peek()?.kind === 'operator') {
      const power = SYMBOL_POWER[cursor.syntax()] ?? POWER.other;
      return power > floor ? join(cursor.next().value, this.expression(power)) : undefined;
    }
    if (take(POWER.or, 'or')) return join('or', this.expression(POWER.or));
    if (take(POWER.and, 'and')) return join('and', this.expression(POWER.and));
    if ((word = take(POWER.is, 'isnull', 'notnull')))
      return join(word === 'isnull' ? 'is null' : 'is not null');
    if ((word = take(POWER.is, 'is distinct from', 'is not distinct from')))
      return join(word, this.expression(POWER.is));
    if (take(POWER.is, 'is')) {
      const test = cursor.expect(...TESTS);
      if (cursor.take('with unique', 'without unique')) cursor.take('keys');
      return join(`is ${test}`);
    }
    if ((word = take(POWER.like, ...RANGE_OPERATORS))) {
      const low = this.expression(POWER.like);
      cursor.expect('and');
      return join(word, low, this.expression(POWER.like));
    }
    if ((word = take(POWER.like, 'in (', 'not in ('))) return join(word.slice(0, -2), ...this.list());
    if ((word = take(POWER.like, ...PATTERN_OPERATORS, 'overlaps'))) {
      const pattern = this.expression(POWER.like);
      return cursor.take('escape') ? join(word, pattern, this.expression(POWER.like)) : join(word, pattern);
    }
    if (take(POWER.other, 'operator (')) {
      return join(cursor.skipToClose().at(-1)?.value ?? cursor.fail(), this.expression(POWER.other));
    }
    if ((word = take(POWER.at, 'at time zone'))) return join(word, this.expression(POWER.at));
    if ((word = take(POWER.at, 'at local'))) return join(word);
    return undefined;
  }

  private postfix(left: Expression): Expression | undefined {
    const { cursor } = this;
    const { start } = left;
    if (cursor.take('::'))
      return { kind: 'cast', type: readTypeName(cursor), operands: [left], start, end: cursor.end };
    const word = cursor.take('collate', '.');
    if (word) {
      if (!cursor.take('*')) cursor.qualifiedName();
      return this.other(start, word, [left]);
    }
    if (!cursor.take('[')) return undefined;
    const bounds = cursor.sees(':') ? [] : [this.expression()];
    if (cursor.take(':') && !cursor.sees(']')) bounds.push(this.expression());
    cursor.expect(']');
    return this.other(start, 'subscript', [left, ...bounds]);
  }

  private primary(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    const kind = cursor.peek()?.kind;
    if (kind === 'number' || kind === 'string') return this.constant();
    if (cursor.take('(')) {
      const [only, ...more] = this.list();
      return only && more.length === 0
        ? { kind: 'parenthesized', operands: [only], start, end: cursor.end }
        : this.other(start, only ? 'row' : 'subquery', only ? [only, ...more] : []);
    }
    if (cursor.take('case')) return this.caseExpression(start);
    if (cursor.take('array [')) return this.array(start);
    if (cursor.take('array (', 'exists (', 'collation for ('))
      return this.other(start, 'subquery', this.list());
    if (cursor.take('cast (')) {
      const operand = this.expression();
      cursor.expect('as');
      const type = readTypeName(cursor);
      cursor.expect(')');
      return { kind: 'cast', type, operands: [operand], start, end: cursor.end };
    }
    const word = cursor.take(...VALUE_KEYWORDS);
    if (word === undefined) return this.named(start);
    if (cursor.take('(')) cursor.skipToClose();
    return { kind: 'keyword', word, start, end: cursor.end };
  }

  private constant(): Expression {
    const { cursor } = this;
    let token = cursor.next();
    // SQL joins strings that a line break parts.
    while (
      token.kind === 'string' &&
      cursor.peek()?.kind === 'string' &&
      cursor.sql.slice(cursor.end, cursor.start).includes('\n')
    )
      token = { ...token, value: token.value + cursor.next().value, end: cursor.end };
    if (token.kind === 'string' && cursor.take('uescape')) cursor.next();
    return { kind: 'constant', token, start: token.start, end: cursor.end };
  }

  /** A column, a call, or a constant with its type before it. */
  private named(start: number): Expression {
    const { cursor } = this;
    const word = cursor.syntax();
    if (RESERVED_KEYWORDS.has(word) && !(RESERVED_FUNCTIONS.includes(word) && cursor.syntax(1) === '('))
      cursor.fail();

    if (cursor.attempt(() => readTypeName(cursor) !== '' && cursor.peek()?.kind === 'string')) {
      const type = cursor.sql.slice(start, cursor.end);
      const operand = this.constant();
      if (word === 'interval') readIntervalFields(cursor);
      return { kind: 'cast', type, operands: [operand], start, end: cursor.end };
    }
    const parts = cursor.qualifiedName();
    const token = parts.at(-1) ?? cursor.fail();
    if (cursor.take('(')) return this.call(start, parts.map(({ value }) => value).join('.'));
    if (cursor.take('. *')) return this.other(start, 'row', []);
    this.columns.push({ name: token.value, token, qualifier: parts.at(-2) });
    return { kind: 'column', name: token.value, start, end: cursor.end };
  }

  private call(start: number, name: string): Expression {
    const { cursor } = this;
    if (OPAQUE_FUNCTION.test(name)) {
      this.noteUncertain(cursor.skipToClose());
      return this.other(start, name, []);
    }
    if (name === 'extract') {
      cursor.next();
      cursor.expect('from');
    }
    if (name === 'trim') {
      cursor.take('both', 'leading', 'trailing');
      cursor.take('from');
    }
    const operands = cursor.take(')', '* )')
      ? []
      : this.list(name === 'position' ? POWER.like : 0, ARGUMENT_SEPARATORS);
    return { kind: 'call', name, operands, start, end: cursor.end };
  }

  /** What follows an opening parenthesis, with the closing one. A subquery gives no operands. */
  private list(floor = 0, separators = [',']): Expression[] {
    const { cursor } = this;
    if (['select', 'with', 'values ('].some((start) => cursor.sees(start))) {
      this.hasSubquery = true;
      this.noteUncertain(cursor.skipToClose());
      return [];
    }
    const items: Expression[] = [];
    do {
      cursor.take('variadic');
      if (cursor.syntax(1) === '=>' || cursor.syntax(1) === ':=') {
        cursor.next();
        cursor.next();
      }
      items.push(this.expression(floor));
    } while (cursor.take(...separators));
    cursor.expect(')');
    return items;
  }

  private noteUncertain(tokens: Token[]): void {
    tokens.forEach((token, at) => {
      if (token.kind !== 'quotedName' && (token.kind !== 'word' || RESERVED_KEYWORDS.has(token.value)))
        return;
      if (['.', '('].includes(tokens[at + 1]?.value ?? '')) return;
      const qualifier = tokens[at - 1]?.value === '.' ? tokens[at - 2] : undefined;
      this.columns.push({ name: token.value, token, qualifier, uncertain: true });
    });
  }

  private array(start: number): Expression {
    const { cursor } = this;
    if (++this.depth > MAX_DEPTH) cursor.fail();
    const items: Expression[] = [];
    while (!cursor.take(']')) {
      if (items.length > 0) cursor.expect(',');
      const inner = cursor.start;
      items.push(cursor.take('[') ? this.array(inner) : this.expression());
    }
    this.depth--;
    return this.other(start, 'array', items);
  }

  private caseExpression(start: number): Expression {
    const { cursor } = this;
    const operands = cursor.sees('when') ? [] : [this.expression()];
    cursor.expect('when');
    do {
      operands.push(this.expression());
      cursor.expect('then');
      operands.push(this.expression());
    } while (cursor.take('when'));
    if (cursor.take('else')) operands.push(this.expression());
    cursor.expect('end');
    return this.other(start, 'case', operands);
  }
}
