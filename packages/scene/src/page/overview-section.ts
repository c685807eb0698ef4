import type { Id } from '@entiform/core';
import type { Overview } from '../areas/overview';
import { overviewMap } from '../areas/overview-map';
import { tag } from '../picture/markup';
import { counted, plain } from './html';

export interface PageArea {
  href: string;
  name: string;
  /** The names of its tables and views, the main ones first. */
  tables: string[];
}

const ROOM = { width: 1160, height: 760 };

/** The areas as cards, with lines for the heaviest links between them. */
export function overviewPicture(overview: Overview, areas: ReadonlyMap<Id, PageArea>): string {
  const { width, height, cards, lines } = overviewMap(overview, ROOM);
  const drawn = lines.flatMap(({ points, major, weight, guessed }) =>
    major
      ? tag('polyline', {
          points: points.map(({ x, y }) => `${x},${y}`).join(' '),
          'stroke-width': Math.min(4, 1 + Math.log2(weight) / 2),
          'stroke-dasharray': guessed ? '6 4' : undefined,
        })
      : [],
  );
  return tag(
    'div',
    { class: 'overview', style: `width:${width}px;height:${height}px` },
    tag('svg', { width, height, 'aria-hidden': 'true' }, ...drawn),
    ...Array.from(areas, ([id, { href, name, tables }]) => {
      const rect = cards.get(id);
      const main = tables.slice(0, Math.floor(((rect?.height ?? 0) - 62) / 17));
      return tag(
        'a',
        {
          href,
          style: rect && `left:${rect.x}px;top:${rect.y}px;width:${rect.width}px;height:${rect.height}px`,
        },
        tag('b', {}, plain(name)),
        tag('small', {}, counted(tables.length, 'table')),
        ...main.map((table) => tag('span', {}, plain(table))),
      );
    }),
  );
}
