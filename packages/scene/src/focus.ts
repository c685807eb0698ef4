import type { Id } from '@entiform/core';
import { centre, type Rect } from './geometry';
import { sceneBounds, type Scene, type Shape } from './scene';

/** Neighbours that lie further apart than this would be too small to read when all are in view. */
const READABLE = { width: 2000, height: 1400 };
const GAP = { x: 144, y: 40 };

/** The scene with only one box and those that it is linked to. If they are far apart, they are gathered around it. */
export function focusScene(scene: Scene, focus: Shape): Scene {
  const referred = new Set(scene.links.flatMap(({ from, to }) => (from.box === focus.id ? to.box : [])));
  const referring = new Set(
    scene.links.flatMap(({ from, to }) => (to.box === focus.id && !referred.has(from.box) ? from.box : [])),
  );
  const isNear = (id: Id): boolean => id === focus.id || referred.has(id) || referring.has(id);
  const shapes = new Map([...scene.shapes].filter(([id]) => isNear(id)));
  const near = {
    ...scene,
    shapes,
    links: scene.links.filter(({ from, to }) => isNear(from.box) && isNear(to.box)),
  };
  const { width, height } = sceneBounds(near);
  if (width <= READABLE.width && height <= READABLE.height) return near;

  const shapesOf = (ids: Set<Id>): Shape[] =>
    [...ids].flatMap((id) => (id === focus.id ? [] : (shapes.get(id) ?? [])));
  for (const shape of [
    ...beside(focus.rect, shapesOf(referred), -1),
    ...beside(focus.rect, shapesOf(referring), 1),
  ])
    shapes.set(shape.id, shape);
  return { ...near, gathered: true };
}

/** In columns on one side of `middle`, about as many as make a square. */
function beside(middle: Rect, shapes: Shape[], side: 1 | -1): Shape[] {
  const perColumn = Math.max(3, Math.ceil(Math.sqrt(shapes.length)));
  const placed: Shape[] = [];
  let edge = side > 0 ? middle.x + middle.width : middle.x;
  for (let first = 0; first < shapes.length; first += perColumn) {
    const column = shapes.slice(first, first + perColumn);
    let y = Math.round(
      centre(middle).y - column.reduce((sum, { rect }) => sum + rect.height + GAP.y, -GAP.y) / 2,
    );
    edge += side * GAP.x;
    for (const shape of column) {
      placed.push({ ...shape, rect: { ...shape.rect, x: side > 0 ? edge : edge - shape.rect.width, y } });
      y += shape.rect.height + GAP.y;
    }
    edge += side * Math.max(...column.map(({ rect }) => rect.width));
  }
  return placed;
}
