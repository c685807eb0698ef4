import type { Id } from '@entiform/core';
import { overlaps, type Rect, type Shape } from '@entiform/scene';
import type { Node } from '@xyflow/react';
import { useMemo } from 'react';
import { create } from 'zustand';
import { useGesture } from '../../state/canvas/gesture-store';
import { shapeOf, useScene } from '../../state/canvas/scene-store';
import { useDrawnArea } from '../../state/canvas/viewport';
import { useView } from '../../state/view/view-store';

/** `full`: every row. `names`: a title on each box. `map`: one painted picture, with no elements to speak of. */
export type Detail = 'full' | 'names' | 'map';

export type ShapeNode = Node<{ shape: Shape; detail: Detail }, Shape['kind']>;

const ROWS_ZOOM = 0.36;
const MAX_FULL_BOXES = 70;
const MAX_NAMED_BOXES = 220;
const MAX_SELECTED_ON_MAP = 30;

const nodes = new Map<Id, ShapeNode>();

function looksSame(a: Shape, b: Shape): boolean {
  const content = (shape: Shape): unknown => (shape.kind === 'box' ? shape.box : shape.text);
  return content(a) === content(b) && a.color === b.color;
}

/** The same object for as long as nothing about it changes, which is what keeps React Flow from redrawing it. */
function nodeFor(shape: Shape, { x, y, width, height }: Rect, selected: boolean, detail: Detail): ShapeNode {
  const last = nodes.get(shape.id);
  const data =
    last?.data.detail === detail && looksSame(last.data.shape, shape) ? last.data : { shape, detail };
  const still =
    last?.position.x === x && last.position.y === y && last.width === width && last.height === height;
  if (still && last.data === data && last.selected === selected) return last;
  const node: ShapeNode = {
    id: shape.id,
    type: shape.kind,
    data,
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles: [],
    selected,
    // `nokey` lets a Shift-click reach the box instead of starting a marquee.
    className: 'nokey',
    zIndex: shape.kind === 'group' ? -2 : selected ? 1 : 0,
    domAttributes: { 'aria-roledescription': undefined },
    ...(shape.kind === 'group' && { style: { pointerEvents: 'none' } }),
  };
  nodes.set(shape.id, node);
  return node;
}

/** React Flow is given only what is in or near the view. */
export function useDrawnNodes(): { nodes: ShapeNode[]; detail: Detail } {
  const shapes = useScene((scene) => scene.shapes);
  const gathered = useScene((scene) => scene.gathered);
  const { area, zoom } = useDrawnArea();
  const selection = useView((view) => view.selection);
  const moving = useGesture((gesture) => gesture.moving);
  const hovered = useGesture((gesture) => gesture.hovered);
  return useMemo(() => {
    const near = [...shapes.values()].filter(({ id, rect }) => overlaps(moving?.get(id) ?? rect, area));
    const detail =
      near.length > MAX_NAMED_BOXES && !(gathered && zoom >= ROWS_ZOOM)
        ? 'map'
        : zoom < ROWS_ZOOM || (near.length > MAX_FULL_BOXES && !gathered)
          ? 'names'
          : 'full';
    const selected = new Set(selection);
    const alive = new Set([hovered, ...selection.slice(0, MAX_SELECTED_ON_MAP)]);
    const drawn = detail === 'map' ? near.filter(({ id, kind }) => kind === 'group' || alive.has(id)) : near;
    return {
      detail,
      nodes: drawn.map((shape) =>
        nodeFor(shape, moving?.get(shape.id) ?? shape.rect, selected.has(shape.id), detail),
      ),
    };
  }, [shapes, gathered, area, zoom, selection, moving, hovered]);
}

interface Lighting {
  /** The selected boxes and their neighbours. Empty when nothing is to be dimmed. */
  boxes: ReadonlySet<Id>;
  links: ReadonlySet<string>;
}

export const useLighting = create<Lighting>(() => ({ boxes: new Set(), links: new Set() }));

function relight(): void {
  const { links: allLinks, shapes, gathered } = useScene.getState();
  const selection = new Set(useView.getState().selection);
  const ownLinks = allLinks.filter(({ element }) => selection.has(element) && !shapes.has(element));
  const chosen = new Set(
    [...selection].map((id) => shapeOf(id)).flatMap((shape) => (shape?.kind === 'box' ? shape.id : [])),
  );
  // All lines meet the box in the middle of a focus, so to light them would single out none.
  if (gathered) chosen.delete(shapes.keys().next().value ?? '');
  const links =
    ownLinks.length > 0
      ? ownLinks
      : allLinks.filter(({ from, to }) => chosen.has(from.box) || chosen.has(to.box));
  useLighting.setState({
    boxes: new Set([...chosen, ...links.flatMap(({ from, to }) => [from.box, to.box])]),
    links: new Set(links.map(({ id }) => id)),
  });
}

useScene.subscribe((scene, last) => {
  // Only rewording a field leaves the links as they were, and that adds and removes nothing.
  if (scene.links === last.links) return;
  for (const id of nodes.keys()) if (!scene.shapes.has(id)) nodes.delete(id);
  relight();
});
useView.subscribe((next, last) => next.selection !== last.selection && relight());
