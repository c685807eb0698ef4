import { locate, perObject, type Area, type Diagram, type Id } from '@entiform/core';
import { areaById, areaLayout, entityById, placeUnplaced, setInArea } from '@entiform/editing';
import type { Box, Drawing, Link } from '../box';
import { boundsOf, centre, freeSpot, type Point, type Rect } from '../geometry';
import { placeAll, placeMissing, type Arranger, type Placements } from '../layout/placements';
import { buildScene, entityDrawing, takenRects, type Scene } from '../scene';
import { stubsOf, type Exit } from '../stubs';

/** Draws the whole of a diagram, as entities or as tables. */
type Draw = (diagram: Diagram) => Drawing;

/** How far a stub may reach into the gap that a layout leaves beside every box. */
const OVERHANG = 32;

interface AreaView extends Drawing {
  /** With the area's layout, notes and groups. */
  diagram: Diagram;
  /** By the box that they leave. */
  exits: Map<Id, Exit[]>;
}

const asLine = perObject((link: Link): Link => ({ ...link, badged: undefined }));

function viewOf(whole: Diagram, area: Area, draw: Draw): AreaView {
  const has = (id: Id): boolean => Object.hasOwn(area.layout, id);
  const own = <Item extends { id: Id }>(items: Item[]): Item[] => items.filter(({ id }) => has(id));
  const diagram = { ...whole, notes: own(whole.notes), groups: own(whole.groups), layout: areaLayout(area) };
  // A box that is yet to be placed has its level of detail all the same.
  const looks = Object.entries(area.layout).map(([id, entry]) => [id, { x: 0, y: 0, ...entry }] as const);
  const all = draw({ ...diagram, layout: Object.fromEntries(looks) });
  // A join table, or any other that a member makes, is where its entity is.
  const isIn = ({ kind, element }: Box): boolean =>
    has(kind === 'table' ? (locate(whole, element)?.parent ?? element) : element);
  const boxes = all.boxes.filter(isIn);
  const [inArea, byId] = [new Set(boxes), new Map(all.boxes.map((box) => [box.id, box]))];
  const view: AreaView = { diagram, boxes, links: [], exits: new Map() };
  for (const link of all.links) {
    const [from, to] = [byId.get(link.from.box), byId.get(link.to.box)];
    if (!from || !to) continue;
    const [inside, outside] = inArea.has(from) ? [from, to] : [to, from];
    // A box with no rows has no place for a badge, and its hub would look unrelated.
    if (inArea.has(outside)) view.links.push(link.badged && from.rows.length === 0 ? asLine(link) : link);
    else if (
      inArea.has(inside) &&
      !link.badged &&
      !isSpelledOut(whole, outside) &&
      !isSpelledOut(whole, inside)
    ) {
      const exit = { link, inside, outside };
      if (!view.exits.get(inside.id)?.push(exit)) view.exits.set(inside.id, [exit]);
    }
  }
  return view;
}

/** A box names its enums and lists what it inherits, so a stub for those would say nothing more. */
function isSpelledOut(diagram: Diagram, { kind, element }: Box): boolean {
  return kind === 'enum' || entityById(diagram, element)?.kind === 'mappedSuperclass';
}

/**
 * The scene as an area shows it, with a stub for each link that leaves. Call `placeArea` first if it may lack places.
 *
 * @param draw Such as `(diagram) => tableDrawing(schema, diagram)`.
 * @param derived As for `buildScene`.
 */
export function areaScene(whole: Diagram, area: Area, draw: Draw = entityDrawing, derived = false): Scene {
  const view = viewOf(whole, area, draw);
  const scene = buildScene(view.diagram, view, derived);
  const taken = takenRects(scene);
  const stubs = [...view.exits].flatMap(([id, exits]) => {
    const rect = scene.shapes.get(id)?.rect;
    return rect ? stubsOf(exits, rect, taken) : [];
  });
  return { ...scene, stubs };
}

/**
 * Places in an area, with room for the stubs: for what has none, or for `all`.
 *
 * @example placeUnplaced(diagram, await placeArea(diagram, area, arrange), area.id)
 */
export async function placeArea(
  whole: Diagram,
  area: Area,
  arrange: Arranger,
  which: 'missing' | 'all' = 'missing',
  draw: Draw = entityDrawing,
): Promise<Placements> {
  const { diagram, boxes, links, exits } = viewOf(whole, area, draw);
  const indents = new Map<Id, number>();
  const withStubs = boxes.map((box) => {
    const { x, width, height } = roomFor(box, exits);
    const indent = Math.max(0, -x - OVERHANG);
    indents.set(box.id, indent);
    return { ...box, width: width + x + indent, height };
  });
  const drawing = { boxes: withStubs, links };
  const places = await (which === 'all'
    ? placeAll(diagram, drawing, arrange)
    : placeMissing(diagram, arrange, drawing));
  for (const [id, place] of places) place.x = (place.x ?? 0) + (indents.get(id) ?? 0);
  return places;
}

/** A box at the origin, with its stubs. */
function roomFor({ id, width, height }: Box, exits: AreaView['exits']): Rect {
  const rect = { x: 0, y: 0, width, height };
  return boundsOf([rect, ...stubsOf(exits.get(id) ?? [], rect).map((stub) => stub.rect)]);
}

/**
 * Adds entities or enums to an area, with the level of detail that most of its boxes have. Each goes to a free place
 * beside what it is linked to, or `near` a point. An area that has no places yet is left for `placeArea`.
 */
export function joinArea(whole: Diagram, area: Area, ids: readonly Id[], near?: Point): Diagram {
  const entries = Object.values(area.layout);
  const collapsed = (['keys', 'name'] as const).find(
    (level) => entries.filter((entry) => entry.collapsed === level).length > entries.length / 2,
  );
  const fresh = ids.filter((id) => !area.layout[id]);
  const entryOf = (id: Id): Area['layout'][Id] => {
    const color = whole.layout[id]?.color;
    return { ...(color && { color }), ...(collapsed && { collapsed }) };
  };
  const diagram = setInArea(
    whole,
    area.id,
    fresh.map((id) => [id, entryOf(id)]),
  );
  const joined = areaById(diagram, area.id) ?? area;
  if (Object.keys(areaLayout(area)).length === 0 && entries.length + fresh.length > 1) return diagram;
  const scene = areaScene(diagram, joined, entityDrawing, true);
  const { exits } = viewOf(diagram, joined, entityDrawing);
  const taken = [
    ...[...scene.shapes.values()].filter(({ id, kind }) => kind !== 'group' && !fresh.includes(id)),
    ...(scene.stubs ?? []).filter(({ box }) => !fresh.includes(box)),
  ].map(({ rect }) => rect);
  const places = fresh.flatMap((id) => {
    const shape = scene.shapes.get(id);
    if (shape?.kind !== 'box') return [];
    const [room, middle] = [roomFor(shape.box, exits), near ?? centre(shape.rect)];
    const spot = freeSpot(
      { ...room, x: middle.x - room.width / 2, y: middle.y - room.height / 2 },
      taken,
      56,
    );
    taken.push(spot);
    return [[id, { x: spot.x - room.x, y: spot.y }] as const];
  });
  return placeUnplaced(diagram, places, area.id);
}
