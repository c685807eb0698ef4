import { diagram, entity, id } from '@entiform/core/builder';
import { expect, test } from 'vitest';
import { mergeImported } from '../src';
import { diagramName } from '../src/input/diagram-name';

test.each<[string[], string[], string]>([
  [['dumps/pagila.sql'], ['work'], 'pagila'],
  [['shop/db/migrations/1.sql', 'shop/db/migrations/2.sql'], [], 'shop'],
  [['shop/src/entity/A.ts', 'shop/src/entity/user/B.ts'], [], 'shop'],
  [['db/structure.sql'], ['', 'db', 'ledger'], 'ledger'],
  [['V1__init.sql'], [], 'Imported schema'],
])('the diagram of %j, in %j, is called %s', (paths, projectNames, name) => {
  expect(diagramName(paths, projectNames)).toBe(name);
});

test('a diagram file brings its areas along, and adds to one of the same name without moving anything', () => {
  const current = diagram('d', [entity('Order', [id()])], {
    areas: [{ id: 'sales', name: 'Sales', layout: { Order: { x: 1, y: 1 } } }],
  });
  const place = { x: 9, y: 9 };
  const incoming = diagram('d', [entity('Order', [id()], { id: 'o' }), entity('Line', [id()])], {
    areas: [
      { id: 's', name: 'Sales', layout: { o: place, Line: place } },
      { id: 'sales', name: 'Core', layout: { o: place } },
    ],
  });
  expect(mergeImported(current, incoming, 'diagram').areas).toEqual([
    { id: 'sales', name: 'Sales', layout: { Order: { x: 1, y: 1 }, Line: {} } },
    { id: expect.not.stringMatching(/^sales$/), name: 'Core', layout: { Order: place } },
  ]);
});
