import type { Color, Id } from '@entiform/core';
import { anchorLinks, type AnchoredLink } from './anchors';
import { HEADER_HEIGHT, heightOf, textWidth, type Anchor, type Box, type Link } from './box';
import type { Point, Rect } from './geometry';
import type { Caption, Scene, Shape } from './scene';

// The layout of a focus and of an answer: a tree that grows sideways and down, to be read at full size and scrolled.

export interface Branch {
  box: Box;
  color?: Color;
  /** Between it and the box that it hangs on. */
  links: Link[];
  /** Many leaves that say the same are listed in one frame, which says it once. */
  says?: string;
  branches?: Branch[];
}

export interface Section {
  caption?: string;
  /** Room to leave above it. */
  margin?: number;
  branches: Branch[];
  /** From this many, leaves that say the same are listed together, here and further on. */
  crowd?: number;
}

/** About the width of a canvas between its panels. */
export const USUAL_ROOM = 940;

const GAP = 12;
const CAPTION_HEIGHT = 24;
const FRAME_PADDING = 8;
const LIST_WIDTH = { least: 320, most: 720 };
const MAX_BRIEF_WIDTH = 480;
const CROWD = 10;
/** What the symbol at each end of a line takes. */
const END_ROOM = 24;

export function rowsAt({ row, rows = [] }: Anchor): string[] {
  return row === undefined ? rows : [row, ...rows];
}

/** A box with only its name, and the names of these rows. */
export function briefBox(box: Box, keys: readonly string[], tag = box.tag): Box {
  const rows = box.rows
    .filter(({ key }) => keys.includes(key))
    .map(({ key, element, name, primary, foreign }) => ({
      ...{ key, element, name, primary, foreign },
      type: '',
      origin: 'derived' as const,
    }));
  const header = 24 + textWidth(box.title, 7.4) + (tag ? 8 + textWidth(tag, 5.8) : 0);
  const widest = Math.max(header, ...rows.map(({ name }) => 50 + textWidth(name, 6.5)));
  const width = Math.min(MAX_BRIEF_WIDTH, Math.ceil(widest));
  return { ...box, tag, rows, width, height: heightOf(rows), brief: true };
}

/** The room between a box and its branches, in which their lines run. */
export function gapFor(box: Box, links: readonly Link[]): number {
  const rows = new Set(links.map(({ from, to }) => (from.box === box.id ? from : to).row));
  return 2 * END_ROOM + Math.min(64, 8 * rows.size);
}

function split({ branches, crowd = CROWD }: Section): {
  single: Branch[];
  crowds: [says: string, leaves: Branch[]][];
} {
  const alike = new Map<string, Branch[]>();
  for (const branch of branches) {
    const { says, branches: further = [] } = branch;
    if (says !== undefined && further.length === 0 && !alike.get(says)?.push(branch))
      alike.set(says, [branch]);
  }
  const crowds = [...alike].filter(([, leaves]) => leaves.length >= crowd);
  const listed = new Set(crowds.flatMap(([, leaves]) => leaves));
  return { single: branches.filter((branch) => !listed.has(branch)), crowds };
}

/** The least width that these sections need. */
export function widthOf(sections: Section[]): number {
  const widths = sections.flatMap((section) => {
    const { single, crowds } = split(section);
    return [
      captionWidth(section),
      crowds.length > 0 ? LIST_WIDTH.least : 0,
      ...single.map(({ box }) => box.width),
    ];
  });
  return Math.max(0, ...widths);
}

function captionWidth({ caption = '' }: Section): number {
  return Math.ceil(textWidth(caption, 6.2));
}

export class Gathering {
  readonly #shapes = new Map<Id, Shape>();
  readonly #links: AnchoredLink[] = [];
  readonly #captions: Caption[] = [];

  /** @param right Where the room ends, which lists grow to fill. */
  constructor(private readonly right: number) {}

  get scene(): Scene {
    return {
      shapes: this.#shapes,
      links: this.#links,
      captions: this.#captions,
      unplaced: [],
      gathered: true,
    };
  }

  place({ box, color }: Pick<Branch, 'box' | 'color'>, { x, y }: Point, width = box.width): Rect {
    const rect = { x, y, width, height: box.height };
    const { id, element } = box;
    this.#shapes.set(id, { kind: 'box', id, element, box: { ...box, width }, color, rect });
    return rect;
  }

