import { Graph, layout } from '@dagrejs/dagre';
import type { Id } from '@entiform/core';
import { boundsOf, GROUP_PADDING, snap, type Point, type Rect, type Size } from '../scene/geometry';
import { neighbourhoods } from './neighbourhoods';
import { pack } from './pack';

export interface LayoutGraph {
  nodes: (Size & { id: Id; group?: Id })[];
  /** `to` is what is referred to or extended, and comes first. */
  edges: { from: Id; to: Id; inheritance: boolean }[];
}

type Block = Size & { places: Map<Id, Point>; loner: boolean };

/**
 * Places every node, with no overlaps. One layered drawing of hundreds of tables is a strip tens of screens long, so
 * closely linked tables are layered on their own, and those blocks are packed into the shape of a screen.
 */
export function arrange(graph: LayoutGraph): Map<Id, Point> {
  const blocks = neighbourhoods(graph).map((nodes) => layered(nodes, graph.edges));
  const loners = blocks.filter(({ loner }) => loner);
  const linked = blocks.filter(({ loner }) => !loner);
  return merge(
    loners.length > 0 ? [...linked, merge(loners, 48, linked.length > 0 ? 0.8 : 1.5)] : linked,
    112,
    1.5,
  ).places;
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

function layered(nodes: LayoutGraph['nodes'], allEdges: LayoutGraph['edges']): Block {
  // dagre keeps nodes in plain objects, where an id such as `constructor` is not safe.
  const keys = new Map(nodes.map(({ id }, at) => [id, `n${at}`]));
  const edges = allEdges.filter(({ from, to }) => from !== to && keys.has(from) && keys.has(to));
  const grouped = nodes[0]?.group !== undefined;
  const padding = grouped ? GROUP_PADDING : 0;
  let rects = pack(nodes, 48, 1.5);
  if (edges.length > 0) {
    const isHierarchy = edges.filter(({ inheritance }) => inheritance).length * 2 > edges.length;
    const graph = new Graph().setGraph({
      rankdir: isHierarchy ? 'TB' : 'LR',
      nodesep: 48,
      edgesep: 12,
      ranksep: 112,
    });
    for (const { id, width, height } of nodes) graph.setNode(keys.get(id) ?? '', { width, height });
    for (const { from, to } of edges) graph.setEdge(keys.get(to) ?? '', keys.get(from) ?? '', {});
    layout(graph);
    rects = nodes.map(({ id, width, height }) => {
      const { x, y } = graph.node(keys.get(id) ?? '') as Point;
      return { x: x - width / 2, y: y - height / 2, width, height };
    });
    // The spokes of a hub share one layer, which is a strip again.
    const { width, height } = boundsOf(rects);
    if (nodes.length > 12 && Math.max(width / height, height / width) > 4) rects = pack(nodes, 96, 1.5);
  }
  const bounds = boundsOf(rects);
  const place = ({ x, y }: Rect): Point => ({
    x: snap(x - bounds.x + padding),
    y: snap(y - bounds.y + padding),
  });
  return {
    width: bounds.width + 2 * padding,
    height: bounds.height + 2 * padding,
    places: new Map(nodes.map(({ id }, at) => [id, place(rects[at] as Rect)])),
    loner: nodes.length === 1 && !grouped,
  };
}
