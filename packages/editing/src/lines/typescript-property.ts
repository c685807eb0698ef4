import type { TokenCursor } from '@entiform/core';
import { codeCursor, constantDefault, readValue, type Value } from './code-values';
import { refuse, type EnumDefinition, type MemberDefinition } from './definition';

const MODIFIERS = [
  'public',
  'private',
  'protected',
  'readonly',
  'declare',
  'override',
  'abstract',
  'accessor',
];
const OPENERS = ['(', '[', '{', '<'];
const CLOSERS = [')', ']', '}', '>'];
const LIST = /^(?:readonly\s+)?(.*)\[\]$|^(?:Array|ReadonlyArray|Set|Collection)<(.*)>$/s;
/** Parentheses, and the wrappers with which ORMs and query builders mark a type. */
const WRAPPED = /^\((.*)\)$|^(?:Relation|Promise|Ref|Rel|Opt|Generated|Readonly)<(.*)>$/s;
const NOW = /^(new Date(\(\))?|Date\.now\(\)|now\(\))$/;
const RANDOM_UUID = /^((crypto\.)?randomUUID|uuid|uuidv4|v4|gen_random_uuid)\(\)$/;

/** Takes text up to the end, or to one of these symbols outside all brackets. */
function textBefore(cursor: TokenCursor, ...symbols: string[]): string {
  const { start } = cursor;
  for (let depth = 0; cursor.peek() && (depth > 0 || !symbols.includes(cursor.syntax()));) {
    const symbol = cursor.syntax();
    depth += OPENERS.includes(symbol) ? 1 : CLOSERS.includes(symbol) ? -1 : 0;
    if (!cursor.take(';')) cursor.next();
  }
  return cursor.sql.slice(start, Math.max(start, cursor.end));
}

/**
 * Reads a property of a class or an interface. It is required unless it has a `?` or allows null.
 *
 * @example readProperty("readonly kind?: 'bug' | 'task' = 'bug'")
 */
export function readProperty(text: string): MemberDefinition {
  const cursor = codeCursor(text);
  const omitted: string[] = [];
  while (cursor.take('@')) {
    omitted.push(`@${cursor.next().value} (Import reads decorators)`);
    if (cursor.take('(')) cursor.skipToClose();
  }
  while (['word', 'string'].includes(cursor.peek(1)?.kind ?? '') && cursor.take(...MODIFIERS));
  cursor.take('#');
  const kind = cursor.peek()?.kind;
  const name = kind === 'word' || kind === 'string' ? cursor.next().value : '';
  if (name.trim() === '') refuse('Start with the name of the field.');
  const optional = cursor.take('?', '!') === '?';
  const written = cursor.take(':') && textBefore(cursor, '=');
  const initial = cursor.take('=') && (textBefore(cursor) || refuse('Give a value after “=”.'));
  if (cursor.peek() || /^\(.*\)\s*=>/.test(written || initial || ''))
    refuse('Only a property can be a field, not a method or a static member.');

  const value = initial ? constantIn(initial) : undefined;
  const { type, nullable } = readType(written || impliedType(initial, value));
  const member: MemberDefinition = {
    kind: 'member',
    language: 'typescript',
    name,
    type: type === 'number' && value?.text.includes('.') ? 'double precision' : type,
    nullable: optional || nullable,
    omitted,
  };
  if (!initial || /^(null|undefined|new Collection\b.*)$/.test(initial)) return member;
  const isArray = typeof type === 'object' ? type.array === true : (type?.endsWith('[]') ?? false);
  const sql = NOW.test(initial) ? 'now()' : RANDOM_UUID.test(initial) ? 'gen_random_uuid()' : undefined;
  const isVariable = value?.kind === 'name' && !/^(true|false|[A-Z]\w*\.\w+)$/.test(value.text);
  member.default = sql
    ? { kind: 'expression', sql }
    : value && !isVariable
      ? constantDefault(value, isArray)
      : undefined;
  if (!member.default) omitted.push(`the default ${initial}, which is no constant`);
  return member;
}

function constantIn(text: string): Value | undefined {
  const cursor = codeCursor(text);
  let value: Value | undefined;
  const isWhole = cursor.attempt(() => {
    value = readValue(cursor);
    return cursor.sees('as') || !cursor.peek();
  });
  return isWhole ? value : undefined;
}

function impliedType(initial: string | undefined, value: Value | undefined): string {
  if (initial?.startsWith('new Date')) return 'Date';
  if (value?.kind === 'number') return 'number';
  if (value?.kind === 'object') return 'object';
  if (value?.kind === 'list') return `${impliedType(undefined, value.items[0])}[]`;
  if (value?.kind !== 'name') return 'string';
  return /^(true|false)$/.test(value.text) ? 'boolean' : (/^([A-Z]\w*)\./.exec(value.text)?.[1] ?? 'string');
}

function readType(text: string): { type: MemberDefinition['type']; nullable: boolean } {
  const cursor = codeCursor(text);
  const all: string[] = [];
  cursor.take('|');
  do all.push(textBefore(cursor, '|') || refuse('Give a type after “|”.'));
  while (cursor.take('|'));
  const choices = all.filter((choice) => choice !== 'null' && choice !== 'undefined');
  const nullable = choices.length < all.length;
  const values = choices.map(constantIn);
  const [only = refuse('Give a type besides null.')] = choices;
  if (values.every((value) => value?.kind === 'string'))
    return { type: { labels: values.map((value) => value?.text ?? '') }, nullable };
  if (values.every((value) => value?.kind === 'number')) return { type: 'number', nullable };
  if (choices.every((choice) => /^(true|false)$/.test(choice))) return { type: 'boolean', nullable };
  if (choices.length > 1) {
    if (choices.includes('Date')) return { type: 'Date', nullable };
    return {
      type: choices.every((choice) => /^(string$|['"`])/.test(choice)) ? 'string' : 'jsonb',
      nullable,
    };
  }

  const inner = (pattern: RegExp): string | undefined => pattern.exec(only)?.slice(1).find(Boolean);
  const [element, wrapped] = [inner(LIST), inner(WRAPPED)];
  if (element) {
    const { type } = readType(element);
    if (typeof type === 'object') return { type: { ...type, array: true }, nullable };
    return { type: type === 'jsonb' ? type : `${type}[]`, nullable };
  }
  if (wrapped) {
    const held = readType(wrapped);
    return { ...held, nullable: nullable || held.nullable };
  }
  return { type: /^[{[]|^[\w.]+</.test(only) ? 'jsonb' : only, nullable };
}

/** `enum Role { … }`, in TypeScript or Prisma, or `type Role = 'a' | 'b'`. */
export function readEnum(text: string): EnumDefinition | undefined {
  const [, name, body, union] =
    /^(?:(?:export|declare|const)\s+)*(?:enum|type)\s+([\p{L}\p{N}_]+)\s*(?:\{(.*)\}|=(\s*\|?\s*['"].*))$/u.exec(
      text,
    ) ?? [];
  if (name === undefined) return undefined;
  const type = union === undefined ? undefined : readType(union).type;
  if (type !== undefined) return typeof type === 'object' ? { kind: 'enum', name, ...type } : undefined;
  const cursor = codeCursor(body ?? '');
  const labels: string[] = [];
  while (cursor.peek()) {
    if (cursor.take('@ @')) readValue(cursor);
    else {
      const label = cursor.next().value;
      const stored = cursor.take('=') ? readValue(cursor) : cursor.take('@') && readValue(cursor).items[0];
      labels.push(stored && stored.kind === 'string' ? stored.text : label);
      cursor.take(',');
    }
  }
  return { kind: 'enum', name, labels };
}
