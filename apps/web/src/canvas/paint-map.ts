import type { Id } from '@entiform/core';
import { textWidth } from '../scene/box';
import { centre, overlaps, type Rect } from '../scene/geometry';
import type { Scene, Shape } from '../scene/scene';

export interface MapPainting {
  scene: Scene;
  /** The part of the diagram that fills the canvas. */
  area: Rect;
  color: (token: string) => string;
  selection: ReadonlySet<Id>;
  moving?: ReadonlyMap<Id, Rect>;
  /** The links to stress. Left out, no links and no names are painted. */
  litLinks?: ReadonlySet<string>;
}

const MIN_FONT_SIZE = 7;

/** Paints boxes as plain blocks, for the minimap and for a view with too many of them to be elements. */
export function paintMap(
  canvas: HTMLCanvasElement,
  { scene, area, color, selection, moving, litLinks }: MapPainting,
): void {
  const context = canvas.getContext('2d');
  if (!context || area.width === 0) return;
  const [width, height] = [
    Math.round(canvas.clientWidth * devicePixelRatio),
    Math.round(canvas.clientHeight * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.clearRect(0, 0, width, height);
  const scale = width / area.width;
  const place = ({ id, rect }: Shape): Rect => {
    const { x, y, width, height } = moving?.get(id) ?? rect;
    return { x: (x - area.x) * scale, y: (y - area.y) * scale, width: width * scale, height: height * scale };
  };

  for (const lit of litLinks ? [false, true] : []) {
    context.strokeStyle = color(lit ? 'accent-text' : 'grid');
    for (const { id, from, to } of scene.links) {
      const [a, b] = [scene.shapes.get(from.box), scene.shapes.get(to.box)];
      if (!a || !b || litLinks?.has(id) !== lit) continue;
      const [start, end] = [centre(place(a)), centre(place(b))];
      context.beginPath();
      context.moveTo(start.x, start.y);
      context.lineTo(end.x, end.y);
      context.stroke();
    }
  }

  const [plain, chosen, text, font] = ['border-strong', 'accent-text', 'text', 'font'].map(color) as [
    string,
    string,
    string,
    string,
  ];
  const fontSize = (MIN_FONT_SIZE + 1) * devicePixelRatio;
  context.font = `500 ${fontSize}px ${font}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const shape of scene.shapes.values()) {
    const rect = place(shape);
    if (shape.kind === 'group' || !overlaps(rect, { x: 0, y: 0, width, height })) continue;
    context.fillStyle = selection.has(shape.id) ? chosen : shape.color ? color(shape.color) : plain;
    context.fillRect(
      Math.round(rect.x),
      Math.round(rect.y),
      Math.max(1, Math.round(rect.width)),
      Math.max(1, Math.round(rect.height)),
    );
    // A name may spill into the gaps on both sides of its box.
    if (litLinks && shape.kind === 'box' && textWidth(shape.box.title, 0.5) * fontSize < rect.width * 2) {
      context.fillStyle = text;
      context.fillText(shape.box.title, rect.x + rect.width / 2, rect.y + rect.height / 2, rect.width * 1.4);
    }
  }
}
