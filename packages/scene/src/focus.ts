import type { Diagram, Id, Schema } from '@entiform/core';
import { ROW_HEIGHT, type Box, type Link } from './box';
import {
  briefBox,
  gapFor,
  Gathering,
  rowsAt,
  USUAL_ROOM,
  widthOf,
  type Branch,
  type Section,
} from './gather';
import { guessedLinks } from './guessed-links';
import { entityDrawing, type Scene } from './scene';
import { tableDrawing } from './table-drawing';

interface FocusOptions {
  /** For tables in place of entities. */
  schema?: Schema;
  /** The width that is in view at full size. */
  room?: number;
}

/**
 * One box with all its rows, and beside it each neighbour with the rows that join the two. Nothing that the diagram
 * collapses or hides is left out. It grows downwards, to be read at full size. Undefined if there is no such box.
 */
export function focusScene(
  diagram: Diagram,
  id: Id,
  { schema, room = USUAL_ROOM }: FocusOptions = {},
): Scene | undefined {
  const inlineEnums = diagram.display?.inlineEnums && !diagram.enums.some((item) => item.id === id);
  const open = { ...diagram, layout: {}, display: { inlineEnums } };
  const drawing = schema ? tableDrawing(schema, open) : entityDrawing(open);
  const box = drawing.boxes.find((each) => each.id === id);
  if (!box) return undefined;
  const links = linksOf(box, [...drawing.links, ...guessedLinks(drawing.boxes)]);
  const loops = links.filter(({ from, to }) => from.box === to.box);
  const neighbours = neighboursOf(box, links, drawing.boxes).map((branch) => ({
    ...branch,
    color: diagram.layout[branch.box.id]?.color,
  }));
  const rowOf = ({ links: own }: Branch): number => {
    const link = own.find(({ from }) => from.box === id);
    return link ? box.rows.findIndex(({ key }) => key === link.from.row) : Infinity;
  };
  const referred = neighbours.filter((each) => rowOf(each) < Infinity).sort((a, b) => rowOf(a) - rowOf(b));
  const referring = neighbours
    .filter((each) => rowOf(each) === Infinity)
    .sort((a, b) => a.box.title.localeCompare(b.box.title, 'en'));
  const sectionsOf = (branches: Branch[], known: string, guessed: string): Section[] =>
    [false, true].flatMap((isGuess) => {
      const own = branches.filter((each) => each.links.every((link) => link.guessed) === isGuess);
      const caption = isGuess ? `${guessed} ${own.length}, going by names` : `${known} ${own.length}`;
      return own.length > 0 ? { caption, branches: own } : [];
    });
  const before = sectionsOf(referred, 'Refers to', 'May refer to');
  const after = sectionsOf(referring, 'Referred to by', 'May be referred to by');
  const taken = (sections: Section[], more: Link[] = []): number => {
    const all = [...more, ...sections.flatMap(({ branches }) => branches.flatMap((each) => each.links))];
    return all.length > 0 ? widthOf(sections) + gapFor(box, all) : 0;
  };
  const onBothSides = taken(before) + box.width + taken(after, loops) <= room;

  const gathering = new Gathering(room);
  const x = onBothSides ? taken(before) : 0;
  const rect = gathering.place({ box, color: diagram.layout[id]?.color }, { x, y: 0 });
  if (onBothSides) gathering.hang(box, rect, before, -1);
  // Level with the box's own key, that of the first neighbour would seem joined to it.
  const lowered = before.map((section) => ({ ...section, margin: ROW_HEIGHT / 2 }));
  const sections = onBothSides ? after : [...lowered, ...after];
  const alone = links.length === 0 ? [{ caption: 'No relation leads to it or from it', branches: [] }] : [];
  gathering.hang(box, rect, [...sections, ...alone], 1, loops);
  return gathering.scene;
}

/** A box's own links, and those of the rows that it inherits. */
function linksOf({ id, kind, rows }: Box, links: Link[]): Link[] {
  // Only in a class is a row's key an id, which no other box has.
  const inherited = new Set(
    rows.flatMap((row) => (row.origin === 'inherited' && kind !== 'table' ? row.key : [])),
  );
  return links.flatMap((link) => {
    const from = inherited.has(link.from.row ?? '') ? { ...link.from, box: id } : link.from;
    // A line meets the columns that are joined, and not the other end of a two-way relation.
    const to = { ...link.to, row: link.to.rows?.[0] ?? link.to.row };
    return from.box === id || to.box === id ? { ...link, from, to } : [];
  });
}

function neighboursOf({ id }: Box, links: Link[], boxes: Box[]): Branch[] {
  const byNeighbour = new Map<Id, Link[]>();
  for (const link of links) {
    const other = link.from.box === id ? link.to.box : link.from.box;
    if (other !== id && !byNeighbour.get(other)?.push(link)) byNeighbour.set(other, [link]);
  }
  return boxes.flatMap((whole) => {
    const own = byNeighbour.get(whole.id);
    if (!own) return [];
    const keys = own.flatMap(({ from, to }) => rowsAt(from.box === id ? to : from));
    const box = briefBox(whole, keys, own.find(({ label }) => label)?.label ?? whole.tag);
    const refers = box.rows.length > 0 && own.every(({ to }) => to.box === id);
    const says = refers ? `through ${box.rows.map(({ name }) => name).join(', ')}` : undefined;
    return { box, links: own, says };
  });
}
