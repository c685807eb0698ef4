import { quoteIdentifier, quoteLiteral, tokenize, type Token } from '@entiform/core';
import { Source } from '../syntax/source';

// Changes to a statement's text before it is parsed. Each gives the same source back if it has nothing to do.

const INVISIBLE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/g;

/** The name and value in the argument of psql's `\set`. */
export function parseVariable(argument: string): [name: string, value: string] {
  const [, name = '', value = ''] = /^(\S*)\s*(.*)$/.exec(argument) ?? [];
  return [name, /^'.*'$/.test(value) ? value.slice(1, -1).replace(/''|\\'/g, "'") : value];
}

/** Fills in `:name`, `:'name'` and `:"name"` as psql does. */
export function withVariables(source: Source, variables: ReadonlyMap<string, string>): Source {
  const filling = (at: number): string | undefined => {
    const token = source.tokens[at];
    if (!token || !source.is(at - 1, ':') || source.tokens[at - 1]?.end !== token.start) return undefined;
    const value = variables.get(
      token.kind === 'word' ? source.text.slice(token.start, token.end) : token.value,
    );
    const quote =
      token.kind === 'string' ? quoteLiteral : token.kind === 'quotedName' ? quoteIdentifier : String;
    return value === undefined ? undefined : quote(value);
  };
  return variables.size === 0
    ? source
    : replaceTokens(source, (_, at) => (filling(at + 1) === undefined ? filling(at) : ''));
}

/** Dumps from before PostgreSQL 9.1 double the backslashes in plain strings, which today needs `E'...'`. */
export function withEscapeStrings(source: Source): Source {
  return replaceTokens(source, ({ kind, value, start }) =>
    kind === 'string' && source.text[start] === "'" && value.includes('\\')
      ? ` E${quoteLiteral(value)}`
      : undefined,
  );
}

/** Text copied from a web page has no-break spaces, which PostgreSQL would take for letters of a name. */
export function withPlainSpaces(source: Source): Source {
  if (source.slice().search(INVISIBLE) < 0) return source;
  return replaceTokens(source, ({ kind, value, start, end }) =>
    kind === 'word' && value.search(INVISIBLE) >= 0
      ? source.text.slice(start, end).replace(INVISIBLE, ' ')
      : undefined,
  );
}

function replaceTokens(
  source: Source,
  replace: (token: Token, position: number) => string | undefined,
): Source {
  const parts: string[] = [];
  let from = source.tokens[0]?.start ?? 0;
  source.tokens.forEach((token, position) => {
    const replacement = replace(token, position);
    if (replacement === undefined) return;
    parts.push(source.text.slice(from, token.start), replacement);
    from = token.end;
  });
  if (parts.length === 0) return source;
  const text = parts.join('') + source.text.slice(from, source.tokens.at(-1)?.end);
  return new Source(text, tokenize(text));
}