  /**
   * Hangs branches on one side of a box that has its place. Gives their lower edge.
   *
   * @param loops Links from the box to itself.
   */
  hang(trunk: Box, at: Rect, sections: Section[], side: 1 | -1 = 1, loops: Link[] = []): number {
    const all = sections.flatMap(({ branches }) => branches);
    const gap = gapFor(trunk, [...loops, ...all.flatMap(({ links }) => links)]);
    const width = widthOf(sections);
    const x = side > 0 ? at.x + at.width + gap : at.x - gap - width;
    const [boxes, links, rects] = [[trunk], [...loops], new Map([[trunk.id, at]])];
    let y = at.y - (sections[0]?.caption === undefined ? 0 : CAPTION_HEIGHT);
    for (const section of sections) {
      const { caption, crowd, margin = 0 } = section;
      y += margin;
      if (caption !== undefined) {
        this.#captions.push({
          text: caption,
          rect: { x, y, width: captionWidth(section), height: CAPTION_HEIGHT },
        });
        y += CAPTION_HEIGHT;
      }
      const { single, crowds } = split(section);
      for (const branch of single) {
        const { box, branches: further = [] } = branch;
        const rect = this.place(branch, { x, y }, side < 0 || further.length === 0 ? width : box.width);
        boxes.push(box);
        links.push(...branch.links);
        rects.set(box.id, rect);
        y = Math.max(y + box.height, this.hang(box, rect, [{ branches: further, crowd }])) + GAP;
      }
      for (const [says, leaves] of crowds) {
        const room = side > 0 ? Math.min(LIST_WIDTH.most, Math.max(width, this.right - x)) : width;
        const text = `${leaves.length} ${says}`;
        const frame = this.#list(text, leaves, { x, y }, room);
        // One line stands for all of theirs, and meets the frame.
        const [{ box, links: own }] = leaves as [Branch];
        boxes.push({ ...box, rows: [] });
        links.push(...own.slice(0, 1).map((link) => ({ ...link, description: text })));
        rects.set(box.id, frame);
        y += frame.height + GAP;
      }
      y += GAP;
    }
    const edge = side > 0 ? at.x + at.width : at.x;
    this.#links.push(...routed(anchorLinks(links, boxes, rects), trunk.id, rects, edge, side * gap));
    return y - 2 * GAP;
  }

  /** Boxes one below the other, each joined to the one above. The lines take the two sides in turn. Gives the room taken. */
  chain(branches: Branch[], corner: Point): Rect {
    const width = Math.max(...branches.map(({ box }) => box.width));
    const x = corner.x + END_ROOM;
    const rects = new Map<Id, Rect>();
    let { y } = corner;
    for (const branch of branches) {
      rects.set(branch.box.id, this.place(branch, { x, y }, width));
      y += branch.box.height + GAP;
    }
    const boxes = branches.map(({ box }) => box);
    for (const [at, { links }] of branches.entries())
      for (const link of anchorLinks(links, boxes, rects)) {
        const [edge, lane] = at % 2 ? [x + width, x + width + END_ROOM] : [x, corner.x];
        const from = (rects.get(link.from.box)?.y ?? 0) + link.fromY;
        const to = (rects.get(link.to.box)?.y ?? 0) + link.toY;
        this.#links.push({
          ...link,
          route: [
            { x: edge, y: from },
            { x: lane, y: from },
            { x: lane, y: to },
            { x: edge, y: to },
          ],
        });
      }
    return { ...corner, width: width + 2 * END_ROOM, height: y - corner.y };
  }

  /** Names in a frame, line after line. */
  #list(text: string, leaves: Branch[], corner: Point, width: number): Rect {
    const room = width - 2 * FRAME_PADDING;
    const lines: { leaves: Branch[]; width: number }[] = [];
    for (const leaf of leaves) {
      const name = briefBox({ ...leaf.box, tag: undefined }, []);
      const box = { ...name, width: Math.min(room, name.width) };
      const line = lines.at(-1);
      if (line && line.width + FRAME_PADDING + box.width <= room) {
        line.leaves.push({ ...leaf, box });
        line.width += FRAME_PADDING + box.width;
      } else lines.push({ leaves: [{ ...leaf, box }], width: box.width });
    }
    let y = corner.y + HEADER_HEIGHT;
    for (const line of lines) {
      const spare = Math.floor((room - line.width) / line.leaves.length);
      let x = corner.x + FRAME_PADDING;
      for (const leaf of line.leaves)
        x += this.place(leaf, { x, y }, leaf.box.width + spare).width + FRAME_PADDING;
      y += HEADER_HEIGHT + FRAME_PADDING;
    }
    const rect = { ...corner, width, height: y - corner.y };
    this.#captions.push({ text, rect, framed: true });
    return rect;
  }
}

/** The lines that meet the trunk at one row share a lane. The lanes are in the order in which they cross least. */
function routed(
  links: AnchoredLink[],
  trunk: Id,
  rects: ReadonlyMap<Id, Rect>,
  edge: number,
  gap: number,
): AnchoredLink[] {
  const side = Math.sign(gap);
  const endAt = (box: Id, down: number): Point => {
    const { x = 0, y = 0, width = 0 } = rects.get(box) ?? {};
    return { x: box === trunk ? edge : side > 0 ? x : x + width, y: y + down };
  };
  const lines = links.map((link) => {
    const [from, to] = [endAt(link.from.box, link.fromY), endAt(link.to.box, link.toY)];
    const [near, far] = link.from.box === trunk ? [from, to] : [to, from];
    const order = link.from.box === link.to.box ? -Infinity : far.y < near.y ? near.y : 1e9 - near.y;
    return { link, from, to, row: (link.from.box === trunk ? link.from : link.to).row, order };
  });
  const lanes = [...new Set(lines.toSorted((a, b) => a.order - b.order).map(({ row }) => row))];
  const step = (Math.abs(gap) - 2 * END_ROOM) / lanes.length;
  return lines.map(({ link, from, to, row }) => {
    const x = edge + side * Math.round(END_ROOM + (lanes.indexOf(row) + 0.5) * step);
    return { ...link, label: undefined, route: [from, { x, y: from.y }, { x, y: to.y }, to] };
  });
}
