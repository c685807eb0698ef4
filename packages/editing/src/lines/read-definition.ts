import { TokenCursor, tokenize } from '@entiform/core';
import { refuse, type Definition, type Language } from './definition';
import { readPrismaLine } from './prisma-field';
import { readSqlColumn } from './sql-column';
import { isSqlRule, readSqlRule } from './sql-rule';
import { readEnum, readProperty } from './typescript-property';

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const pattern = (source: string): RegExp => new RegExp(source, 'u');

const PRISMA_SHAPE = pattern(String.raw`^${NAME}\s+${NAME}(\([^()]*(\(.*\)")?\))?(\[\])?\??(\s*@.*)?$`);
const PRISMA_SIGN =
  /[?@]|\s(String|Int|BigInt|Float|Decimal|Boolean|DateTime|Json|Bytes|Unsupported\(.*)(\[\])?$/;
const CLASS_MEMBER = pattern(
  String.raw`^(@|#|((public|private|protected|readonly|declare|override|abstract|accessor|static|async|get|set)\s+)+(${NAME}|'.*'|".*")([?!]?\s*[:=]|\(.*\)\s*[:{])|${NAME}\s*(\(.*\)\s*[:{]|[?!]\s*[:=]|=))`,
);
const TYPED_NAME = pattern(String.raw`^(?:${NAME}|'[^']*'|"[^"]*")\??\s*:(.*)$`);
const TYPESCRIPT_TYPE =
  /^\s*((string|number|boolean|bigint|object|any|unknown|readonly)\b|\p{Lu}\p{Ll}|['"`{[(|\d])|[|=<]/u;
const SQL_OPTION =
  /\s(not\s+null|(?<![|=]\s*)null(?!\s*\|)|default|unique|primary|pk|identity|generated|references|check)\b(?!\s*\??:)/i;

/**
 * The language of a line, if it shows one. `bio: text` and `owner Tenant` show none: they are SQL, unless the lines
 * around them say otherwise.
 */
export function languageOf(line: string): Language | undefined {
  const text = line.replace(/;$/, '');
  if (text.startsWith('@@') || (PRISMA_SHAPE.test(text) && PRISMA_SIGN.test(text))) return 'prisma';
  const bare = text.replace(/'[^']*'|"[^"]*"/g, "''");
  if (!/^@|[{}]/.test(bare) && SQL_OPTION.test(bare.replace(/^.*?:/, ':'))) return 'sql';
  const type = TYPED_NAME.exec(text)?.[1];
  const isProperty = type !== undefined && (TYPESCRIPT_TYPE.test(type) || /^[^:]*\?\s*:/.test(text));
  return isProperty || CLASS_MEMBER.test(text) ? 'typescript' : undefined;
}

/** @param around The language of the text that the line came in. */
export function readDefinition(
  line: string,
  around: Language | undefined,
  isColumn: (name: string) => boolean,
): Definition {
  const text = line.replace(/\s*;$/, '');
  const declared = readEnum(text);
  if (declared) return declared;
  // MySQL quotes names with backticks.
  const sql = text.replace(/'[^']*'|"[^"]*"|`([^`"]+)`/g, (quoted, name?: string) =>
    name ? `"${name}"` : quoted,
  );
  if (isSqlRule(sql, isColumn)) return readSqlRule(new TokenCursor(sql));

  const fits =
    around === 'prisma' ? PRISMA_SHAPE.test(text) : around === 'typescript' && TYPED_NAME.test(text);
  const shown = languageOf(text);
  const language = around === 'sql' && !/[:?@=]/.test(text) ? 'sql' : (shown ?? (fits ? around : 'sql'));
  if (language === 'prisma') return readPrismaLine(text);
  if (language === 'typescript') return readProperty(text);
  const invalid = tokenize(sql).find(({ kind }) => kind === 'invalid');
  if (invalid) refuse(`Cannot read ${sql.slice(invalid.start, invalid.end)}. Is a quote left open?`);
  return readSqlColumn(new TokenCursor(sql));
}
