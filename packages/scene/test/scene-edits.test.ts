import { applyEdits, type Diagram, type Edit } from '@entiform/core';
import { diagram, entity, field, id, relation } from '@entiform/core/builder';
import { validDiagrams } from '@entiform/core/testing';
import { placeBoxes } from '@entiform/editing';
import { afterFieldEdit, buildScene, entityDrawing, Router, type Scene } from '../src';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const sceneOf = (diagram: Diagram) => buildScene(diagram, entityDrawing(diagram), false);
const onGrid = (diagram: Diagram) =>
  placeBoxes(
    diagram,
    [...diagram.entities, ...diagram.enums].map(({ id }, at) => [
      id,
      { x: 600 * (at % 4), y: 900 * Math.floor(at / 4) },
    ]),
  );
const update = (diagram: Diagram, id: string, patch: object) =>
  applyEdits(diagram, [{ op: 'update', id, patch } as Edit]);
const comparable = (scene: Scene) => ({ ...scene, links: new Set(scene.links) });

describe('afterFieldEdit', () => {
  const PATCHES = [
    { name: 'aNameThatIsLongEnoughToWidenTheBox' },
    { type: { kind: 'builtin', name: 'text' } },
    { unique: true },
    { nullable: true },
    { nullable: undefined },
    { primary: true },
    { primary: undefined },
  ];

  it('gives the scene that building it afresh gives, whenever it gives one', () => {
    const outcomes = { quick: 0, refused: 0 };
    fc.assert(
      fc.property(validDiagrams(), (unplaced) => {
        const before = onGrid(unplaced);
        const scene = sceneOf(before);
        for (const { id } of before.entities.flatMap((each) => [each, ...each.members])) {
          for (const patch of PATCHES) {
            const after = update(before, id, patch);
            const quick = afterFieldEdit(scene, before, after);
            outcomes[quick ? 'quick' : 'refused']++;
            if (quick) expect(comparable(quick)).toEqual(comparable(sceneOf(after)));
          }
        }
      }),
      { seed: 9, numRuns: 20 },
    );
    expect(Math.min(outcomes.quick, outcomes.refused)).toBeGreaterThan(100);
  });
});

describe('Router.after', () => {
  const start = placeBoxes(
    diagram('Routes', [
      entity('From', [id(), relation('to', 'manyToOne', 'To')]),
      entity('To', [id()]),
      entity('Stray', [id(), field('note', 'text')]),
    ]),
    Object.entries({ From: { x: 0, y: 0 }, To: { x: 1000, y: 0 }, Stray: { x: 0, y: 3000 } }),
  );
  const moved = (box: string, x: number, y: number) => sceneOf(placeBoxes(start, [[box, { x, y }]]));
  const routeIn = (router: Router, { links }: Scene) => links.flatMap((link) => [router.route(link)])[0];
  const used = () => {
    const router = new Router(sceneOf(start));
    return { router, route: routeIn(router, sceneOf(start)) };
  };

  it('keeps a line that the edit came nowhere near', () => {
    const { router, route } = used();
    const scene = moved('Stray', 500, 3000);
    expect(route).toHaveLength(4);
    expect(routeIn(router.after(scene), scene)).toBe(route);
  });

  it.each([
    ['a box is put in its way', moved('Stray', 500, 0)],
    ['one of its ends moves', moved('To', 1000, 500)],
  ])('routes a line afresh when %s', (_, scene) => {
    const { router, route } = used();
    const next = routeIn(router.after(scene), scene);
    expect(next).not.toEqual(route);
    expect(next).toEqual(routeIn(new Router(scene), scene));
  });

  it('moves only the lines that touch a box which a longer name has widened', () => {
    const near = placeBoxes(start, [['Stray', { x: 400, y: 150 }]]);
    const router = new Router(sceneOf(near));
    const route = routeIn(router, sceneOf(near));
    const renamed = (box: string) => sceneOf(update(near, `${box}-id`, { name: 'long'.repeat(8) }));
    expect(renamed('Stray').shapes.get('Stray')?.rect.width).toBeGreaterThan(
      sceneOf(near).shapes.get('Stray')?.rect.width ?? NaN,
    );
    expect(routeIn(router.after(renamed('Stray')), renamed('Stray'))).toBe(route);
    const scene = renamed('From');
    expect(routeIn(router.after(scene), scene)?.[0]?.x).toBe(scene.shapes.get('From')?.rect.width);
  });

  it('takes the straight way again when the box in the way has gone', () => {
    const blocked = moved('Stray', 500, 0);
    const router = new Router(blocked);
    routeIn(router, blocked);
    const clear = sceneOf({ ...start, entities: start.entities.slice(0, 2) });
    expect(routeIn(router.after(clear), clear)).toEqual(used().route);
  });
});
