import {
  boundsOf,
  HEADER_HEIGHT,
  inflate,
  labelWidth,
  linkShape,
  Router,
  ROW_HEIGHT,
  rowTop,
  sceneBounds,
  tintOf,
  typeLabel,
  UNIQUE_BADGES,
  type AnchoredLink,
  type Box,
  type LinkShape,
  type Row,
  type Scene,
  type Shape,
  type Size,
} from '@entiform/scene';
import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import jetBrainsMono from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?inline';
import { themeColors } from '../../ui/theme';
import { cutToWidth, escapeXml, tag, widthOf, wrapToWidth, type Font } from './svg-text';

export interface Picture extends Size {
  svg: string;
}

type Color = (token: string) => string;

const SANS = "'Inter Variable', Inter, system-ui, sans-serif";
const MONO = "'JetBrains Mono Variable', Menlo, Consolas, monospace";
const FONTS = {
  title: { family: SANS, size: 13, weight: 600 },
  note: { family: SANS, size: 13 },
  name: { family: SANS, size: 12 },
  tag: { family: SANS, size: 10.5 },
  type: { family: MONO, size: 11 },
  badge: { family: MONO, size: 9, weight: 600 },
} satisfies Record<string, Font>;
const NOTE_LINE = 19;

// An image cannot load anything, so it carries its fonts.
const STYLE = [
  `@font-face{font-family:'Inter Variable';font-weight:100 900;src:url(${inter})}`,
  `@font-face{font-family:'JetBrains Mono Variable';font-weight:100 800;src:url(${jetBrainsMono})}`,
  'text{font-variant-ligatures:none}',
  ...Object.entries<Font>(FONTS).map(
    ([name, { family, size, weight = 400 }]) => `.${name}{font:${weight} ${size}px ${family}}`,
  ),
].join('');

/** The whole scene as plain SVG shapes and text, in the current theme. */
export function pictureOf(scene: Scene, title: string): Picture {
  const color = themeColors();
  const router = new Router(scene);
  const routes = scene.links.map((link) => ({ link, points: router.route(link) }));
  const { x, y, width, height } = inflate(
    boundsOf([sceneBounds(scene), ...routes.flatMap(({ points }) => points)]),
    32,
  );
  const shapes = (groups: boolean): string[] =>
    [...scene.shapes.values()].flatMap((shape) =>
      (shape.kind === 'group') === groups ? drawShape(shape, color) : [],
    );
  const parts = [
    tag('title', {}, escapeXml(title)),
    tag('style', {}, STYLE),
    tag('rect', { x, y, width, height, fill: color('canvas') }),
    ...shapes(true),
    ...routes.map(({ link, points }) => drawLink(link, linkShape(link, points), color)),
    ...shapes(false),
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
  };
  return { width, height, svg: `${tag('svg', root, parts.join('\n'))}\n` };
}

function text(
  content: string,
  font: keyof typeof FONTS,
  x: number,
  middle: number,
  fill: string,
  anchor?: 'middle' | 'end',
): string {
  return (
    content &&
    tag(
      'text',
      { class: font, x, y: middle + FONTS[font].size * 0.36, fill, 'text-anchor': anchor },
      escapeXml(content),
    )
  );
}

function drawLink(
  { label, dashed }: AnchoredLink,
  { line, ends, labelX, labelY }: LinkShape,
  color: Color,
): string {
  const stroke = { stroke: color('line'), 'stroke-width': 1.25, 'stroke-linejoin': 'round' };
  return tag(
    'g',
    {},
    tag('path', { d: line, fill: 'none', ...stroke, 'stroke-dasharray': dashed && '4 4' }),
    ends && tag('path', { d: ends, fill: color('canvas'), ...stroke }),
    label &&
      tag('rect', {
        x: labelX - labelWidth(label) / 2,
        y: labelY - 8,
        width: labelWidth(label),
        height: 16,
        fill: color('canvas'),
      }),
    label && text(label, 'tag', labelX, labelY, color('muted'), 'middle'),
  );
}

