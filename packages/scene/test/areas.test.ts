import type { Area, Diagram, Entity } from '@entiform/core';
import { diagram, entity, field, id, relation } from '@entiform/core/builder';
import { changeInArea, placeBoxes, placeUnplaced, removeArea } from '@entiform/editing';
import { expect, test } from 'vitest';
import {
  areaScene,
  buildScene,
  entityDrawing,
  joinArea,
  overlaps,
  overviewMap,
  overviewOf,
  placeArea,
  type Scene,
} from '../src';
import { arrange } from '../src/layout/arrange';

const table = (name: string, ...targets: string[]): Entity =>
  entity(name, [
    id(),
    field('note', 'text'),
    ...targets.map((target) => relation(`to${target}`, 'manyToOne', target)),
  ]);
const area = (name: string, ...members: string[]): Area => ({
  id: name,
  name,
  layout: Object.fromEntries(members.map((member) => [member, {}])),
});

const others = ['A', 'B', 'C', 'D', 'E', 'F'];
const shop = diagram(
  'Shop',
  [
    table('Customer'),
    table('Product'),
    table('Order', 'Customer'),
    table('Line', 'Order', 'Product'),
    ...others.map((name) => table(name, 'Order')),
  ],
  {
    layout: { Order: { x: 5, y: 5 } },
    areas: [area('sales', 'Order', 'Line'), area('people', 'Customer', 'A', 'B')],
  },
);
const sales = ({ areas = [] }: Diagram): Area => areas[0]!;
const placed = placeUnplaced(shop, await placeArea(shop, sales(shop), arrange), 'sales');

function collisions({ shapes, stubs = [] }: Scene): string[] {
  const all = [...shapes.values(), ...stubs];
  return all.flatMap((a, at) =>
    all.slice(0, at).flatMap((b) => (overlaps(a.rect, b.rect) ? `${a.id} ${b.id}` : [])),
  );
}

test('an area shows its own boxes, and names what its links lead to, in room that the layout has left', () => {
  const scene = areaScene(placed, sales(placed));
  expect([[...scene.shapes.keys()], scene.links.length, placed.layout]).toEqual([
    ['Order', 'Line'],
    1,
    shop.layout,
  ]);
  expect(scene.stubs?.map(({ box, title, target }) => [box, title, target])).toEqual([
    ['Order', 'Customer', 'Customer'],
    ['Order', 'A', 'A'],
    ['Order', 'B', 'B'],
    ['Order', 'C', 'C'],
    ['Order', '3 more', undefined],
    ['Line', 'Product', 'Product'],
  ]);
  expect(collisions(scene)).toEqual([]);
});

test('entities that join an area take its level of detail and free places, and move nothing', () => {
  const collapsed = changeInArea(placed, sales(placed), (shown) =>
    placeBoxes(
      shown,
      ['Order', 'Line'].map((box) => [box, { collapsed: 'keys' }]),
    ),
  );
  const joined = joinArea(collapsed, sales(collapsed), ['Customer', ...others]);
  const scene = areaScene(joined, sales(joined));
  expect(sales(joined).layout).toMatchObject({ ...sales(collapsed).layout, F: { collapsed: 'keys' } });
  expect([scene.shapes.size, scene.unplaced, collisions(scene)]).toEqual([9, [], []]);
});

test('a note that is made in an area is only there, and goes with it', () => {
  const noted = changeInArea(placed, sales(placed), (shown) =>
    placeBoxes({ ...shown, notes: [{ id: 'note', text: 'Ask' }] }, [['note', { x: 0, y: 0 }]]),
  );
  const scenes = [
    areaScene(noted, sales(noted)),
    areaScene(noted, noted.areas![1]!),
    buildScene(noted, entityDrawing(noted), false),
  ];
  expect(scenes.map(({ shapes }) => shapes.has('note'))).toEqual([true, false, false]);
  expect(removeArea(noted, sales(noted))).toEqual({ ...shop, areas: [shop.areas![1]] });
});

test('the overview ranks entities, weighs links, and tells what is in no area', () => {
  const { areas, links, elsewhere } = overviewOf(shop);
  expect(areas[0]?.entities.map(({ name }) => name)).toEqual(['Order', 'Line']);
  expect(links).toEqual([{ between: ['sales', 'people'], weight: 3 }]);
  expect(elsewhere.map(({ name }) => name)).toEqual(['Product', 'C', 'D', 'E', 'F']);
});

test('a column that is named after a table links two areas too, as a guess', () => {
  const tables = [table('Room'), entity('Message', [id(), field('parentRoomId', 'bigint')])];
  const { links } = overviewOf(diagram('d', tables, { areas: [area('a', 'Room'), area('b', 'Message')] }));
  expect(links).toEqual([{ between: ['a', 'b'], weight: 1, guessed: true }]);
});

test.each([1, 7, 27])('the cards of %i areas fit a canvas, and no line passes behind one', (count) => {
  const names = Array.from({ length: count }, (_, at) => `T${at}`);
  const tables = names.map((name, at) =>
    table(name, ...new Set([1, 5, 11].map((step) => names[(at + step) % count]!))),
  );
  const room = { width: 985, height: 760 };
  const map = overviewMap(
    overviewOf(diagram('d', tables, { areas: names.map((name) => area(`a${name}`, name)) })),
    room,
  );
  expect([map.cards.size, map.width <= room.width, map.height <= room.height]).toEqual([count, true, true]);
  const stretches = map.lines.flatMap(({ points }) =>
    points.slice(1).map((to, at) => {
      const from = points[at]!;
      return {
        x: Math.min(from.x, to.x),
        y: Math.min(from.y, to.y),
        width: Math.abs(from.x - to.x),
        height: Math.abs(from.y - to.y),
      };
    }),
  );
  expect(
    stretches.filter((stretch) => [...map.cards.values()].some((card) => overlaps(card, stretch))),
  ).toEqual([]);
});

test('a relation to a hub in the same area is a line where its box has no row for the badge', () => {
  const names = [...others, 'G', 'H'];
  const tenants = {
    ...diagram('Tenants', [table('Tenant'), ...names.map((name) => table(name, 'Tenant'))]),
    display: { hubBadges: true },
  };
  const layout = {
    Tenant: { x: 0, y: 0 },
    A: { x: 400, y: 0 },
    B: { x: 400, y: 300, collapsed: 'name' as const },
  };
  const { links } = areaScene(tenants, { id: 'a', name: 'a', layout });
  expect(links.map(({ from, badged }) => [from.box, badged])).toEqual([
    ['A', true],
    ['B', undefined],
  ]);
});
