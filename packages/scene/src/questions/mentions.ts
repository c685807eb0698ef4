import { isPunctuation, tokenize, type QualifiedName, type Token } from '@entiform/core';

// SQL is read by its tokens, so that any statement and any function's body can be searched with no parser. A bare name
// counts as a column of each table in its statement that has one of that name.

const isName = (token: Token | undefined): token is Token =>
  token?.kind === 'word' || token?.kind === 'quotedName';
const isWord = (token: Token | undefined, word: string): boolean =>
  token?.kind === 'word' && token.value === word;

/** The tokens of each statement in a text, and of those in a routine's body. */
export function statementsOf(sql: string): Token[][] {
  const statements: Token[][] = [[]];
  const read = (text: string, offset: number): void => {
    const tokens = tokenize(text);
    for (const [at, token] of tokens.entries()) {
      const opening =
        token.kind === 'string' && offset === 0
          ? /^(\$\w*\$|')/.exec(text.slice(token.start, token.end))?.[0]
          : undefined;
      if (opening && (isWord(tokens[at - 1], 'as') || isWord(tokens[at - 1], 'do'))) {
        statements.push([]);
        read(
          opening === "'" ? token.value : token.value.slice(opening.length, -opening.length),
          token.start + opening.length,
        );
      } else if (isPunctuation(token, ';')) statements.push([]);
      else statements.at(-1)?.push({ ...token, start: token.start + offset });
    }
  };
  read(sql, 0);
  return statements;
}

/** Where the tokens have this name, in its schema or in none. */
function places(tokens: Token[], { schema, name }: Partial<QualifiedName>): number[] {
  return tokens.flatMap((token, at) => {
    if (!isName(token) || token.value !== name) return [];
    const isElsewhere =
      schema !== undefined && isPunctuation(tokens[at - 1], '.') && tokens[at - 2]?.value !== schema;
    return isElsewhere ? [] : at;
  });
}

function wordBefore(tokens: Token[], at: number): Token | undefined {
  return tokens[isPunctuation(tokens[at - 1], '.') ? at - 3 : at - 1];
}

export function tableMention(tokens: Token[], table: QualifiedName): Token | undefined {
  return tokens[places(tokens, table).find((at) => !isWord(tokens[at - 1], 'as')) ?? -1];
}

/** @param inTrigger The statement is in a function that a trigger of the table runs, so `NEW` and `OLD` are its rows. */
export function columnMention(
  tokens: Token[],
  table: QualifiedName,
  column: string,
  inTrigger: boolean,
): Token | undefined {
  const named = places(tokens, table).filter(
    (at) => !isPunctuation(tokens[at + 1], '.') && !isWord(tokens[at - 1], 'as'),
  );
  const isRead = named.length > 0;
  const aliases = named.map((at) => tokens[at + (isWord(tokens[at + 1], 'as') ? 2 : 1)]?.value);
  const rows = new Set([
    ...(isRead ? [...aliases, 'excluded'] : []),
    ...(inTrigger || (isRead && isWord(tokens[0], 'create')) ? ['new', 'old'] : []),
  ]);
  return tokens.find((token, at) => {
    const before = tokens[at - 1];
    const isStar = token.kind === 'operator' && token.value === '*';
    if (!isStar && !(isName(token) && token.value === column)) return false;
    if (isPunctuation(before, '.')) {
      const qualifier = tokens[at - 2]?.value;
      return rows.has(qualifier) || places(tokens, table).includes(at - 2);
    }
    if (!isRead) return false;
    if (isStar) return isWord(before, 'select') || isWord(before, 'returning') || isPunctuation(before, ',');
    const isOther = isWord(before, 'as') || isPunctuation(before, '::') || isPunctuation(before, ':');
    return !isOther && !isPunctuation(tokens[at + 1], '(') && !isPunctuation(tokens[at + 1], '.');
  });
}

/** @param declares The statement may declare things of the type, and not only cast to it. */
export function typeMention(
  tokens: Token[],
  type: Partial<QualifiedName>,
  declares: boolean,
): Token | undefined {
  const found = places(tokens, type).find((at) => {
    const before = wordBefore(tokens, at);
    if (isPunctuation(before, '::') || (isWord(before, 'as') && isPunctuation(tokens[at + 1], ')')))
      return true;
    const endsDeclaration =
      !tokens[at + 1] || /^([,)[]|:=|default|not|check|language|as)$/.test(tokens[at + 1]?.value ?? '');
    return (
      declares && isName(before) && (isWord(before, 'returns') || isWord(before, 'type') || endsDeclaration)
    );
  });
  return tokens[found ?? -1];
}

/** The text around a token, on one line. */
export function excerpt(sql: string, { start }: Token): string {
  const from = Math.max(0, start - 32);
  return `${from > 0 ? '…' : ''}${sql
    .slice(from, start + 160)
    .replace(/\s+/g, ' ')
    .trim()}`;
}
