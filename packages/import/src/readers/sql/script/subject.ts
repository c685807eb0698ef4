import type { Source } from '../syntax/source';

const ENDS_SUBJECT = [
  '(',
  'as',
  'is',
  'using',
  'returns',
  'for',
  'before',
  'after',
  'with',
  'partition',
  'execute',
  'start',
];
const MOST_TOKENS = 16;
const MOST_CHARACTERS = 100;

/** @example subjectOf(source) // CREATE INDEX film_title_idx ON film */
export function subjectOf(source: Source): string {
  const limit = Math.min(source.whole.to, MOST_TOKENS);
  const text = source
    .slice({ from: 0, to: source.find(ENDS_SUBJECT, 1, limit) })
    .slice(0, 4 * MOST_CHARACTERS);
  const line = text.replace(/--.*|\s+/g, ' ').trim();
  return line.length > MOST_CHARACTERS ? `${line.slice(0, MOST_CHARACTERS).replace(/ \S*$/, '')}…` : line;
}
