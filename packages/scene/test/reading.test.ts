import { map, type Diagram } from '@entiform/core';
import { diagram, entity, enumeration, field, id, relation } from '@entiform/core/builder';
import { describe, expect, it } from 'vitest';
import {
  buildScene,
  entityDrawing,
  focusScene,
  hubsOf,
  layoutEdges,
  overlaps,
  sceneBounds,
  tableDrawing,
  USUAL_ROOM,
  type Drawing,
  type Scene,
} from '../src';
import { pictureOf, PLAIN_LOOK } from '../src/picture';
import { pathsBetween, pathsScene } from '../src/questions';

const tenant = () => relation('tenant', 'manyToOne', 'Tenant');
const withTenant = (count: number, more?: Partial<Diagram>): Diagram =>
  diagram(
    'Tenants',
    [
      entity('Tenant', [id()]),
      entity('Bill', [
        id(),
        tenant(),
        field('state', { kind: 'enum', enum: 'State' }),
        field('part1Id', 'integer'),
      ]),
      entity('Line', [id(), tenant(), relation('bill', 'manyToOne', 'Bill'), field('amount', 'integer')]),
      entity('Sums', [field('total', 'integer')], { kind: 'view', view: { sql: 'SELECT 1 AS total' } }),
      ...Array.from({ length: count }, (_, at) => entity(`Part${at}`, [id(), tenant()])),
    ],
    { enums: [enumeration('State', ['open', 'paid']), enumeration('Unused', ['a'])], ...more },
  );
const display = { hubBadges: true, inlineEnums: true, hideViews: true };
const boxesOf = (scene: Scene | undefined) =>
  [...(scene?.shapes.values() ?? [])].flatMap((shape) => (shape.kind === 'box' ? shape.box : []));

it('a hub is what many refer to, and a small diagram has none', () => {
  expect([...hubsOf(withTenant(10))]).toEqual(['Tenant']);
  expect([...hubsOf(withTenant(3))]).toEqual([]);
});

describe.each<[string, (shown: Diagram) => Drawing]>([
  ['entities', entityDrawing],
  ['tables', (shown) => tableDrawing(map(shown).schema, shown)],
])('less ink among %s', (_, draw) => {
  it('is off unless the diagram says so', () => {
    const { boxes, links } = draw(withTenant(10));
    expect(boxes.map((box) => box.id)).toEqual(expect.arrayContaining(['State', 'Sums']));
    expect(boxes.flatMap(({ rows }) => rows).filter(({ hub, values }) => hub ?? values)).toEqual([]);
    expect(links.filter(({ badged }) => badged)).toEqual([]);
  });

  it('puts hubs and enums into rows, and out of the layout and of pictures', () => {
    const shown = withTenant(10, { display });
    const drawing = draw(shown);
    const rows = drawing.boxes.find((box) => box.id === 'Bill')?.rows ?? [];
    expect(rows.map(({ hub, values }) => hub?.toLowerCase() ?? values)).toEqual([
      undefined,
      'tenant',
      ['open', 'paid'],
      undefined,
    ]);
    expect(
      drawing.boxes.filter(({ kind }) => kind === 'enum' || kind === 'view').map((box) => box.id),
    ).toEqual(['Unused']);
    expect(layoutEdges(drawing)).toMatchObject([{ from: 'Line', to: 'Bill' }]);
    const { svg } = pictureOf(buildScene(shown, drawing, true), 'Tenants', PLAIN_LOOK);
    expect(svg.match(/<text class="tag"[^>]*>tenant</gi)).toHaveLength(12);
    expect(svg.match(/<path [^>]*fill="none"/g)).toHaveLength(1);
  });
});

describe('a focus', () => {
  it('has every row of its box, and the joining rows of hubs, collapsed boxes and likely neighbours', () => {
    const shown = withTenant(10, {
      display,
      layout: { Bill: { x: 0, y: 0, collapsed: 'name' }, Line: { x: 0, y: 0, collapsed: 'name' } },
    });
    const scene = focusScene(shown, 'Bill');
    expect(
      boxesOf(scene).map(({ title, rows }) => `${title}: ${rows.map(({ name }) => name).join()}`),
    ).toEqual(['Bill: id,tenant,state,part1Id', 'Tenant: id', 'Part1: id', 'Line: bill']);
    expect(scene?.captions?.map(({ text }) => text)).toEqual([
      'Refers to 1',
      'May refer to 1, going by names',
      'Referred to by 1',
    ]);
    expect(boxesOf(focusScene(shown, 'State')).map(({ title }) => title)).toEqual(['State', 'Bill']);
    expect(focusScene(shown, 'Gone')).toBeUndefined();
  });

  it('lists 130 neighbours within its room, none over another', () => {
    const scene = focusScene(withTenant(128), 'Tenant') as Scene;
    const rects = [...scene.shapes.values()].map(({ rect }) => rect);
    expect(rects).toHaveLength(131);
    expect(rects.filter((rect, at) => rects.slice(0, at).some((other) => overlaps(rect, other)))).toEqual([]);
    expect(scene.captions?.at(-1)?.text).toBe('130 through tenant');
    expect(sceneBounds(scene).width).toBeLessThanOrEqual(USUAL_ROOM);
  });

  it('has the neighbours of inherited relations, and all columns of a composite key', () => {
    const shown = diagram('Keys', [
      entity('Site', [
        field('region', 'text', { primary: true }),
        field('no', 'integer', { primary: true }),
        field('name', 'text'),
      ]),
      entity('Sited', [relation('site', 'manyToOne', 'Site')], { kind: 'mappedSuperclass' }),
      entity('Shop', [id()], { extends: 'Sited' }),
    ]);
    const joining = (scene: Scene | undefined) =>
      boxesOf(scene)
        .slice(1)
        .map(({ rows }) => rows.map(({ name }) => name).join());
    expect(joining(focusScene(shown, 'Shop'))).toEqual(['', 'region,no']);
    expect(joining(focusScene(shown, 'Site', { schema: map(shown).schema }))).toEqual([
      'site_region,site_no',
    ]);
  });
});

it('a path that is too long to run across the room runs down', () => {
  const steps = Array.from({ length: 9 }, (_, at) =>
    entity(`Step${at}`, [id(), ...(at > 0 ? [relation('before', 'manyToOne', `Step${at - 1}`)] : [])]),
  );
  const scene = pathsScene(
    pathsBetween(map(diagram('Steps', steps)), 'Step0', 'Step8', new Set()) ?? [],
  ) as Scene;
  expect([scene.shapes.size, scene.links.length]).toEqual([9, 8]);
  expect(sceneBounds(scene).width).toBeLessThanOrEqual(USUAL_ROOM);
});
