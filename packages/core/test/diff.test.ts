import { expect, test } from 'vitest';
import { diff, type Diagram, type Entity } from '../src';
import { diagram, entity, field, id } from '../src/builder';

const of = (entities: Entity[], rest: Partial<Diagram> = {}) => diagram('d', entities, rest);
const told = (before: Diagram, after: Diagram) => diff(before, after).changes.map(({ text }) => text);
const state = (...labels: string[]) => ({
  enums: [
    { id: 'state', name: 'State', values: labels.map((label) => ({ id: label.toLowerCase(), label })) },
  ],
});
const raw = (sql: string) => ({ rawStatements: [{ id: 'raw', phase: 'end' as const, sql }] });

test('a rename is one change, however much is named after it', () => {
  const order = entity('Order', [id(), field('note', 'text')]);
  const renamed = { ...order, members: [order.members[0], { ...order.members[1], name: 'remark' }] };
  expect(diff(of([order]), of([order])).changes).toEqual([]);
  expect(diff(of([order]), of([renamed])).changes).toMatchObject([
    {
      kind: 'renamed',
      object: 'column',
      oldName: 'order.note',
      name: 'order.remark',
      table: 'order',
      hazards: [],
    },
  ]);
});

test('enums, functions and what has no words of its own are told', () => {
  const order = entity('Order', [id()]);
  expect(told(of([order], state('a', 'b', 'c')), of([order], state('B', 'a', 'd')))).toEqual([
    'Enum state gains "d" and loses "c" and has "B" for "b" and is now in the order "B", "a", "d".',
  ]);
  const body = (n: number) => raw(`CREATE FUNCTION one() RETURNS int LANGUAGE sql AS 'SELECT ${n}'`);
  expect(told(of([order], body(1)), of([order], body(2)))).toEqual([
    'Function one() has another definition.',
  ]);
  expect(told(of([order]), of([{ ...order, description: 'Sold' }]))).toEqual([
    `It takes COMMENT ON TABLE "order" IS 'Sold'.`,
  ]);
});

test("a partitioned table's new column is told once", () => {
  const tables = (...more: Entity['members']) => {
    const parent = { ...entity('Log', [id(), ...more]), partitionBy: 'RANGE (id)' };
    return of([parent, { ...entity('Rest', []), partitionOf: { parent: parent.id, bound: 'DEFAULT' } }]);
  };
  expect(told(tables(), tables(field('line', 'text', { nullable: true })))).toEqual([
    'Column log.line is added: text, optional.',
  ]);
});