function drawShape(shape: Shape, color: Color): string {
  const { x, y, width, height } = shape.rect;
  const at = { transform: `translate(${x} ${y})` };
  const tint = color(tintOf(shape));
  if (shape.kind === 'box')
    return tag('g', at, ...drawBox(shape.box, tint, shape.color !== undefined, color));

  const frame = tag('rect', {
    width,
    height,
    rx: 8,
    fill: tint,
    'fill-opacity': shape.kind === 'note' ? 0.14 : 0.07,
    stroke: tint,
    'stroke-opacity': 0.45,
  });
  if (shape.kind === 'group')
    return tag(
      'g',
      at,
      frame,
      text(cutToWidth(shape.text, FONTS.title, width - 24), 'title', 12, 16, color('text')),
    );
  const lines = wrapToWidth(shape.text, FONTS.note, width - 22).slice(
    0,
    Math.floor((height - 12) / NOTE_LINE),
  );
  return tag(
    'g',
    at,
    frame,
    ...lines.map((line, position) => text(line, 'note', 11, 20 + position * NOTE_LINE, color('text'))),
  );
}

function drawBox(
  { width, height, title, tag: remark = '', outside, rows }: Box,
  tint: string,
  chosen: boolean,
  color: Color,
): string[] {
  const shownTitle = cutToWidth(title, FONTS.title, width - 20);
  const header =
    rows.length > 0
      ? `M0 ${HEADER_HEIGHT}V8Q0 0 8 0H${width - 8}Q${width} 0 ${width} 8V${HEADER_HEIGHT}Z`
      : undefined;
  const headerFill = { fill: tint, 'fill-opacity': outside ? 0 : chosen ? 0.22 : 0.12 };
  return [
    tag('rect', { width, height, rx: 8, fill: color('surface') }),
    header ? tag('path', { d: header, ...headerFill }) : tag('rect', { width, height, rx: 8, ...headerFill }),
    tag('rect', {
      width,
      height,
      rx: 8,
      fill: 'none',
      stroke: chosen ? tint : color('border-strong'),
      'stroke-dasharray': outside && '4 4',
    }),
    text(shownTitle, 'title', 10, HEADER_HEIGHT / 2, color(outside ? 'muted' : 'text')),
    text(
      remark && cutToWidth(remark, FONTS.tag, width - 26 - widthOf(shownTitle, FONTS.title)),
      'tag',
      width - 10,
      HEADER_HEIGHT / 2,
      color('muted'),
      'end',
    ),
    ...rows.flatMap((row, position) => drawRow(row, width, rowTop(position) + ROW_HEIGHT / 2, color)),
  ];
}

function drawRow(row: Row, width: number, middle: number, color: Color): string[] {
  const badges = [row.unique && UNIQUE_BADGES[row.unique].text, row.indexed && 'I'].filter(Boolean).join(' ');
  const room = width - 44 - (badges ? widthOf(badges, FONTS.badge) + 6 : 0);
  const name = cutToWidth(
    row.name,
    FONTS.name,
    room - Math.min(widthOf(typeLabel(row), FONTS.type), room / 3),
  );
  const nameWidth = widthOf(name, FONTS.name);
  const muted = row.origin === 'inherited' || row.origin === 'partition';
  return [
    text(
      row.primary ? 'PK' : row.foreign ? 'FK' : '',
      'badge',
      9,
      middle,
      color(row.primary ? 'warning' : 'muted'),
    ),
    text(name, 'name', 26, middle, color(muted ? 'muted' : 'text')),
    text(badges, 'badge', 32 + nameWidth, middle, color('muted')),
    text(
      cutToWidth(typeLabel(row), FONTS.type, room - nameWidth + 1),
      'type',
      width - 10,
      middle,
      color('muted'),
      'end',
    ),
  ];
}
