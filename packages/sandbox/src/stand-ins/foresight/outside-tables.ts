import {
  DEFAULT_SCHEMA,
  nameOf,
  rawObject,
  readStatement,
  referentialActionSchema,
  sameName,
  shownName,
  takeName,
  type Entity,
  type QualifiedName,
  type ReferentialAction,
  type Schema,
  type TokenCursor,
} from '@entiform/core';
import { describeRaw, subjectOf } from '../statement-text';
import type { Foresight } from './foresight';

const stoodIn = (element: string, table: QualifiedName): Foresight['standIn'] => ({
  kind: 'stand-in',
  element,
  message: `${shownName(table)} lives elsewhere. A small table with its key stands in for it.`,
  tables: [nameOf(table)],
});

/** Outside tables are created. What a raw statement would add to one is left out: it is written for the real table. */
export function* outsideTables({ tables, rawStatements }: Schema): Generator<Foresight> {
  const outside = tables.filter((table) => table.outside);
  for (const table of outside) {
    const { origin: id } = table;
    yield { edits: [{ op: 'update', id, patch: { outside: undefined } }], standIn: stoodIn(id, table) };
  }
  for (const { id, sql } of outside.length > 0 ? rawStatements : []) {
    const subject = subjectOf(sql);
    if (!outside.some((table) => sameName(table, subject))) continue;
    const message = `${describeRaw(sql)} is left out: its table lives elsewhere.`;
    yield { edits: [{ op: 'remove', id }], standIn: { kind: 'omission', element: id, message } };
  }
}

/** A raw foreign key to a table that nothing creates becomes a key of the model's, which Fill can follow. */
export function* rawForeignKeys({ tables, rawStatements }: Schema): Generator<Foresight> {
  const made = new Map<string, Entity>();
  for (const { id, sql } of rawStatements) {
    const key = /foreign\s+key/i.test(sql) ? readStatement(sql, foreignKey) : undefined;
    const table = key && tables.find((each) => sameName(each, key.table) && each.role === 'entity');
    if (!table || table.outside || tables.some((each) => sameName(each, key.target))) continue;
    if (rawStatements.some((other) => rawObject(other.sql)?.name === key.target.name)) continue;
    const columns = key.columns.flatMap((name) => table.columns.find((each) => each.name === name) ?? []);
    if (columns.length < key.columns.length) continue;

    const known = made.get(shownName(key.target));
    const target = known ?? emptyTable(`stand-in-${made.size}`, key.target);
    made.set(shownName(key.target), target);
    const names = key.references ?? (columns.length === 1 ? ['id'] : key.columns);
    const references = columns.map(({ type }, at) => {
      const name = names[at] ?? '';
      const found = target.members.find((member) => member.name === name);
      if (found) return found.id;
      const field = `${target.id}-${target.members.length}`;
      const plain = type.kind === 'enum' ? ({ kind: 'custom', sql: shownName(type) } as const) : type;
      target.members.push({ kind: 'field', id: field, name, column: name, type: plain, primary: !known });
      return field;
    });
    const isPrimary = (field: string): boolean =>
      target.members.some((member) => member.id === field && 'primary' in member && member.primary);
    if (!references.every(isPrimary))
      target.constraints.push({ kind: 'unique', id: `${id}-unique`, columns: references });
    const { name, onDelete, onUpdate } = key;
    const paths = columns.map(({ path }) => path);
    const element = { id, name, columns: paths, target: target.id, references, onDelete, onUpdate };
    yield {
      standIn: stoodIn(id, key.target),
      edits: [
        { op: 'remove', id },
        ...(known ? [] : [{ op: 'add', list: 'entities', element: target } as const]),
        { op: 'add', list: 'constraints', parent: table.origin, element: { kind: 'foreignKey', ...element } },
      ],
    };
  }
}

export function emptyTable(id: string, { schema, name }: QualifiedName): Entity {
  const place = { table: name, schema: schema === DEFAULT_SCHEMA ? undefined : schema };
  return { kind: 'entity', id, name: id, ...place, members: [], constraints: [], indexes: [] };
}

interface RawForeignKey extends Partial<Record<'onDelete' | 'onUpdate', ReferentialAction>> {
  table: QualifiedName;
  name?: string;
  columns: string[];
  target: QualifiedName;
  references?: string[];
}

function foreignKey(cursor: TokenCursor): RawForeignKey {
  const list = (): string[] =>
    cursor.skipToClose().flatMap(({ kind, value }) => (kind === 'punctuation' ? [] : value));
  cursor.expect('alter table only', 'alter table');
  const table = takeName(cursor);
  cursor.expect('add');
  const name = cursor.take('constraint') && cursor.next().value;
  cursor.expect('foreign key (');
  const columns = list();
  cursor.expect('references');
  const target = takeName(cursor);
  const key: RawForeignKey = {
    table,
    name,
    columns,
    target,
    references: cursor.take('(') ? list() : undefined,
  };
  for (let event; (event = cursor.take('on delete', 'on update'));) {
    const action = referentialActionSchema.parse(cursor.expect(...referentialActionSchema.options));
    key[event === 'on delete' ? 'onDelete' : 'onUpdate'] = action;
  }
  return key;
}
