import { locate, type Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import {
  anchorY,
  boundsOf,
  centre,
  contains,
  inflate,
  sceneBounds,
  type Point,
  type Rect,
} from '@entiform/scene';
import { getViewportForBounds, type ReactFlowInstance } from '@xyflow/react';
import { create } from 'zustand';
import { currentDiagram } from '../document/document-store';
import { drawnArea, drawnTab, openTab, useTab, WHOLE } from '../view/tabs';
import { select, useView } from '../view/view-store';
import { shapeOf, useScene } from './scene-store';

export const MIN_ZOOM = 0.005;
export const MAX_ZOOM = 2;

/** The least zoom at which a row can be read and typed in. */
const READABLE_ZOOM = 0.7;

type Flow = Pick<
  ReactFlowInstance,
  'getViewport' | 'setViewport' | 'screenToFlowPosition' | 'flowToScreenPosition'
>;

/** The view that `fitAll` last gave, to tell whether the user has moved it since. */
let fitted: string | undefined;
let mounted: { flow: Flow; element: HTMLElement } | undefined;

/** What is drawn: the view and a margin, so that panning redraws nothing until it has crossed the margin. */
export const useDrawnArea = create<{ area: Rect; zoom: number }>(() => ({ area: boundsOf([]), zoom: 1 }));

export function mountViewport(next: typeof mounted): void {
  mounted = next;
  useDrawnArea.setState(useDrawnArea.getInitialState());
}

/** The part of the diagram that is on screen. */
export function visibleArea(): Rect {
  if (!mounted) return boundsOf([]);
  const { x, y, zoom } = mounted.flow.getViewport();
  return {
    x: -x / zoom,
    y: -y / zoom,
    width: mounted.element.clientWidth / zoom,
    height: mounted.element.clientHeight / zoom,
  };
}

export function followViewport(): void {
  const zoom = currentZoom();
  const drawn = useDrawnArea.getState();
  if (contains(drawn.area, visibleArea()) && Math.abs(Math.log(zoom / drawn.zoom)) < 0.12) return;
  useDrawnArea.setState({ area: inflate(visibleArea(), 200 / zoom), zoom });
}

function currentZoom(): number {
  return mounted?.flow.getViewport().zoom ?? 1;
}

export function toDiagramPoint(screen: Point): Point {
  return mounted?.flow.screenToFlowPosition(screen, { snapToGrid: false }) ?? screen;
}

export function toScreenPoint(point: Point): Point {
  return mounted?.flow.flowToScreenPosition(point) ?? point;
}

export function focusCanvas(): void {
  mounted?.element.focus({ preventScroll: true });
}

export function centreOn({ x, y }: Point, zoom = currentZoom()): void {
  if (!mounted) return;
  const { clientWidth, clientHeight } = mounted.element;
  void mounted.flow.setViewport({
    x: Math.round(clientWidth / 2 - x * zoom),
    y: Math.round(clientHeight / 2 - y * zoom),
    zoom,
  });
  followViewport();
}

export function zoomTo(zoom: (current: number) => number): void {
  centreOn(centre(visibleArea()), Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, zoom(currentZoom()))));
}

export function fit(rect: Rect): void {
  if (!mounted) return;
  const { clientWidth, clientHeight } = mounted.element;
  const padding = { x: '24px', top: '56px', bottom: '48px' } as const;
  void mounted.flow.setViewport(
    getViewportForBounds(inflate(rect, 16), clientWidth, clientHeight, MIN_ZOOM, 1, padding),
  );
  followViewport();
}

export function fitAll(): void {
  const scene = useScene.getState();
  if (scene.shapes.size === 0) return followViewport();
  fit(sceneBounds(scene));
  fitted = JSON.stringify(visibleCorner());
}

useTab.subscribe((next, last) => next.tab !== last.tab && fitAll());

function visibleCorner(): number[] {
  const { x, y } = visibleArea();
  return [x, y, currentZoom()];
}

/** Shows all of a rectangle, zooming out if it must. */
export function bringIntoView(rect: Rect): void {
  const { width, height } = inflate(visibleArea(), -56 / currentZoom());
  if (rect.width > width || rect.height > height) fit(rect);
  else panTo(rect);
}

/** Fits the diagram again, unless the user has moved the view since it was last fitted. */
export function stayFitted(): void {
  if (fitted === JSON.stringify(visibleCorner()) && !useView.getState().editing) fitAll();
}

/** When a panel opens or the window changes, what was being looked at stays in view. */
export function followResize(): void {
  const selected = placeOf(useView.getState().selection[0] ?? '');
  if (selected) panTo(selected);
  else stayFitted();
  followViewport();
}

/** Brings a rectangle on screen at a readable size, moving no further than it must. */
export function reveal(rect: Rect): void {
  if (currentZoom() < READABLE_ZOOM) {
    const height = Math.min(rect.height, (mounted?.element.clientHeight ?? 0) - 128);
    return centreOn(centre({ ...rect, height }), 1);
  }
  panTo(rect);
}

function panTo(rect: Rect): void {
  const view = visibleArea();
  if (contains(view, rect)) return;
  const room = inflate(view, -56 / currentZoom());
  const shift = (start: number, length: number, roomStart: number, roomLength: number): number =>
    Math.min(start - roomStart, Math.max(0, start + length - roomStart - roomLength));
  const { x, y } = centre(view);
  centreOn({
    x: x + shift(rect.x, rect.width, room.x, room.width),
    y: y + shift(rect.y, rect.height, room.y, room.height),
  });
}

/** Selects any element, and shows the box that holds it. */
export function goTo(id: Id): void {
  select(id);
  show(id);
}

export function show(id: Id): void {
  if (!shapeOf(id) && useView.getState().focus) useView.setState({ focus: undefined });
  const tab = tabFor(id);
  if (tab !== drawnTab()) openTab(tab, tab === id ? [] : useView.getState().selection);
  const place = placeOf(id);
  if (place) reveal(place);
}

/** The open tab if it has an element's box or the element has none; else the first area with it, or the whole diagram. */
function tabFor(id: Id): string {
  const diagram = currentDiagram();
  const holder = locate(diagram, locate(diagram, id)?.parent ?? id);
  if (holder?.list === 'areas') return id;
  if (!holder || !['entities', 'enums', 'notes', 'groups'].includes(holder.list)) return drawnTab();
  const box = entityById(diagram, holder.element.id)?.partitionOf?.parent ?? holder.element.id;
  const isInWhole = holder.list === 'entities' || holder.list === 'enums' || box in diagram.layout;
  if (drawnTab() === WHOLE ? isInWhole : drawnArea()?.layout[box]) return drawnTab();
  return diagram.areas?.find(({ layout }) => layout[box])?.id ?? WHOLE;
}

/** An element's box; or, for a row far down a box that is taller than the canvas, the rows around it. */
function placeOf(id: Id): Rect | undefined {
  const shape = shapeOf(id);
  if (shape?.kind !== 'box' || !mounted) return shape?.rect;
  const room = mounted.element.clientHeight / Math.max(1, currentZoom()) - 128;
  const y = anchorY(
    shape.box,
    shape.box.rows.find(({ element }) => element === id && id !== shape.element)?.key,
  );
  return shape.rect.height > room && y > room
    ? { ...shape.rect, y: shape.rect.y + y - room / 2, height: room }
    : shape.rect;
}
