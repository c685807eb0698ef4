import { DEFAULT_SCHEMA, isPunctuation, tokenize, type Default, type QualifiedName } from '@entiform/core';

/** A default that is written as SQL. A plain constant becomes a literal, as it would be typed in the editor. */
export function sqlDefault(sql: string): Default | undefined {
  const [only, next] = tokenize(sql);
  if (!only || (!next && only.kind === 'word' && only.value === 'null')) return undefined;
  const text = sql.trim();
  if (!next && only.kind === 'string' && text.startsWith("'")) return { kind: 'literal', value: only.value };
  return /^(?:true|false|-?\d+(?:\.\d+)?)$/i.test(text)
    ? { kind: 'literal', value: text.toLowerCase() }
    : { kind: 'expression', sql: text };
}

/** The sequence of a default that is nothing but `nextval('name')`. */
export function nextvalSequence(sql: string): QualifiedName | undefined {
  const [call, open, argument, ...rest] = tokenize(sql);
  const tail = rest.map(({ value }) => value).join('');
  if (call?.value !== 'nextval' || !isPunctuation(open, '(') || argument?.kind !== 'string') return undefined;
  const [name, schema = DEFAULT_SCHEMA] = tokenize(argument.value)
    .flatMap((token) => (isPunctuation(token, '.') ? [] : token.value))
    .reverse();
  return name !== undefined && (tail === ')' || tail === '::regclass)') ? { schema, name } : undefined;
}
