import { referentialActionSchema, snakeCase, type ReferentialAction, type TokenCursor } from '@entiform/core';
import { codeCursor, constantDefault, readValue, type Value } from './code-values';
import {
  refuse,
  type Definition,
  type KeyPart,
  type MemberDefinition,
  type RuleDefinition,
} from './definition';

/** The two that differ from the names that SQL and `translateType` know. */
const NATIVE_TYPES: Partial<Record<string, string>> = { DoublePrecision: 'double precision', Json: 'json' };

function argument({ items }: Value, key: string, isFirst = false): Value | undefined {
  return items.find((item) => item.key === key) ?? (isFirst ? items.find((item) => !item.key) : undefined);
}

function names(list: Value | undefined): string[] | undefined {
  return list && (list.kind === 'list' ? list.items : [list]).map(({ text }) => text);
}

function action(value: Value | undefined): ReferentialAction | undefined {
  if (!value) return undefined;
  return (
    referentialActionSchema.safeParse(snakeCase(value.text).replace('_', ' ')).data ??
    refuse(`${value.text} is no action. There are Cascade, Restrict, NoAction, SetNull and SetDefault.`)
  );
}

/**
 * Reads a line of a Prisma model: a field with its attributes, or an attribute of the model.
 *
 * @example readPrismaLine('handle String @unique @db.VarChar(40)')
 */
export function readPrismaLine(text: string): Definition {
  const cursor = codeCursor(text);
  const definition = cursor.take('@ @') ? modelAttribute(readValue(cursor)) : readField(cursor);
  return cursor.peek() ? cursor.fail() : definition;
}

function readField(cursor: TokenCursor): Definition {
  const name = cursor.next().value;
  const { start } = cursor;
  const written = readValue(cursor);
  let type =
    written.text === 'Unsupported' ? (written.items[0]?.text ?? '') : cursor.sql.slice(start, cursor.end);
  const array = cursor.take('[ ]') ? '[]' : '';
  const nullable = cursor.take('?') !== undefined;
  const omitted: string[] = [];
  const member: MemberDefinition = { kind: 'member', language: 'prisma', name, nullable, omitted };
  let relation: Value | undefined;
  while (cursor.take('@')) {
    const attribute = readValue(cursor);
    const { text, items } = attribute;
    if (text === 'id') member.primary = true;
    else if (text === 'unique')
      Object.assign(member, { unique: true, uniqueName: argument(attribute, 'map')?.text });
    else if (text === 'updatedAt') member.role = 'updatedAt';
    else if (text === 'map') member.column = argument(attribute, 'name', true)?.text;
    else if (text === 'relation') relation = attribute;
    else if (text === 'default') applyDefault(member, argument(attribute, 'value', true), array !== '');
    else if (text === 'ignore') omitted.push('@ignore');
    else if (text.startsWith('db.')) {
      const modifiers = items.length > 0 ? `(${items.map((item) => item.text).join()})` : '';
      type = (NATIVE_TYPES[text.slice(3)] ?? text.slice(3).toLowerCase()) + modifiers;
    } else refuse(`Prisma has no attribute @${text}.`);
  }
  const columns = relation && names(argument(relation, 'fields'));
  if (!relation || !columns) return { ...member, type: type + array };
  return {
    kind: 'foreignKey',
    property: { name, nullable },
    columns,
    target: [type],
    references: names(argument(relation, 'references')),
    name: argument(relation, 'map')?.text,
    onDelete: action(argument(relation, 'onDelete')),
    onUpdate: action(argument(relation, 'onUpdate')),
  };
}

function applyDefault(member: MemberDefinition, value: Value | undefined, isArray: boolean): void {
  if (!value) refuse('Give @default a value.');
  const sql = (text: string): void => void (member.default = { kind: 'expression', sql: text });
  const [first] = value.items;
  if (value.kind !== 'call') member.default = constantDefault(value, isArray);
  else if (value.text === 'autoincrement') member.generation = { kind: 'auto' };
  else if (value.text === 'now') sql('now()');
  else if (value.text === 'uuid') sql(first?.text === '7' ? 'uuidv7()' : 'gen_random_uuid()');
  else if (value.text === 'dbgenerated' && first) sql(first.text);
  else member.omitted?.push(`the default ${value.text}(), which PostgreSQL does not have`);
}

function modelAttribute(attribute: Value): RuleDefinition {
  const { text } = attribute;
  const first = argument(attribute, text === 'map' ? 'name' : 'fields', true);
  if (!['id', 'unique', 'index', 'map', 'schema'].includes(text))
    refuse(`A diagram has nothing for @@${text}.`);
  if (!first) refuse(`Give @@${text} its argument.`);
  if (text === 'map') return { kind: 'table', patch: { table: first.text } };
  if (text === 'schema') return { kind: 'table', patch: { schema: first.text } };
  const name = (argument(attribute, 'map') ?? (text === 'index' ? argument(attribute, 'name') : undefined))
    ?.text;
  const parts = (first.kind === 'list' ? first.items : [first]).map(keyPart);
  const columns = names(first) ?? [];
  if (text === 'id') return { kind: 'primaryKey', name, columns };
  if (text === 'unique' && !parts.some(({ descending }) => descending))
    return { kind: 'unique', name, columns };
  const method = argument(attribute, 'type')?.text.toLowerCase();
  return { kind: 'index', name, parts, method, unique: text === 'unique' || undefined };
}

function keyPart(field: Value): KeyPart {
  const ops = argument(field, 'ops');
  return {
    column: field.text,
    descending: argument(field, 'sort')?.text === 'Desc' || undefined,
    opclass: ops && (ops.items[0]?.text ?? snakeCase(ops.text)),
  };
}
