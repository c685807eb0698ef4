import { perObject, type EntityKind, type Id, type Placement } from '@entiform/core';
import { GRID, type Size } from './geometry';

// What the canvas, the minimap, the layout and the image export all draw from, in both the Entities and Tables views.

export interface Row {
  /** Unique in its box. Links are anchored by it. */
  key: string;
  /** What a click on it selects. */
  element: Id;
  name: string;
  type: string;
  primary?: boolean;
  foreign?: boolean;
  /** `together`: only with other columns. */
  unique?: 'alone' | 'together';
  indexed?: boolean;
  nullable?: boolean;
  /** The hub that it refers to, which a badge names in place of a line. */
  hub?: string;
  /** The values of its enum, which has no box. */
  values?: string[];
  /** `own` rows can be edited and reordered here. `inherited` and `partition` rows are muted. */
  origin: 'own' | 'inherited' | 'derived' | 'partition';
}

export interface Box extends Size {
  /** Its key in the diagram's layout. */
  id: Id;
  /** What a click on it selects. */
  element: Id;
  kind: EntityKind | 'enum' | 'table';
  title: string;
  /** A word or two beside the title: `abstract`, `join table`. */
  tag?: string;
  /** It lives elsewhere, and is drawn muted. */
  outside?: boolean;
  /** It is a neighbour in a focus, or part of an answer, and has only the rows that matter there. */
  brief?: boolean;
  rows: Row[];
}

export type LinkEnd = 'one' | 'zeroOrOne' | 'many' | 'triangle' | 'diamond' | 'plain';

export interface Anchor {
  box: Id;
  /** The header, if it is left out or the row is hidden. */
  row?: string;
  /** For a key of several columns, the rows of all of them. */
  rows?: string[];
  end: LinkEnd;
}

export interface Link {
  id: string;
  element: Id;
  from: Anchor;
  to: Anchor;
  /** For a screen reader: `Order.customer: many-to-one to Customer`. */
  description: string;
  label?: string;
  dashed?: boolean;
  /** A badge on its row stands for it, so it is drawn only while one of its ends is selected. */
  badged?: boolean;
  /** Only a column's name suggests it. */
  guessed?: boolean;
}

export interface Drawing {
  boxes: Box[];
  links: Link[];
}

export const HEADER_HEIGHT = 32;
export const ROW_HEIGHT = 22;
export const BODY_PADDING = 4;

const MIN_WIDTH = 192;
const MAX_WIDTH = 400;
const MAX_PARTITION_ROWS = 8;

/** Sizes are worked out from the text, never measured, so that layout and culling need no DOM. */
export function textWidth(text: string, letterWidth: number): number {
  let letters = 0;
  for (const letter of text) {
    const isWide = (letter >= 'A' && letter <= 'Z') || letter === 'm' || letter === 'w';
    letters += letter > '\u2e7f' ? 1.9 : isWide ? 1.25 : 1;
  }
  return letters * letterWidth;
}

export const TYPE_LETTER_WIDTH = 6.6;

/** A badge that names the type takes its place. */
export function typeLabel({ type, nullable, hub }: Row): string {
  return (type === hub ? '' : type) + (nullable ? '?' : '');
}

export const UNIQUE_BADGES = {
  alone: { text: 'U', title: 'Unique' },
  together: { text: 'U+', title: 'Unique together with other columns' },
};

/** Of the unique keys that a column is in, given by their sizes, the one that says most. */
export function uniqueness(keySizes: readonly number[]): Row['unique'] {
  return keySizes.includes(1) ? 'alone' : keySizes.length > 0 ? 'together' : undefined;
}

function rowWidth(row: Row): number {
  const badges = (row.unique ? 24 : 0) + (row.indexed ? 18 : 0) + (row.hub ? 16 + textWidth(row.hub, 6) : 0);
  return 56 + textWidth(row.name, 6.5) + badges + typeLabel(row).length * TYPE_LETTER_WIDTH;
}

export function sizeBox(box: Omit<Box, keyof Size>, collapsed: Placement['collapsed']): Box {
  const rows =
    collapsed === 'name' ? [] : collapsed ? box.rows.filter((row) => row.primary || row.foreign) : box.rows;
  const hidden = box.rows.length - rows.length;
  const tag = [box.tag, hidden > 0 && `+${hidden}`].filter(Boolean).join(' · ') || undefined;
  const header = 48 + textWidth(box.title, 7.4) + textWidth(tag ?? '', 5.8);
  const widest = rows.reduce((width, row) => Math.max(width, rowWidth(row)), Math.max(header, MIN_WIDTH));
  return {
    ...box,
    tag,
    rows,
    width: Math.min(MAX_WIDTH, Math.ceil(widest / GRID) * GRID),
    height: heightOf(rows),
  };
}

export function heightOf(rows: readonly Row[]): number {
  return HEADER_HEIGHT + (rows.length > 0 ? rows.length * ROW_HEIGHT + 2 * BODY_PADDING : 0);
}

export function rowTop(position: number): number {
  return HEADER_HEIGHT + BODY_PADDING + position * ROW_HEIGHT;
}

const rowPositions = perObject(
  ({ rows }: Box) => new Map<string | undefined, number>(rows.map(({ key }, at) => [key, at])),
);

/** How far below the top of a box a line meets a row, or else the header. */
export function anchorY(box: Box | undefined, row: string | undefined): number {
  const position = box && rowPositions(box).get(row);
  return position === undefined ? HEADER_HEIGHT / 2 : rowTop(position) + ROW_HEIGHT / 2;
}

/** The rows, or as many as fit with a last one that counts the rest. */
export function atMost(limit: number, rows: Row[], holder: Id): Row[] {
  const last = rows.at(-1);
  if (!last || rows.length <= limit) return rows;
  const more = {
    ...last,
    key: `more:${last.key}`,
    element: holder,
    name: `and ${rows.length - limit + 1} more`,
    type: '',
  };
  return [...rows.slice(0, limit - 1), more];
}

/** Partitions are listed under their parent's columns, and get no box. */
export function partitionRows(parent: Id, partitions: readonly { element: Id; name: string }[]): Row[] {
  const rows = partitions.map(({ element, name }): Row => ({
    key: `partition:${element}`,
    element,
    name,
    type: 'partition',
    origin: 'partition',
  }));
  return atMost(MAX_PARTITION_ROWS, rows, parent);
}

/** The foreign keys that partitions have of their own, as lines from the parent's box: one for all that are alike. */
export function partitionLinks(links: Link[]): Link[] {
  const alike = new Map(
    links.toReversed().map((link) => [`${link.from.box} ${link.from.row} ${link.to.box}`, link]),
  );
  return Array.from(alike, ([id, link]) => ({
    ...link,
    id,
    description: `${link.description}, in its partitions`,
    dashed: true,
  }));
}
