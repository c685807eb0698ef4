import { quoteIdentifier, quoteLiteral, tokenize } from '@entiform/core';
import { Source } from '../syntax/source';

/** The name and value in the argument of psql's `\set`. */
export function parseVariable(argument: string): [name: string, value: string] {
  const [, name = '', value = ''] = /^(\S*)\s*(.*)$/.exec(argument) ?? [];
  return [name, /^'.*'$/.test(value) ? value.slice(1, -1).replace(/''|\\'/g, "'") : value];
}

/** The statement with `:name`, `:'name'` and `:"name"` filled in as psql does it; nothing if it has none of them. */
export function withVariables(source: Source, variables: ReadonlyMap<string, string>): Source | undefined {
  let text = '';
  let from = source.tokens[0]?.start ?? 0;
  source.tokens.forEach(({ kind, value, start, end }, at) => {
    const follows = source.is(at - 1, ':') && source.tokens[at - 1]?.end === start;
    const filling = follows
      ? variables.get(kind === 'word' ? source.text.slice(start, end) : value)
      : undefined;
    if (filling === undefined) return;
    const quote = kind === 'string' ? quoteLiteral : kind === 'quotedName' ? quoteIdentifier : String;
    text += source.text.slice(from, start - 1) + quote(filling);
    from = end;
  });
  if (text === '') return undefined;
  text += source.text.slice(from, source.tokens.at(-1)?.end);
  return new Source(text, tokenize(text));
}
