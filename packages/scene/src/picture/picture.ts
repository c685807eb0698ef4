import type { Id } from '@entiform/core';
import {
  HEADER_HEIGHT,
  ROW_HEIGHT,
  rowTop,
  typeLabel,
  UNIQUE_BADGES,
  type Box,
  type Link,
  type Row,
} from '../box';
import { boundsOf, centre, inflate, type Size } from '../geometry';
import { labelWidth, linkShape, type LinkShape } from '../link-shape';
import { Router } from '../router';
import { sceneBounds, tintOf, type Caption, type Scene, type Shape } from '../scene';
import type { Stub } from '../stubs';
import { cutToWidth, wrapToWidth } from './fit-text';
import { FONT_STYLE, FONTS, type Look } from './look';
import { escapeXml, tag } from './markup';

export interface Picture extends Size {
  svg: string;
}

const NOTE_LINE = 19;

/**
 * The whole scene as plain SVG shapes and text.
 *
 * @param hrefOf Where a click on a box, or on a stub for it, leads.
 */
export function pictureOf(
  scene: Scene,
  title: string,
  look: Look,
  hrefOf?: (box: Id) => string | undefined,
): Picture {
  const linked = (box: Id | undefined, markup: string): string => {
    const href = box && hrefOf?.(box);
    return href ? tag('a', { href }, markup) : markup;
  };
  const router = new Router(scene);
  const routes = scene.links
    .filter(({ badged }) => !badged)
    .map((link) => ({ link, points: router.route(link) }));
  const { x, y, width, height } = inflate(
    boundsOf([sceneBounds(scene), ...routes.flatMap(({ points }) => points)]),
    32,
  );
  const shapes = (groups: boolean): string[] =>
    [...scene.shapes.values()].flatMap((shape) =>
      (shape.kind === 'group') === groups ? linked(shape.id, drawShape(shape, look)) : [],
    );
  const parts = [
    tag('title', {}, escapeXml(title)),
    tag('style', {}, look.fontFaces, FONT_STYLE),
    tag('rect', { x, y, width, height, fill: look.color('canvas') }),
    ...shapes(true),
    ...(scene.captions ?? []).map((caption) => drawCaption(caption, look)),
    ...routes.map(({ link, points }) => drawLink(link, linkShape(link, points), look)),
    ...shapes(false),
    ...(scene.stubs ?? []).map((stub) => linked(stub.target, drawStub(stub, look))),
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

function drawCaption({ text: words, rect, framed }: Caption, { color }: Look): string {
  return tag(
    'g',
    {},
    framed && tag('rect', { ...rect, rx: 10, fill: 'none', stroke: color('border-strong') }),
    text(words, 'name', rect.x + (framed ? 10 : 0), rect.y + (framed ? 16 : 10), color('muted')),
  );
}

function drawLink(
  { label, dashed }: Link,
  { line, ends, labelX, labelY }: LinkShape,
  { color }: Look,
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

function drawStub({ title, rect, link, points }: Stub, look: Look): string {
  const { color, widthOf } = look;
  const { x, y } = centre(rect);
  return tag(
    'g',
    {},
    drawLink(link, linkShape(link, points), look),
    tag('rect', { ...rect, rx: rect.height / 2, fill: color('surface'), stroke: color('border-strong') }),
    text(cutToWidth(title, FONTS.tag, rect.width - 12, widthOf), 'tag', x, y, color('muted'), 'middle'),
  );
}

function drawShape(shape: Shape, look: Look): string {
  const { color, widthOf } = look;
  const { x, y, width, height } = shape.rect;
  const at = { transform: `translate(${x} ${y})` };
  const tint = color(tintOf(shape));
  if (shape.kind === 'box') return tag('g', at, ...drawBox(shape.box, tint, shape.color !== undefined, look));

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
      text(cutToWidth(shape.text, FONTS.title, width - 24, widthOf), 'title', 12, 16, color('text')),
    );
  const lines = wrapToWidth(shape.text, FONTS.note, width - 22, widthOf).slice(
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
  look: Look,
): string[] {
  const { color, widthOf } = look;
  const shownTitle = cutToWidth(title, FONTS.title, width - 20, widthOf);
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
      remark && cutToWidth(remark, FONTS.tag, width - 26 - widthOf(shownTitle, FONTS.title), widthOf),
      'tag',
      width - 10,
      HEADER_HEIGHT / 2,
      color('muted'),
      'end',
    ),
    ...rows.flatMap((row, position) => drawRow(row, width, rowTop(position) + ROW_HEIGHT / 2, look)),
  ];
}

function drawRow(row: Row, width: number, middle: number, { color, widthOf }: Look): string[] {
  const badges = [row.unique && UNIQUE_BADGES[row.unique].text, row.indexed && 'I'].filter(Boolean).join(' ');
  const hub = cutToWidth(row.hub ?? '', FONTS.tag, width / 2, widthOf);
  const hubWidth = hub ? widthOf(hub, FONTS.tag) + 12 : 0;
  const room = width - 44 - hubWidth - (badges ? widthOf(badges, FONTS.badge) + 6 : 0);
  const name = cutToWidth(
    row.name,
    FONTS.name,
    room - Math.min(widthOf(typeLabel(row), FONTS.type), room / 3),
    widthOf,
  );
  const nameWidth = widthOf(name, FONTS.name);
  const muted = row.origin === 'inherited' || row.origin === 'partition';
  const type = cutToWidth(typeLabel(row), FONTS.type, room - nameWidth + 1, widthOf);
  const hubLeft = width - 10 - hubWidth - (type ? widthOf(type, FONTS.type) + 4 : 0);
  const typeText = text(type, 'type', width - 10, middle, color('muted'), 'end');
  const pill = { x: hubLeft, y: middle - 8, width: hubWidth, height: 16, rx: 8, fill: color('accent-soft') };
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
    hub && tag('rect', pill),
    text(hub, 'tag', hubLeft + hubWidth / 2, middle, color('accent-text'), 'middle'),
    row.values ? tag('g', {}, tag('title', {}, escapeXml(row.values.join(', '))), typeText) : typeText,
  ];
}
