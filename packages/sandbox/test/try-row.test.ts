import type { RowRequest } from '@entiform/api';
import { check, diagram, entity, field, id, relation, unique } from '@entiform/core/builder';
import { beforeAll, expect, test } from 'vitest';
import { filled } from './harness';

const rows = (count: number) => ({ testData: { rows: count } });
const design = diagram('d', [
  entity('Shelf', [id()], rows(1)),
  entity(
    'Book',
    [
      id(),
      relation('shelf', 'manyToOne', 'Shelf', { foreignKey: { deferrable: 'deferred' } }),
      field('code', 'varchar(4)', { testData: { sql: "'B' || row_number" } }),
      field('pages', 'integer'),
    ],
    {
      constraints: [unique(['shelf', 'code']), check('pages > 0')],
      ...rows(1),
    },
  ),
  entity(
    'Page',
    [id(), relation('book', 'manyToOne', 'Book', { foreignKey: { onDelete: 'cascade' } })],
    rows(5),
  ),
  entity(
    'Mark',
    [
      id(),
      relation('page', 'manyToOne', 'Page', {
        nullable: true,
        foreignKey: { onDelete: 'set null' },
        testData: { nulls: 0 },
      }),
    ],
    rows(3),
  ),
]);

let lab: Awaited<ReturnType<typeof filled>>;
beforeAll(async () => {
  lab = await filled(design);
});

const attempt = (
  action: RowRequest['action'],
  name: string,
  values: Record<string, string | null>,
  keep = false,
) =>
  lab.sandbox.tryRow(design, {
    action,
    keep,
    table: { schema: 'public', name },
    values: Object.entries(values).map(([column, value]) => ({ column, value })),
  });
const book = { shelf_id: '1', code: "B'2", pages: '10' };

test.each([
  [{ code: 'B1' }, 'Book-constraint0', /duplicate key/],
  [{ pages: '0' }, 'Book-constraint1', /check constraint/],
  [{ pages: null }, 'Book-pages', /not-null/],
  [{ pages: 'many' }, 'Book-pages', /invalid input syntax/],
  [{ code: 'too long' }, 'Book-code', /too long/],
  [{ shelf_id: '9' }, 'Book-shelf', /foreign key/],
])('an insert with %o is refused by %s', async (change, element, message) => {
  expect(await attempt('insert', 'book', { ...book, ...change })).toMatchObject({
    outcome: 'refused',
    element,
    error: { message: expect.stringMatching(message) },
  });
});

test('a delete is refused by the relation that refers to the row', async () => {
  expect(await attempt('delete', 'shelf', { id: '1' })).toMatchObject({
    outcome: 'refused',
    element: 'Book-shelf',
  });
});

test('a delete shows what cascades, and is rolled back', async () => {
  expect(await attempt('delete', 'book', { id: '1' })).toMatchObject({
    effects: [
      { element: 'Book', deleted: 1 },
      { element: 'Mark', updated: 3, deleted: 0 },
      { element: 'Page', deleted: 5 },
    ],
  });
  expect(await lab.one('SELECT count(*) FROM page')).toBe('5');
  expect(await attempt('delete', 'book', { id: '99' })).toMatchObject({ outcome: 'done', effects: [] });
  expect(await attempt('delete', 'book', {})).toMatchObject({ outcome: 'failed' });
});

test('an insert can be kept', async () => {
  expect(await attempt('insert', 'book', book, true)).toMatchObject({
    row: expect.arrayContaining([{ column: 'code', value: "B'2" }]),
  });
  expect(await lab.one('SELECT count(*) FROM book')).toBe('2');
});
