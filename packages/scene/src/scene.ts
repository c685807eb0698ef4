import type { Color, Diagram, Id } from '@entiform/core';
import { anchorLinks, type AnchoredLink } from './anchors';
import type { Box, Drawing, Link } from './box';
import { entityBoxes } from './entity-boxes';
import { entityLinks } from './entity-links';
import { boundsOf, centre, freeSpot, overlaps, type Rect } from './geometry';
import type { Stub } from './stubs';
import { displayed } from './less-ink';

export type Shape = { id: Id; element: Id; rect: Rect; color?: Color } & (
  { kind: 'box'; box: Box } | { kind: 'note' | 'group'; text: string }
);

/** Words over a part of a focus or an answer, or in the frame around it. */
export interface Caption {
  text: string;
  rect: Rect;
  framed?: boolean;
}

/** Everything on the canvas, with its place. */
export interface Scene {
  /** Groups first, as they lie under the rest. */
  shapes: ReadonlyMap<Id, Shape>;
  links: AnchoredLink[];
  /** Boxes that the diagram's layout has no place for. */
  unplaced: Id[];
  /** A focus or an answer has brought boxes from their places, so they cannot be moved. */
  gathered?: boolean;
  captions?: Caption[];
  /** In an area, the ends of the links that leave it. */
  stubs?: Stub[];
}

export const NOTE_SIZE = { width: 208, height: 112 };
const GROUP_SIZE = { width: 480, height: 320 };

/** Past this many, boxes with no place wait for the layout worker. */
export const MAX_LOOSE_BOXES = 4;

export function entityDrawing(diagram: Diagram): Drawing {
  return displayed(diagram, { boxes: entityBoxes(diagram), links: entityLinks(diagram) });
}

/**
 * @param derived The boxes are tables, or those of two versions, and may be larger or more than the entities whose
 *   places they take. They move aside for each other, without changing the layout.
 */
export function buildScene(diagram: Diagram, { boxes, links }: Drawing, derived: boolean): Scene {
  const { layout } = diagram;
  const rects = new Map<Id, Rect>();
  for (const { id, width, height } of boxes) {
    const place = layout[id];
    if (place) rects.set(id, { x: place.x, y: place.y, width, height });
  }
  if (derived) pushApart([...rects.values()]);

  const loose = boxes.filter(({ id }) => !rects.has(id));
  if (derived || loose.length <= MAX_LOOSE_BOXES)
    for (const box of loose) rects.set(box.id, placeNearLinked(box, links, rects));

  const shapes = new Map<Id, Shape>();
  const addFrame = (kind: 'note' | 'group', id: Id, text: string): void => {
    const size = kind === 'note' ? NOTE_SIZE : GROUP_SIZE;
    const { x = 0, y = 0, width = size.width, height = size.height, color } = layout[id] ?? {};
    shapes.set(id, { kind, id, element: id, text, color, rect: { x, y, width, height } });
  };
  for (const { id, name } of framesOf(diagram, 'groups')) addFrame('group', id, name);
  for (const box of boxes) {
    const rect = rects.get(box.id);
    if (rect)
      shapes.set(box.id, {
        kind: 'box',
        id: box.id,
        element: box.element,
        box,
        rect,
        color: layout[box.id]?.color,
      });
  }
  for (const { id, text } of framesOf(diagram, 'notes')) addFrame('note', id, text);
  return { shapes, links: anchorLinks(links, boxes, rects), unplaced: loose.map(({ id }) => id) };
}

/** The notes or groups to draw. One that was made in an area is drawn only there. */
export function framesOf<List extends 'notes' | 'groups'>(
  diagram: Diagram,
  list: List,
): Diagram[List][number][] {
  const { layout, areas = [] } = diagram;
  return diagram[list].filter(({ id }) => layout[id] ?? !areas.some((area) => area.layout[id]));
}

function pushApart(rects: Rect[]): void {
  const settled: Rect[] = [];
  for (const rect of rects.sort((a, b) => a.y - b.y)) {
    for (let other; (other = settled.find((candidate) => overlaps(candidate, rect, 8)));)
      rect.y = other.y + other.height + 32;
    settled.push(rect);
  }
}

function placeNearLinked({ id, width, height }: Box, links: Link[], rects: ReadonlyMap<Id, Rect>): Rect {
  const linked = links.flatMap(
    ({ from, to }) =>
      (from.box === id ? rects.get(to.box) : to.box === id ? rects.get(from.box) : undefined) ?? [],
  );
  const taken = [...rects.values()];
  const { x, y } = centre(boundsOf((linked.length > 0 ? linked : taken).map(centre)));
  return freeSpot({ x: x - width / 2, y: y - height / 2, width, height }, taken, 64);
}

export function sceneBounds({ shapes, stubs = [], captions = [] }: Scene): Rect {
  return boundsOf([...shapes.values(), ...stubs, ...captions].map(({ rect }) => rect));
}

const KIND_TINTS: Partial<Record<Box['kind'], string>> = {
  entity: 'accent',
  table: 'accent',
  enum: 'teal',
  embeddable: 'orange',
};

/** The colour token of a shape: the one chosen for it, or its kind's. */
export function tintOf(shape: Shape): string {
  return (
    shape.color ??
    (shape.kind === 'box' ? KIND_TINTS[shape.box.kind] : shape.kind === 'note' ? 'yellow' : undefined) ??
    'line'
  );
}

/** Where a new box cannot go. A group's frame leaves its inside free. */
export function takenRects({ shapes }: Scene): Rect[] {
  return [...shapes.values()].flatMap(({ kind, rect }) => (kind === 'group' ? [] : rect));
}
