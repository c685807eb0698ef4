import type { Settings } from '@entiform/core';

/**
 * The name that the database has for one in the code, stated or implied. Spring Boot's strategy changes stated names
 * too. Hibernate's own changes nothing, but sends names unquoted, and PostgreSQL puts those in lower case.
 */
export function physicalName(name: string, naming: Settings['naming']): string {
  const quoted = /^([`"])(.+)\1$/s.exec(name.trim())?.[2];
  if (quoted !== undefined) return quoted;
  const plain = name.trim().replaceAll('.', '_');
  if (naming === 'asTyped') return plain.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return plain.replace(/(?<=[\p{Ll}\d])\p{Lu}(?=[\p{Ll}\d])/gu, '_$&').toLowerCase();
}
