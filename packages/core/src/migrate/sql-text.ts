import { tokenize, typeSql, type ColumnType } from '../postgres';

/** A database writes `public.vector(3)` for a script's `vector(3)`. */
export function comparedType(type: ColumnType): string {
  return type.kind === 'custom' ? typeSql(type).replace(/^public\./, '') : typeSql(type);
}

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
