import type { Settings } from '@entiform/core';

/** Up to Hibernate 6, a capital beside a digit starts no word: `address1Line` is `address1line`. */
const WORD_START = { 6: /(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, 7: /(?<=[\p{Ll}\d])\p{Lu}(?=[\p{Ll}\d])/gu };

/**
 * The name that the database has for one in the code, stated or implied. Spring Boot's strategy changes stated names
 * too. Hibernate's own changes nothing, but sends names unquoted, and PostgreSQL puts those in lower case.
 */
export function physicalName(name: string, naming: Settings['naming'], hibernate: 6 | 7 = 7): string {
  const quoted = /^([`"])(.+)\1$/s.exec(name.trim())?.[2];
  if (quoted !== undefined) return quoted;
  const plain = name.trim().replaceAll('.', '_');
  if (naming === 'asTyped') return plain.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return plain.replace(WORD_START[hibernate], '_$&').toLowerCase();
}
