import { perObject, type Id } from '@entiform/core';
import { useFollowing } from '../../state/compiler/compiler';

export interface Findable {
  name: string;
  /** What the database calls it. */
  aliases?: string[];
  comment?: string;
}

/** Letter case and underscores aside, so that `order_item` finds `OrderItem`. */
function folded(text: string): string {
  return text.toLowerCase().replaceAll('_', '');
}

export function matcher(search: string): (text: string) => boolean {
  const words = folded(search).split(/\s+/);
  return (name) => {
    const text = folded(name);
    return words.every((word) => text.includes(word));
  };
}

const foldedTexts = perObject(({ name, aliases = [], comment = '' }: Findable) => {
  const names = [name, ...aliases].map(folded);
  return { names, all: `${names.join(' ')} ${folded(comment)}` };
});

/**
 * The items that have every word of the search. Whole names come first, then fields of that name, names that start
 * with it, names that have it, and last comments.
 */
export function bestMatches<Item extends Findable>(items: Item[], search: string): Item[] {
  const wanted = folded(search).trim();
  if (wanted === '') return items;
  const words = wanted.split(/\s+/);
  const field = `.${wanted}`;
  const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
  const tests: ((name: string, at: number) => boolean)[] = [
    (name, at) => at === 0 && name === wanted,
    (name) => name === wanted,
    (name, at) => at === 0 && name.startsWith(wanted) && !name.includes('.', wanted.length),
    (name) => name.endsWith(field),
    (name) => name.startsWith(wanted),
    hasWords,
    () => true,
  ];
  const ranks = tests.map((): Item[] => []);
  for (const item of items) {
    const { names, all } = foldedTexts(item);
    if (hasWords(all)) ranks[tests.findIndex((test) => names.some(test))]?.push(item);
  }
  return ranks.flat();
}

/** Why an item was found, if its name does not tell: its name in the database, or its comment from the first word found. */
export function reasonFound({ name, aliases, comment = '' }: Findable, search: string): string | undefined {
  const matches = matcher(search);
  if (matches(name)) return undefined;
  const from = comment.toLowerCase().indexOf(search.trim().toLowerCase().split(/\s/, 1)[0] ?? '') - 24;
  return aliases?.find(matches) ?? (from > 0 ? `…${comment.slice(from)}` : comment);
}

/** The names in the database by element, once they are wanted and the compiler has answered. */
export function useDatabaseNames(wanted: boolean): ReadonlyMap<Id, string[]> | undefined {
  return useFollowing('databaseNames', wanted ? [] : undefined).answer;
}
