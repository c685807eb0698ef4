import { tokenize } from '../postgres';

/** The same for SQL that differs only in space, comments, keyword case and needless quotes. */
export function normalised(sql: string): string {
  return tokenize(sql)
    .map(({ kind, value }) => (kind === 'string' ? JSON.stringify(value) : value))
    .join(' ');
}

/** Every name and `*` outside strings. It errs towards more, which at worst makes something again. */
export function wordsIn(sql: string): Set<string> {
  return new Set(
    tokenize(sql).flatMap(({ kind, value }) =>
      kind === 'word' || kind === 'quotedName' || value === '*' ? [value] : [],
    ),
  );
}
