import { placeBoxes } from '@entiform/editing';
import {
  boundsOf,
  buildScene,
  entityDrawing,
  layoutEdges,
  overlaps,
  Router,
  type LayoutGraph,
  type Rect,
} from '@entiform/scene';
import { EXAMPLES } from '@entiform/editing/examples';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distantLabel } from '../src/features/canvas/distant-label';
import { arrange } from '@entiform/scene/arrange';

function placed(graph: LayoutGraph): Rect[] {
  const places = arrange(graph);
  return graph.nodes.map(({ id, width, height }) => ({ x: NaN, y: NaN, ...places.get(id), width, height }));
}

const overlapping = (rects: Rect[]) =>
  rects.filter((rect, at) => rects.slice(0, at).some((other) => overlaps(rect, other, 16)));
const edge = (from: number, to: number, inheritance = false) => ({
  from: `n${from}`,
  to: `n${to}`,
  fromY: 16,
  toY: 16,
  inheritance,
});

describe('arrange', () => {
  it('places every box of any graph, clear of the others', () => {
    const box = fc.record({
      width: fc.integer({ min: 192, max: 400 }),
      height: fc.integer({ min: 32, max: 900 }),
      group: fc.constantFrom(undefined, undefined, undefined, 'g', 'h'),
    });
    const links = fc.array(fc.tuple(fc.nat(30), fc.nat(30), fc.boolean()), { maxLength: 45, size: 'max' });
    fc.assert(
      fc.property(fc.array(box, { maxLength: 30, size: 'max' }), links, (boxes, pairs) => {
        const rects = placed({
          nodes: boxes.map((each, at) => ({ ...each, id: `n${at}` })),
          edges: pairs.map((pair) => edge(...pair)),
        });
        expect(rects.filter(({ x, y }) => !Number.isInteger(x + y))).toEqual([]);
        expect(overlapping(rects)).toEqual([]);
      }),
      { seed: 5, numRuns: 25 },
    );
  });

  it.each([
    ['a hub', (at: number) => edge(at, 0)],
    ['a chain', (at: number) => edge(at, at - 1)],
    ['one wide hierarchy', (at: number) => edge(at, 0, true)],
  ])('draws %s of 300 boxes in the shape of a screen, not a strip', (_, link) => {
    const nodes = Array.from({ length: 300 }, (_, at) => ({ id: `n${at}`, width: 208, height: 200 }));
    const rects = placed({ nodes, edges: nodes.slice(1).map((_, at) => link(at + 1)) });
    const { width, height } = boundsOf(rects);
    expect(overlapping(rects)).toEqual([]);
    expect(width / height).toBeGreaterThan(0.8);
    expect(width / height).toBeLessThan(2.4);
  });

  it.each(EXAMPLES)('leaves no line of $title crossing a box or another line', ({ build }) => {
    const drawing = entityDrawing(build());
    const diagram = placeBoxes(
      { ...build(), notes: [] },
      arrange({ nodes: drawing.boxes, edges: layoutEdges(drawing) }),
    );
    const scene = buildScene(diagram, drawing, false);
    const router = new Router(scene);
    const stretches = scene.links.flatMap((link) =>
      router
        .route(link)
        .flatMap((point, at, points) =>
          at > 0 ? { link, rect: boundsOf([points[at - 1] ?? point, point]) } : [],
        ),
    );
    for (const { link, rect } of stretches) {
      expect([...scene.shapes.values()].filter((shape) => overlaps(shape.rect, rect))).toEqual([]);
      expect(stretches.filter((other) => other.link !== link && overlaps(other.rect, rect))).toEqual([]);
    }
  });
});

describe('distantLabel', () => {
  it.each([
    ['Film', 200, ['Film']],
    ['FilmCategory', 200, ['Film', 'Category']],
    ['FilmCategory', 32, ['FilmCategory']],
    ['sales_by_category', 200, ['sales_by_', 'category']],
    ['monthly_regional_summary', 200, ['monthly_', 'regional_', 'summary']],
  ])('breaks %s, in a box %i high, only between words', (title, height, lines) => {
    expect(distantLabel(title, { width: 192, height }).lines).toEqual(lines);
  });
});
