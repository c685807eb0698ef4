import { tokenize } from '@entiform/core';
import { Source } from '../syntax/source';

/** Dumps from before PostgreSQL 9.1 double the backslashes in plain strings, which today needs `E'...'`. */
export function withEscapeStrings(source: Source): Source {
  let text = '';
  let from = source.tokens[0]?.start ?? 0;
  for (const { kind, value, start } of source.tokens) {
    if (kind !== 'string' || source.text[start] !== "'" || !value.includes('\\')) continue;
    text += `${source.text.slice(from, start).replace(/\w$/, '$& ')}E`;
    from = start;
  }
  if (text === '') return source;
  text += source.text.slice(from, source.tokens.at(-1)?.end);
  return new Source(text, tokenize(text));
}
