import { tokenize, type Token } from '@entiform/core';

/** The tokens of each statement. A semicolon ends none inside parentheses or a `BEGIN ATOMIC` body. */
export function splitScript(sql: string): Token[][] {
  const statements: Token[][] = [];
  let current: Token[] = [];
  let [parentheses, blocks] = [0, 0];
  for (const token of tokenize(sql)) {
    if (is(token, ';') && parentheses <= 0 && blocks === 0) {
      statements.push(current);
      [current, parentheses] = [[], 0];
      continue;
    }
    if (is(token, '(')) parentheses++;
    else if (is(token, ')')) parentheses--;
    else if (is(token, 'atomic') && is(current.at(-1), 'begin')) blocks++;
    else if (blocks > 0 && is(token, 'case')) blocks++;
    else if (blocks > 0 && is(token, 'end')) blocks--;
    current.push(token);
  }
  return [...statements, current].filter((tokens) => tokens.length > 0);
}

/** People paste statements with EXPLAIN in front; ours has its own options. */
export function withoutExplain(tokens: Token[]): Token[] {
  if (!is(tokens[0], 'explain')) return tokens;
  const hasOptions =
    is(tokens[1], '(') && !['select', 'with', 'values', 'table', '('].some((word) => is(tokens[2], word));
  let start = hasOptions ? tokens.findIndex((token) => is(token, ')')) + 1 : 1;
  while (['analyze', 'analyse', 'verbose'].some((word) => is(tokens[start], word))) start++;
  return tokens.slice(start);
}

function is(token: Token | undefined, text: string): boolean {
  return token?.value === text && (token.kind === 'word' || token.kind === 'punctuation');
}
