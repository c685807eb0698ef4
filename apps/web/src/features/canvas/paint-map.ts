import type { Id } from '@entiform/core';
import {
  centre,
  LONG_LINK,
  overlaps,
  textWidth,
  tintOf,
  type Rect,
  type Scene,
  type Shape,
} from '@entiform/scene';

export interface MapPainting {
  scene: Scene;
  /** The part of the diagram that fills the canvas. */
  area: Rect;
  color: (token: string) => string;
  selection: ReadonlySet<Id>;
  /** The elements that a query plan reads. */
  inPlan?: ReadonlySet<Id>;
  moving?: ReadonlyMap<Id, Rect>;
  /** The links to stress. Left out, no links and no names are painted. */
  litLinks?: ReadonlySet<string>;
}

type Place = (shape: Shape) => Rect;

const FONT_SIZE = 10;
const MAX_NAMES = 260;

/** Paints boxes as plain blocks, for the minimap and for a view with too many of them to be elements. */
export function paintMap(canvas: HTMLCanvasElement, painting: MapPainting): void {
  const { scene, area, color, selection, moving, litLinks, inPlan } = painting;
  const context = canvas.getContext('2d');
  if (!context || area.width === 0) return;
  const [width, height] = [
    Math.round(canvas.clientWidth * devicePixelRatio),
    Math.round(canvas.clientHeight * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.clearRect(0, 0, width, height);
  const scale = width / area.width;
  const place: Place = ({ id, rect }) => {
    const { x, y, width, height } = moving?.get(id) ?? rect;
    return { x: (x - area.x) * scale, y: (y - area.y) * scale, width: width * scale, height: height * scale };
  };
  const visible = [...scene.shapes.values()].filter(
    (shape) => shape.kind !== 'group' && overlaps(moving?.get(shape.id) ?? shape.rect, area),
  );

  if (litLinks) paintLinks(context, painting, place, LONG_LINK * scale);
  const fills = new Map<string, string>();
  for (const shape of visible) {
    const stressed = selection.has(shape.id)
      ? 'accent-text'
      : inPlan?.has(shape.element)
        ? 'code-type'
        : undefined;
    const token = stressed ?? tintOf(shape);
    if (!fills.has(token)) fills.set(token, color(token) + (stressed ? '' : '59'));
    const rect = place(shape);
    context.fillStyle = fills.get(token) ?? '';
    context.fillRect(
      Math.round(rect.x),
      Math.round(rect.y),
      Math.max(1, Math.round(rect.width)),
      Math.max(1, Math.round(rect.height)),
    );
  }
  if (litLinks) paintNames(context, painting, place, visible);
}

function paintLinks(
  context: CanvasRenderingContext2D,
  { scene, color, litLinks }: MapPainting,
  place: Place,
  far: number,
): void {
  const [plain, lit] = [color('line'), color('accent-text')];
  for (const { id, from, to, badged } of scene.links) {
    if (badged && !litLinks?.has(id)) continue;
    const [a, b] = [scene.shapes.get(from.box), scene.shapes.get(to.box)];
    if (!a || !b) continue;
    const [start, end] = [centre(place(a)), centre(place(b))];
    context.strokeStyle = litLinks?.has(id)
      ? lit
      : plain + (Math.hypot(end.x - start.x, end.y - start.y) > far ? '1c' : '59');
    context.beginPath();
    context.moveTo(start.x, start.y);
    context.lineTo(end.x, end.y);
    context.stroke();
  }
}

/** As on a map, the names of the largest boxes come first, and the rest where there is room. */
function paintNames(
  context: CanvasRenderingContext2D,
  { color, selection, inPlan }: MapPainting,
  place: Place,
  visible: Shape[],
): void {
  const size = FONT_SIZE * devicePixelRatio;
  const weight = (shape: Shape): number =>
    shape.rect.height + (selection.has(shape.id) || inPlan?.has(shape.element) ? 1e9 : 0);
  context.font = `500 ${size}px ${color('font')}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = color('text');
  const taken: Rect[] = [];
  for (const shape of visible.toSorted((a, b) => weight(b) - weight(a))) {
    if (shape.kind !== 'box' || taken.length === MAX_NAMES) continue;
    const rect = place(shape);
    const { x, y } = centre(rect);
    const width = textWidth(shape.box.title, 0.56) * size;
    const label = { x: x - width / 2, y: y - size / 2, width, height: size };
    // The smaller the boxes, the more air a name needs to be told from its neighbours.
    if (taken.some((other) => overlaps(other, label, rect.width < 2 * size ? 2 * size : 2))) continue;
    taken.push(label);
    context.fillText(shape.box.title, Math.round(x), Math.round(y));
  }
}
