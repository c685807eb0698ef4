import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';

/** Ascending order keys for a list, keeping as many of the present ones as can stay. New elements have none. */
export function reorder(present: readonly (string | undefined)[]): string[] {
  const keys: string[] = [];
  for (const { at, key } of longestAscending(present)) {
    fill(keys, at, key);
    keys.push(key);
  }
  fill(keys, present.length, null);
  return keys;
}

function fill(keys: string[], upTo: number, next: string | null): void {
  for (const key of generateNKeysBetween(keys.at(-1) ?? null, next, upTo - keys.length)) keys.push(key);
}

interface Link {
  at: number;
  key: string;
  previous: Link | undefined;
}

function longestAscending(keys: readonly (string | undefined)[]): Link[] {
  const tails: Link[] = [];
  keys.forEach((key, at) => {
    if (key === undefined || !isOrderKey(key)) return;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((tails[middle]?.key ?? key) < key) low = middle + 1;
      else high = middle;
    }
    tails[low] = { at, key, previous: tails[low - 1] };
  });
  const chain: Link[] = [];
  for (let link = tails.at(-1); link; link = link.previous) chain.push(link);
  return chain.reverse();
}

function isOrderKey(key: string): boolean {
  try {
    return /^[0-9A-Za-z]+$/.test(key) && generateKeyBetween(key, null) > key;
  } catch {
    return false;
  }
}
