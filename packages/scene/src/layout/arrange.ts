import { Graph, layout } from '@dagrejs/dagre';
import type { Id } from '@entiform/core';
import { boundsOf, centre, GROUP_PADDING, snap, type Point, type Rect, type Size } from '../geometry';
import { placeColumns, type Columns, type Wiring } from './columns';
import { SCREEN_ASPECT, type LayoutGraph } from './graph';
import { neighbourhoods } from './neighbourhoods';
import { pack } from './pack';
import { untangle } from './untangle';

type Block = Size & { places: Map<Id, Point>; loner: boolean };

/** Arrangements to try in all, and at most for each box, so that a large diagram takes no longer than a middling one. */
const ALL_TRIES = 28_000;
const TRIES_PER_BOX = 1200;
/** A larger set, which only a user's group can be, is packed without regard to its lines. */
const MAX_LAYERED = 80;

/**
 * Places every node, with no overlaps. One layered drawing of hundreds of tables is a strip tens of screens long, so
 * closely linked tables are drawn on their own, and those blocks are packed into the shape of a screen.
 */
export function arrange(graph: LayoutGraph): Map<Id, Point> {
  const triesPerBox = Math.min(TRIES_PER_BOX, ALL_TRIES / graph.nodes.length);
  const blocks = neighbourhoods(graph).map((nodes) => blockOf(nodes, graph.edges, triesPerBox));
  const loners = blocks.filter(({ loner }) => loner);
  const linked = blocks.filter(({ loner }) => !loner);
  // What is linked to nothing goes in a block of its own, in whichever shape leaves the whole smallest on screen.
  const wholes = (loners.length > 0 ? [SCREEN_ASPECT, 0.2, 0.5, 4, 10] : [1]).map((aspect) =>
    merge(loners.length > 0 ? [...linked, merge(loners, 48, aspect)] : linked, 112, SCREEN_ASPECT),
  );
  const frame = ({ width, height }: Size): number => Math.max(width / SCREEN_ASPECT, height);
  return wholes.reduce((best, whole) => (frame(whole) < frame(best) ? whole : best)).places;
}

function merge(blocks: Block[], gap: number, aspect: number): Block {
  const rects = pack(blocks, gap, aspect);
  const places = new Map<Id, Point>();
  blocks.forEach((block, at) => {
    const corner = rects[at] as Rect;
    for (const [id, { x, y }] of block.places)
      places.set(id, { x: snap(corner.x) + x, y: snap(corner.y) + y });
  });
  return { ...boundsOf(rects), places, loner: false };
}

function blockOf(nodes: LayoutGraph['nodes'], edges: LayoutGraph['edges'], triesPerBox: number): Block {
  const positions = new Map(nodes.map(({ id }, at) => [id, at]));
  const wires = edges.flatMap((edge) => {
    const [from, to] = [positions.get(edge.from), positions.get(edge.to)];
    return from === undefined || to === undefined || from === to ? [] : { ...edge, from, to };
  });
  // An inheritance line needs room for its triangle and label.
  const wiring = { sizes: nodes, wires, gap: wires.some(({ inheritance }) => inheritance) ? 72 : 48 };
  const rects = drawn(wiring, triesPerBox * nodes.length);
  const grouped = nodes[0]?.group !== undefined;
  const padding = grouped ? GROUP_PADDING : 0;
  const bounds = boundsOf(rects);
  // Heights are left off the grid, which would put a kink in each straight line.
  const place = ({ x, y }: Rect): Point => ({
    x: snap(x - bounds.x + padding),
    y: Math.round(y - bounds.y + padding),
  });
  return {
    width: bounds.width + 2 * padding,
    height: bounds.height + 2 * padding,
    places: new Map(nodes.map(({ id }, at) => [id, place(rects[at] as Rect)])),
    loner: nodes.length === 1 && !grouped,
  };
}

function drawn(wiring: Wiring, tries: number): Rect[] {
  const { sizes, wires } = wiring;
  if (wires.length === 0 || sizes.length > MAX_LAYERED)
    return pack(sizes, wires.length > 0 ? 96 : 48, SCREEN_ASPECT);
  if (wires.filter(({ inheritance }) => inheritance).length * 2 > wires.length) {
    const tree = layered(wiring, 'TB');
    const { width, height } = boundsOf(tree);
    if (sizes.length <= 12 || width / height < 4) return tree;
  }
  return placeColumns(wiring, untangle(wiring, columnsOf(layered(wiring, 'LR')), tries));
}

function layered({ sizes, wires }: Wiring, rankdir: 'TB' | 'LR'): Rect[] {
  const graph = new Graph().setGraph({ rankdir, nodesep: 48, edgesep: 12, ranksep: 112 });
  for (const [at, { width, height }] of sizes.entries()) graph.setNode(`n${at}`, { width, height });
  for (const { from, to } of wires) graph.setEdge(`n${to}`, `n${from}`, {});
  layout(graph);
  return sizes.map(({ width, height }, at) => {
    const { x, y } = graph.node(`n${at}`) as Point;
    return { x: x - width / 2, y: y - height / 2, width, height };
  });
}

function columnsOf(rects: Rect[]): Columns {
  const boxes = rects
    .map((rect, box) => ({ box, x: Math.round(centre(rect).x), y: rect.y }))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  return Array.from(new Set(boxes.map(({ x }) => x)), (x) =>
    boxes.filter((each) => each.x === x).map(({ box }) => box),
  );
}
