import type { Diagram, Id, Placement } from '@entiform/core';
import type { Drawing } from '../box';
import { boundsOf, GROUP_PADDING, inflate, snap, type Point, type Rect } from '../geometry';
import { entityDrawing, framesOf, NOTE_SIZE } from '../scene';
import { layoutEdges, type LayoutGraph } from './graph';

export type Placements = Map<Id, Partial<Placement>>;

function nodesOf(diagram: Diagram, { boxes }: Drawing): LayoutGraph['nodes'] {
  const { layout, groups } = diagram;
  const noteSizes = framesOf(diagram, 'notes').map(({ id }) => ({
    id,
    width: layout[id]?.width ?? NOTE_SIZE.width,
    height: layout[id]?.height ?? NOTE_SIZE.height,
  }));
  return [...boxes, ...noteSizes].map(({ id, width, height }) => ({
    id,
    width,
    height,
    group: groups.find((group) => group.id === layout[id]?.group)?.id,
  }));
}

/** `arrange`, which a page runs in a worker. */
export type Arranger = (graph: LayoutGraph) => Promise<Map<Id, Point>> | Map<Id, Point>;

async function arranged(
  nodes: LayoutGraph['nodes'],
  drawing: Drawing,
  arrange: Arranger,
): Promise<Map<Id, Rect>> {
  const places = await arrange({ nodes, edges: layoutEdges(drawing) });
  return new Map(
    nodes.map(({ id, width, height }) => [id, { x: 0, y: 0, ...places.get(id), width, height }]),
  );
}

/** New places for everything that is drawn. Each group is drawn around its members again. */
export async function placeAll(diagram: Diagram, drawing: Drawing, arrange: Arranger): Promise<Placements> {
  const nodes = nodesOf(diagram, drawing);
  const groups = framesOf(diagram, 'groups');
  const empty = groups.filter(({ id }) => !nodes.some(({ group }) => group === id));
  const rects = await arranged(
    [...nodes, ...empty.map(({ id }) => ({ id, ...NOTE_SIZE }))],
    drawing,
    arrange,
  );
  const placements: Placements = new Map(Array.from(rects, ([id, { x, y }]) => [id, { x, y }]));
  for (const { id } of groups) {
    const members = nodes.flatMap((node) => (node.group === id ? (rects.get(node.id) ?? []) : []));
    placements.set(id, rects.get(id) ?? inflate(boundsOf(members), GROUP_PADDING));
  }
  return placements;
}

/** Places for what has none, to the right of what has. */
export async function placeMissing(
  diagram: Diagram,
  arrange: Arranger,
  drawing = entityDrawing(diagram),
): Promise<Placements> {
  const nodes = nodesOf(diagram, drawing);
  const missing = nodes.filter(({ id }) => !diagram.layout[id]);
  if (missing.length === 0) return new Map();
  const placed = [...nodes, ...diagram.groups].flatMap((node) => {
    const place = diagram.layout[node.id];
    return place ? { ...node, ...place } : [];
  });
  const taken = boundsOf(placed);
  const corner = placed.length > 0 ? { x: snap(taken.x + taken.width + 128), y: snap(taken.y) } : taken;
  const rects = await arranged(missing, drawing, arrange);
  return new Map(Array.from(rects, ([id, { x, y }]) => [id, { x: x + corner.x, y: y + corner.y }]));
}
