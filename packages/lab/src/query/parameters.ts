import { isPunctuation, tokenize, type Token } from '@entiform/core';

export interface ParameterUse {
  /** As typed, without the colon; or `$1`. */
  name: string;
  start: number;
  end: number;
}

/** Statements in which `$1` is their own argument. */
const DEFINITIONS = ['create', 'prepare'];

/** Where a script uses `:name`, or `$1` as an ORM's log does. Casts, slices, strings and comments are left alone. */
export function parameterUses(sql: string): ParameterUse[] {
  const tokens = tokenize(sql);
  const uses: ParameterUse[] = [];
  let [brackets, defining] = [0, false];
  for (const [at, token] of tokens.entries()) {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if (!before || isPunctuation(before, ';')) defining = DEFINITIONS.includes(token.value);
    if (isPunctuation(token, '[')) brackets++;
    else if (isPunctuation(token, ']')) brackets--;
    else if (token.kind === 'parameter' && !defining)
      uses.push({ name: token.value, start: token.start, end: token.end });
    else if (isPunctuation(token, ':') && after?.kind === 'word' && after.start === token.end) {
      const separates =
        endsValue(before) && (brackets > 0 || (before?.end === token.start && before.kind !== 'word'));
      if (!separates)
        uses.push({ name: sql.slice(after.start, after.end), start: token.start, end: after.end });
    }
  }
  return uses;
}

function endsValue(token: Token | undefined): boolean {
  return (
    token !== undefined &&
    token.kind !== 'operator' &&
    (token.kind !== 'punctuation' || ')]'.includes(token.value))
  );
}

/** @example parameterNames('SELECT :a::int, :b, :a') // ['a', 'b'] */
export function parameterNames(sql: string): string[] {
  return [...new Set(parameterUses(sql).map(({ name }) => name))];
}

export interface BoundSql {
  sql: string;
  /** From an offset in `sql` to the one in what was typed. */
  typedOffset: (offset: number) => number;
}

/**
 * Puts each value in as a quoted constant, and NULL for one that is empty or missing. A constant takes its type from
 * each place where it stands, which a bound parameter cannot: `$1 IS NULL OR email = $1` does not prepare.
 */
export function bindParameters(typed: string, values: Readonly<Record<string, string>> = {}): BoundSql {
  let [sql, from] = ['', 0];
  const places: { start: number; end: number; use: ParameterUse }[] = [];
  for (const use of parameterUses(typed)) {
    const value = Object.hasOwn(values, use.name) ? values[use.name] : undefined;
    // The E form reads alike whatever `standard_conforming_strings` is.
    const text = value ? ` E'${value.replace(/['\\]/g, '$&$&')}' ` : ' NULL ';
    sql += typed.slice(from, use.start);
    places.push({ start: sql.length, end: sql.length + text.length, use });
    sql += text;
    from = use.end;
  }
  return {
    sql: sql + typed.slice(from),
    typedOffset: (offset) => {
      const place = places.findLast(({ start }) => start <= offset);
      return !place ? offset : offset < place.end ? place.use.start : place.use.end + offset - place.end;
    },
  };
}
