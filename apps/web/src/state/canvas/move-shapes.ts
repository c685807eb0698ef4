import type { Diagram, Id, Placement } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { centre, contains, type Point, type Rect, type Shape } from '@entiform/scene';
import { drawnLayout, editHere } from '../view/tabs';
import { useScene } from './scene-store';

/** Where these shapes are after a shift. A group takes its members along, those that this view hides too. */
export function shifted(ids: readonly Id[], by: Point): Map<Id, Rect> {
  const { shapes } = useScene.getState();
  const layout = drawnLayout();
  const chosen = new Set(ids);
  const members = Object.keys(layout).filter((id) => chosen.has(layout[id]?.group ?? ''));
  const rects = new Map<Id, Rect>();
  for (const id of [...ids, ...members]) {
    const rect = shapes.get(id)?.rect ?? (layout[id] && { width: 0, height: 0, ...layout[id] });
    if (rect)
      rects.set(id, {
        width: rect.width,
        height: rect.height,
        x: Math.round(rect.x + by.x),
        y: Math.round(rect.y + by.y),
      });
  }
  return rects;
}

/** Saves new places as one step. A box belongs to the group that its middle lies in. */
export function moveShapes(rects: ReadonlyMap<Id, Rect>): void {
  const { shapes, gathered } = useScene.getState();
  if (gathered) return;
  const rectOf = ({ id, rect }: Shape): Rect => rects.get(id) ?? rect;
  const groups = [...shapes.values()].filter(({ kind }) => kind === 'group');
  const groupChanged = groups.some(({ id }) => rects.has(id));
  editHere((diagram) => {
    const changes = new Map<Id, Partial<Placement>>();
    for (const [id, { x, y, width, height }] of rects) {
      const kind = shapes.get(id)?.kind;
      changes.set(id, kind === 'note' || kind === 'group' ? { x, y, width, height } : { x, y });
    }
    for (const shape of shapes.values()) {
      if (shape.kind === 'group' || !(rects.has(shape.id) || (groupChanged && diagram.layout[shape.id])))
        continue;
      const around = groups.filter((group) => contains(rectOf(group), centre(rectOf(shape))));
      const current = diagram.layout[shape.id]?.group;
      const group = (around.find(({ id }) => id === current) ?? around.at(-1))?.id;
      if (group !== current) changes.set(shape.id, { ...changes.get(shape.id), group });
    }
    return placeBoxes(diagram, changes);
  });
}

/** Changes how shapes look, pinning those that had no saved place where they are. */
export function restyled(diagram: Diagram, shapes: readonly Shape[], style: Partial<Placement>): Diagram {
  return placeBoxes(
    diagram,
    shapes.map(({ id, rect: { x, y } }) => [id, { ...(!diagram.layout[id] && { x, y }), ...style }]),
  );
}

export function shapeAt(point: Point): Shape | undefined {
  return [...useScene.getState().shapes.values()].findLast(
    ({ kind, rect }) => kind !== 'group' && contains(rect, point),
  );
}
