import { diagramSchema, type Diagram, type Entity } from '@entiform/core';
import { diagram, entity, field, id, relation } from '@entiform/core/builder';
import { expect, test } from 'vitest';
import { proposeAreas, readable } from '../src/propose';

const SUBJECTS = {
  Invoices: ['Invoice', 'Payment', 'Refund', 'Reminder', 'Discount', 'Receipt'],
  Tickets: ['Ticket', 'Reply', 'Escalation', 'Rating', 'Watcher', 'Macro'],
  Warehouses: ['Warehouse', 'Shelf', 'Dock', 'Picker', 'Forklift', 'Delivery'],
};
const sets = Object.values(SUBJECTS);
const found = (given: Diagram, sources?: Parameters<typeof proposeAreas>[1]): Record<string, string[]> =>
  Object.fromEntries(
    proposeAreas(given, sources).map(({ name, layout }) => [
      name,
      Object.keys(layout)
        .filter((each) => each !== 'Tenant')
        .sort(),
    ]),
  );
const sorted = sets.map((names) => names.toSorted());
const membersOf = (areas: Record<string, string[]>): string[][] =>
  Object.values(areas).sort((a, b) => (a[0]! < b[0]! ? -1 : 1));
const expected = membersOf(Object.fromEntries(sorted.entries()));

/** The first of each subject is the one that the others belong to. */
const schema = (make: (name: string, main: string, subject: number) => Entity, ...more: Entity[]): Diagram =>
  diagram('d', [...more, ...sets.flatMap((names, at) => names.map((name) => make(name, names[0]!, at)))]);

const tenanted = schema(
  (name, main) =>
    entity(name, [
      id(),
      relation('tenant', 'manyToOne', 'Tenant'),
      ...(name === main ? [] : [relation('of', 'manyToOne', main)]),
    ]),
  entity('Tenant', [id()]),
);

test('relations divide a schema in which every table refers to the tenant, and its main tables name the areas', () => {
  const areas = found(tenanted);
  expect(membersOf(areas)).toEqual(expected);
  expect(Object.keys(areas).sort()).toEqual(
    Object.keys(SUBJECTS).map((name) => expect.stringMatching(new RegExp(name, 'i'))),
  );
});

test('with no foreign keys, columns that are named after a table do', () => {
  const keyless = schema((name, main) =>
    entity(name, [id(), ...(name === main ? [] : [field(`parent${main}Id`, 'bigint')])]),
  );
  expect(membersOf(found(keyless))).toEqual(expected);
});

test('with nothing else, the first words of names do, but not one that all have', () => {
  const prefixed = schema((name, main) =>
    entity(`Tbl${main}${name === main ? '' : name}`, [id()], { id: name }),
  );
  expect(found(prefixed)).toEqual(
    Object.fromEntries(Object.keys(SUBJECTS).map((name, at) => [name, sorted[at]])),
  );
});

test('schemas and source folders are kept whole, under their own names', () => {
  const homes = ['accounts_due', 'support', 'stock'];
  const wanted = { 'Accounts due': sorted[0], Support: sorted[1], Stock: sorted[2] };
  expect(found(schema((name, _, at) => entity(name, [id()], { schema: homes[at] })))).toEqual(wanted);
  const files = sets.flatMap((names, at) =>
    names.map((name) => [name, { file: `shop/src/${homes[at]}/entities/${name}.ts` }] as const),
  );
  expect(
    found(
      schema((name) => entity(name, [id()])),
      new Map(files),
    ),
  ).toEqual(wanted);
});

test('the order of the entities changes nothing, and those that are in an area are left there', () => {
  const areas = proposeAreas(tenanted);
  expect(proposeAreas({ ...tenanted, entities: tenanted.entities.toReversed() })).toEqual(areas);
  expect(proposeAreas({ ...tenanted, areas })).toEqual([]);
  expect(proposeAreas({ ...tenanted, areas: areas.slice(1) }).map(({ layout }) => layout)).toEqual([
    areas[0]!.layout,
  ]);
});

test.each<[string, (at: number) => Entity]>([
  [
    'nothing in common',
    (at) =>
      entity(String.fromCodePoint(0x4e00 + at), [field(`c${at}`, 'text', { id: `c${at}` })], {
        id: `e${at}`,
      }),
  ],
  ['one name and one parent', (at) => entity(`Log${at}`, [relation('log', 'manyToOne', 'Log0')])],
  ['no letters', (at) => entity(`_${at}`, [id()])],
])('200 tables with %s are each in one area of a readable size, in a valid diagram', (_, make) => {
  const { areas = [], entities } = diagramSchema.parse(
    readable({
      diagram: diagram(
        'd',
        Array.from({ length: 200 }, (_, at) => make(at)),
      ),
    }),
  );
  expect(areas.flatMap(({ layout }) => Object.keys(layout)).sort()).toEqual(
    entities.map((each) => each.id).sort(),
  );
  expect(Math.max(...areas.map(({ layout }) => Object.keys(layout).length))).toBeLessThan(50);
  expect([new Set(areas.map((each) => each.id)).size, new Set(areas.map(({ name }) => name)).size]).toEqual([
    areas.length,
    areas.length,
  ]);
});

test('a small import gets no areas', () => {
  expect(readable({ diagram: tenanted })).toBe(tenanted);
});
