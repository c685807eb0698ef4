import { cutIdentifier, tokenize } from '@entiform/core';
import type { VariableSetStmt } from 'libpg-query';
import { DEFAULT_PATH, type Catalog } from '../catalog/catalog';
import { constantText } from '../syntax/ast';
import { skip, type Replay } from './replay';

export function setVariable(
  replay: Replay,
  { kind, name, args = [], is_local: local }: VariableSetStmt,
): void {
  const values = args.map((argument) => constantText(argument) ?? '');
  if (kind === 'VAR_RESET_ALL' || name === 'search_path') return setSearchPath(replay.catalog, values, local);
  if (name === 'standard_conforming_strings') {
    return replay.catalog.setDefaults({ backslashEscapes: /^(?:off|false|0)$/i.test(values.join()) });
  }
  if (name === 'default_tablespace')
    return replay.catalog.setDefaults({ tablespace: values[0] || undefined });
  if (name === 'default_table_access_method') return replay.catalog.setDefaults({ accessMethod: values[0] });
  skip(replay, 'It is a setting of the session.');
}

/** `set_config` takes the path as one string. */
export function parseSearchPath(text: string): string[] {
  return tokenize(text).flatMap(({ kind, value }) =>
    kind === 'word' || kind === 'quotedName' ? [cutIdentifier(value)] : [],
  );
}

/** `pg_dump` empties the path and then qualifies every name; what follows it in the same file may not. */
export function setSearchPath(catalog: Catalog, schemas: readonly string[], local = false): void {
  const path = schemas.filter((schema) => schema !== '');
  const searchPath = path.length > 0 ? path : DEFAULT_PATH;
  catalog.journal.set(catalog, local ? { searchPath } : { searchPath, sessionPath: searchPath });
}
