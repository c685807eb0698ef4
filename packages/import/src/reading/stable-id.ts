import type { Id } from '@entiform/core';

/**
 * An id made from what an element is called, so that the same input always gives the same diagram.
 *
 * @example stableId('column', 'public', 'album', 'title')
 */
export function stableId(...parts: readonly (string | number)[]): Id {
  const text = parts.join('\0');
  return mix(text, 0x811c9dc5, 0x01000193) + mix(text, 0x1b873593, 0x5bd1e995);
}

/** Thirty bits of a multiplicative hash, as six characters. */
function mix(text: string, seed: number, multiplier: number): string {
  let hash = seed;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), multiplier);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash ^ (hash >>> 13), 0x85ebca6b);
  return (hash >>> 2).toString(32).padStart(6, '0');
}
