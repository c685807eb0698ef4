import type { OrmTarget } from '@entiform/core';
import type { Format } from '../../reading/format';
import type { TextFile } from '../../reading/text-file';

export const TYPESCRIPT =
  /\bfrom\s+['"](?:typeorm['"]|@mikro-orm\/)|^[ \t]*export\s|@Primary(?:Generated)?Column\s*\(|@\w+\(\s*[{(]\s*[\w)]+\s*[:=]|@PrimaryKey\(\)\s*\w+!?:/m;

const ENTITY =
  /@(?:\w+\.)?(?:(?:Child|View)?Entity|Embeddable)\b|\bnew (?:\w+\.)?EntitySchema\b|\bdefineEntity\b/;
const SIGNS: [OrmTarget, RegExp][] = [
  ['typeorm', /\bfrom\s*['"]typeorm['"/]|@Primary(?:Generated)?Column\(/],
  ['mikroorm', /\bfrom\s*['"]@?mikro-orm['"/]|@(?:PrimaryKey|Property)(?:<\w+>)?\(\s*[{)]/],
];

/** The ORM whose entities a file surely declares. Both have `@Entity` and `@ManyToOne`, so it may show neither. */
export function ormOf({ text }: TextFile): OrmTarget | undefined {
  return ENTITY.test(text) ? SIGNS.find(([, sign]) => sign.test(text))?.[0] : undefined;
}

export const CLASS_FILES: Pick<Format, 'extensions' | 'companion'> = {
  extensions: ['.ts', '.mts', '.cts'],
  companion: /(?:^|\/)(?:schema|support|adopt)\.sql$/,
};
