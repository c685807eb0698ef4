import { DEFAULT_SCHEMA, replaceSpans, tokenize, type QualifiedName } from '../../postgres';

// Users' text goes into DBML through these functions alone.

const KEYWORDS =
  /^(?:as|checks|enum|false|indexes|note|null|project|records|ref|reuse|table|tablegroup|tablepartial|true|use|dep|metadata)$/i;

function escaped(text: string, quote: string): string {
  const body = text.replace(/[\\\p{Cc}\u2028\u2029]/gu, (character) =>
    character === '\\'
      ? '\\\\'
      : character === '\n'
        ? '\\n'
        : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return quote + body.replaceAll(quote, `\\${quote}`) + quote;
}

export function dbmlName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.test(name) ? name : escaped(name, '"');
}

export function dbmlQualified({ schema, name }: QualifiedName): string {
  return schema === DEFAULT_SCHEMA ? dbmlName(name) : `${dbmlName(schema)}.${dbmlName(name)}`;
}

export function dbmlString(text: string): string {
  return escaped(text, "'");
}

export function dbmlComment(text: string): string {
  return `// ${text.replace(/[\s\p{Cc}]+/gu, ' ')}`;
}

/** DBML cannot escape a backtick in an expression, so one in a string or name is written with SQL's own escape. */
export function dbmlExpression(sql: string): string {
  if (!sql.includes('`')) return `\`${sql}\``;
  const replacements = tokenize(sql).flatMap(({ kind, start, end }) => {
    const token = sql.slice(start, end);
    if (!token.includes('`') || (kind !== 'string' && kind !== 'quotedName')) return [];
    if (/^e'/i.test(token)) return { start, end, text: token.replaceAll('`', '\\x60') };
    const tag = /^\$[^$]*\$/.exec(token)?.[0];
    const quoted = tag ? `'${token.slice(tag.length, -tag.length).replaceAll("'", "''")}'` : token;
    const prefixed = /^u&/i.test(quoted) ? quoted : ` U&${quoted.replaceAll('\\', '\\\\')}`;
    return { start, end, text: prefixed.replaceAll('`', '\\0060') };
  });
  return `\`${replaceSpans(sql, replacements).replaceAll('`', "'").trim()}\``;
}
