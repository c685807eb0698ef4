import type { Diagram } from '../model/diagram';
import type { Default, Field, Generation } from '../model/field';
import type { FieldType } from '../model/field-type';
import { newId } from '../model/ids';
import type { Member } from '../model/member';
import { quoteLiteral } from '../sql/quote';
import { tokenize, type Token } from '../sql/tokens';
import { fieldTypeText, readTypeText, type TypeTarget } from './type-entry';

export type FieldLine = { ok: true; member: Member } | { ok: false; error: string };

type Options = Pick<Field, 'primary' | 'nullable' | 'unique' | 'default' | 'generation'>;

/** Longer phrases come before those that they start with. */
const PHRASES: [words: string[], Options][] = [
  [['not', 'null'], { nullable: false }],
  [['null'], { nullable: true }],
  [['unique'], { unique: true }],
  [['primary', 'key'], { primary: true }],
  [['primary'], { primary: true }],
  [['pk'], { primary: true }],
  [['generated', 'always', 'as', 'identity'], { generation: { kind: 'identity', always: true } }],
  [['generated', 'by', 'default', 'as', 'identity'], { generation: { kind: 'identity' } }],
  [['identity'], { generation: { kind: 'identity' } }],
  [['generated'], { generation: { kind: 'auto' } }],
];
const OPTION_WORDS = new Set(['default', ...PHRASES.map(([words]) => words[0])]);
const SERIALS = new Map([
  ['smallserial', 'smallint'],
  ['serial', 'integer'],
  ['bigserial', 'bigint'],
]);

/**
 * Reads a member from one line in the manner of SQL: a name, a type (`text` if left out), then options. As in SQL, a
 * column may be NULL unless it says otherwise. A class as the type makes a relation or an embedded value.
 *
 * @example parseFieldLine('email varchar(120) unique not null', diagram)
 * @example parseFieldLine('customer Customer not null', diagram) // many-to-one; `Tag[]` is many-to-many
 */
export function parseFieldLine(line: string, diagram: Diagram): FieldLine {
  const tokens = tokenize(line);
  if (tokens.at(-1)?.value === ',' && tokens.at(-1)?.kind === 'punctuation') tokens.pop();
  const invalid = tokens.find(({ kind }) => kind === 'invalid');
  if (invalid) return refuse(`Cannot read ${line.slice(invalid.start, invalid.end)}. Is a quote left open?`);
  const [first] = tokens;
  if (first?.kind !== 'word' && first?.kind !== 'quotedName')
    return refuse('Start with the name of the field.');
  const name = first.kind === 'word' ? line.slice(first.start, first.end) : first.value;
  if (name.trim() === '') return refuse('Start with the name of the field.');

  const typeStart = tokens[1]?.value === ':' ? 2 : 1;
  const typeEnd = nextOption(tokens, typeStart);
  const typeText = textOf(line, tokens.slice(typeStart, typeEnd)) || 'text';
  const serial = SERIALS.get(typeText.toLowerCase());
  const target = readTypeText(serial ?? typeText, diagram);
  if (target.kind === 'error') return refuse(target.message);
  const options = readOptions(line, tokens, typeEnd);
  if (typeof options === 'string') return refuse(options);
  return toMember(name, target, serial ? { generation: { kind: 'serial' }, ...options } : options);
}

function refuse(error: string): FieldLine {
  return { ok: false, error };
}

function textOf(line: string, tokens: Token[]): string {
  return tokens.length === 0 ? '' : line.slice(tokens[0]?.start, tokens.at(-1)?.end);
}

function nextOption(tokens: Token[], from: number): number {
  let depth = 0;
  for (let at = from; at < tokens.length; at++) {
    const { kind, value } = tokens[at] as Token;
    if (kind === 'punctuation') depth += value === '(' ? 1 : value === ')' ? -1 : 0;
    if (depth === 0 && kind === 'word' && OPTION_WORDS.has(value)) return at;
  }
  return tokens.length;
}

