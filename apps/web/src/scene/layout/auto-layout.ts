import type { Diagram, Id, Placement } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { Channel } from '../../workers/channel';
import type { Drawing } from '../box';
import { boundsOf, GROUP_PADDING, inflate, snap, type Rect } from '../geometry';
import { entityDrawing, NOTE_SIZE } from '../scene';
import type { arrange } from './arrange';
import { layoutEdges, type LayoutGraph } from './graph';

export type Placements = Map<Id, Partial<Placement>>;

function nodesOf({ notes, layout, groups }: Diagram, { boxes }: Drawing): LayoutGraph['nodes'] {
  const noteSizes = notes.map(({ id }) => ({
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

function startWorker(): Channel<{ arrange: typeof arrange }> {
  return new Channel(new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }));
}

let spare: ReturnType<typeof startWorker> | undefined;

/** Starts the worker for a layout that is likely to be asked for. Returns the way to stop it, if it never is. */
export function prepareLayout(): () => void {
  spare ??= startWorker();
  return () => {
    spare?.close();
    spare = undefined;
  };
}

async function arrangeInWorker(
  nodes: LayoutGraph['nodes'],
  drawing: Drawing,
  signal?: AbortSignal,
): Promise<Map<Id, Rect>> {
  signal?.throwIfAborted();
  const channel = spare?.closed === false ? spare : startWorker();
  spare = undefined;
  signal?.addEventListener('abort', () => channel.close());
  const places = await channel
    .call('arrange', { nodes, edges: layoutEdges(drawing) })
    .finally(() => channel.close());
  return new Map(
    nodes.map(({ id, width, height }) => [id, { x: 0, y: 0, ...places.get(id), width, height }]),
  );
}

/** New places for everything that is drawn. Each group is drawn around its members again. */
export async function layOutAll(diagram: Diagram, drawing: Drawing): Promise<Placements> {
  const nodes = nodesOf(diagram, drawing);
  const empty = diagram.groups.filter(({ id }) => !nodes.some(({ group }) => group === id));
  const rects = await arrangeInWorker([...nodes, ...empty.map(({ id }) => ({ id, ...NOTE_SIZE }))], drawing);
  const placements: Placements = new Map(Array.from(rects, ([id, { x, y }]) => [id, { x, y }]));
  for (const { id } of diagram.groups) {
    const members = nodes.flatMap((node) => (node.group === id ? (rects.get(node.id) ?? []) : []));
    placements.set(id, rects.get(id) ?? inflate(boundsOf(members), GROUP_PADDING));
  }
  return placements;
}

/** Places for what has none, to the right of what has. */
export async function layOutMissing(diagram: Diagram, signal?: AbortSignal): Promise<Placements> {
  const drawing = entityDrawing(diagram);
  const nodes = nodesOf(diagram, drawing);
  const missing = nodes.filter(({ id }) => !diagram.layout[id]);
  if (missing.length === 0) return new Map();
  const placed = [...nodes, ...diagram.groups].flatMap((node) => {
    const place = diagram.layout[node.id];
    return place ? { ...node, ...place } : [];
  });
  const taken = boundsOf(placed);
  const corner = placed.length > 0 ? { x: snap(taken.x + taken.width + 128), y: snap(taken.y) } : taken;
  const rects = await arrangeInWorker(missing, drawing, signal);
  return new Map(Array.from(rects, ([id, { x, y }]) => [id, { x: x + corner.x, y: y + corner.y }]));
}

export async function withLayout(diagram: Diagram): Promise<Diagram> {
  return placeBoxes(diagram, await layOutMissing(diagram));
}
