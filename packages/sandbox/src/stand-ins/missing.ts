import { DEFAULT_SCHEMA, type QualifiedName } from '@entiform/core';
import type pg from 'pg';

/** What PostgreSQL says that it does not have, or does not let the sandbox's role have. */
export type Missing =
  | ({ kind: 'schema' | 'relation' | 'type' | 'collation' | 'text search configuration' } & QualifiedName)
  | ({ kind: 'function'; qualified: boolean; parameters: string[] } & QualifiedName)
  | { kind: 'other' };

const NAMED =
  /^(schema|relation|type|collation|text search configuration) "?(.+?)(?:\[])?"?(?: for encoding "\w+")? does not exist$/;
const FUNCTION = /^(?:function|procedure) (.+?)\((.*)\) does not exist$/s;
/** An undefined schema, database, object or file. */
const ABSENT = new Set(['3F000', '3D000', '42704', '58P01']);
const UNAVAILABLE =
  /is not available|not supported by this build|^compression method|parameter namespace|^could not create locale/;
/** A statement that does something else with a privilege, such as reading a file, is no part of a schema. */
const DEFINES = /^\s*(?:create|alter|comment|grant|revoke|security|import|do)\b/i;

export function missingThing(
  { code = '', message }: { code?: string; message: string },
  sql: string,
): Missing | undefined {
  const [, kind, name] = NAMED.exec(message) ?? [];
  if (name !== undefined) {
    const named = kind === 'schema' ? { schema: name, name } : qualified(name);
    return { kind: kind as 'schema', ...named };
  }
  const [, routine, list] = FUNCTION.exec(message) ?? [];
  if (routine !== undefined) {
    const parameters = list ? list.split(', ') : [];
    return { kind: 'function', ...qualified(routine), qualified: routine.includes('.'), parameters };
  }
  if (message.includes('has no default operator class')) return undefined;
  const isRefused = code === '42501' && DEFINES.test(sql.replace(/^(?:\s*--.*)+/, ''));
  return ABSENT.has(code) || isRefused || UNAVAILABLE.test(message) ? { kind: 'other' } : undefined;
}

/** PostgreSQL's messages do not quote the parts of a name. */
function qualified(text: string): QualifiedName {
  const dot = text.indexOf('.');
  return dot < 0
    ? { schema: DEFAULT_SCHEMA, name: text }
    : { schema: text.slice(0, dot), name: text.slice(dot + 1) };
}

export function missingColumn({ code, message }: pg.DatabaseError): string | undefined {
  const [, quoted, bare] = /^column (?:"(.+?)"|.+?\.(.+?) does not exist)/.exec(message) ?? [];
  return code === '42703' ? (quoted ?? bare) : undefined;
}

/** What a platform has installed, a script often does not create. By what a message says is missing. */
const SIGNS: Record<string, RegExp> = {
  'uuid-ossp': /\buuid_(?:generate_v\w+|nil|ns_\w+)\(/,
  pgcrypto: /\b(?:crypt|gen_salt|gen_random_(?:bytes|uuid)|digest|hmac|pgp_\w+|(?:en|de)crypt(?:_iv)?)\(/,
  pg_trgm: /similarity\(|_trgm_ops"|: (?:text|character varying) (?:<?%>?|<->) /,
  unaccent: /\bunaccent[("]/,
  fuzzystrmatch: /\b(?:levenshtein\w*|soundex|d?metaphone\w*)\(/,
  citext: /\bcitext(?:\[])?"/,
  hstore: /\bhstore(?:\[])?[("]/,
  ltree: /\b(?:ltree|lquery)(?:\[])?"/,
  cube: /\bcube(?:\[])?[("]/,
  intarray: /\bgi(?:n|st)__int(?:big)?_ops"/,
  tablefunc: /\bcrosstab\d?\(/,
  btree_gin: /no default operator class for access method "gin"/,
  btree_gist: /no default operator class for access method "gist"/,
};

export function likelyExtension({ code, message }: pg.DatabaseError): string | undefined {
  return code === '42883' || code === '42704'
    ? Object.keys(SIGNS).find((name) => SIGNS[name]?.test(message))
    : undefined;
}