function readOptions(line: string, tokens: Token[], from: number): Options | string {
  const options: Options = {};
  const isWord = (at: number, word: string): boolean =>
    tokens[at]?.kind === 'word' && tokens[at].value === word;
  for (let at = from; at < tokens.length;) {
    if (isWord(at, 'default')) {
      if (at + 1 === tokens.length) return 'Give a value after “default”.';
      const end = nextOption(tokens, isWord(at + 1, 'null') ? at + 2 : at + 1);
      if (end === at + 1) return 'Give a value after “default”.';
      options.default = readDefault(textOf(line, tokens.slice(at + 1, end)));
      at = end;
      continue;
    }
    const start = at;
    const phrase = PHRASES.find(([words]) => words.every((word, offset) => isWord(start + offset, word)));
    if (!phrase) {
      return `Did not understand “${textOf(line, tokens.slice(at))}”. Options are: not null, unique, primary key, identity, default.`;
    }
    Object.assign(options, phrase[1]);
    at += phrase[0].length;
  }
  return options;
}

const BARE_LITERAL = /^(-?\d+(\.\d+)?|true|false)$/;

function readDefault(sql: string): Default {
  const [only, ...rest] = tokenize(sql);
  if (only?.kind === 'string' && rest.length === 0 && sql.startsWith("'"))
    return { kind: 'literal', value: only.value };
  return BARE_LITERAL.test(sql.toLowerCase())
    ? { kind: 'literal', value: sql.toLowerCase() }
    : { kind: 'expression', sql };
}

function toMember(name: string, target: Exclude<TypeTarget, { kind: 'error' }>, options: Options): FieldLine {
  if (options.primary && options.nullable) return refuse('A primary key cannot be null.');
  if (options.default && options.generation) return refuse('A generated field cannot also have a default.');
  const nullable = options.nullable ?? !(options.primary ?? options.generation);
  const base = {
    id: newId(),
    name,
    ...(options.primary && { primary: true }),
    ...(nullable && { nullable }),
  };
  if (target.kind === 'type') return { ok: true, member: toField(base, target.type, options) };

  const { entity, many } = target;
  if (options.default ?? options.generation)
    return refuse(`${entity.name} is a class, so it takes no default.`);
  if (many && (options.primary ?? options.unique))
    return refuse('A collection cannot be unique or a primary key.');
  const { id } = base;
  if (entity.kind === 'embeddable') {
    if (options.unique)
      return refuse('Add a unique constraint to the entity to make an embedded value unique.');
    const element = { kind: 'embeddable', embeddable: entity.id } as const;
    return {
      ok: true,
      member: many ? { kind: 'collection', id, name, element } : { ...base, ...element, kind: 'embedded' },
    };
  }
  const relation = { kind: 'relation', target: entity.id } as const;
  if (many) return { ok: true, member: { ...relation, id, name, cardinality: 'manyToMany' } };
  return {
    ok: true,
    member: { ...relation, ...base, cardinality: options.unique ? 'oneToOne' : 'manyToOne' },
  };
}

function toField(base: Pick<Field, 'id' | 'name'>, type: FieldType, options: Options): Field {
  return {
    kind: 'field',
    ...base,
    type,
    ...(options.unique && { unique: true }),
    ...(options.default && { default: options.default }),
    ...(options.generation && { generation: options.generation }),
  };
}

function generationWords(generation: Generation | undefined): string | undefined {
  if (!generation) return undefined;
  if (generation.kind !== 'identity') return 'generated';
  return generation.always ? 'generated always as identity' : 'identity';
}

/** The line that {@link parseFieldLine} reads back as this field. */
export function printFieldLine(field: Field, diagram: Diagram): string {
  const literal = (value: string): string => (BARE_LITERAL.test(value) ? value : quoteLiteral(value));
  const fallback = field.default?.kind === 'literal' ? literal(field.default.value) : field.default?.sql;
  const words = [
    /^[\p{L}_][\p{L}\p{N}_$]*$/u.test(field.name) ? field.name : `"${field.name.replaceAll('"', '""')}"`,
    fieldTypeText(field.type, diagram),
    field.primary && 'primary key',
    generationWords(field.generation),
    field.unique && 'unique',
    !field.primary && !field.nullable && 'not null',
    fallback !== undefined && `default ${fallback}`,
  ];
  return words.filter(Boolean).join(' ');
}

/** What a retyped line changes in a field. What the line cannot say, or says as before, is left alone. */
export function fieldLinePatch(before: Field, typed: Field, diagram: Diagram): Partial<Field> {
  const { name, primary, nullable, unique } = typed;
  return {
    name,
    primary,
    nullable,
    unique,
    default: typed.default,
    ...(fieldTypeText(before.type, diagram) !== fieldTypeText(typed.type, diagram) && { type: typed.type }),
    ...((generationWords(before.generation) !== generationWords(typed.generation) ||
      typed.generation?.kind === 'serial') && { generation: typed.generation }),
  };
}
