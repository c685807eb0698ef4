import { shownName, type Color, type Id, type Table } from '@entiform/core';
import type { Box, Link, Row } from '../box';
import { briefBox, Gathering, USUAL_ROOM, type Branch } from '../gather';
import type { Scene } from '../scene';
import { keyLink } from '../table-drawing';
import type { Deletion, Effect, Touch } from './deletion';
import type { Path, Step } from './paths';

/** Makes brief boxes of tables. One that is drawn again gets an id of its own. */
function boxMaker(): (table: Table, columns: string[], tag?: string) => Box {
  const uses = new Map<Id, number>();
  return (table, columns, tag) => {
    const { origin, primaryKey, foreignKeys, outside } = table;
    const use = uses.get(origin) ?? 0;
    uses.set(origin, use + 1);
    const rows = table.columns.map(({ name, origin: element }): Row => ({
      key: name,
      element,
      name,
      type: '',
      primary: primaryKey?.columns.includes(name),
      foreign: foreignKeys.some((key) => key.columns.includes(name)),
      origin: 'derived',
    }));
    const id = use === 0 ? origin : `${origin}~${use}`;
    const title = shownName(table);
    return briefBox(
      { id, element: origin, kind: 'table', title, outside, rows, width: 0, height: 0 },
      columns,
      tag,
    );
  };
}

function treeScene({ box, color, branches = [] }: Branch, room: number): Scene {
  const gathering = new Gathering(room);
  gathering.hang(box, gathering.place({ box, color }, { x: 0, y: 0 }), [{ branches }]);
  return gathering.scene;
}

/** The paths, from the left. They share their boxes until they part, and the chosen one is coloured. */
export function pathsScene(paths: Path[], chosen?: Path): Scene | undefined {
  const boxOf = boxMaker();
  const columnsAt = ({ join, forward }: Step, end: 'near' | 'far'): string[] =>
    forward === (end === 'near') ? join.columns : join.references;
  const grow = (table: Table, through: Path[], depth: number, came?: { step: Step; from: Id }): Branch => {
    const next = [...new Set(through.flatMap(({ steps }) => steps[depth] ?? []))];
    const columns = [
      ...(came ? columnsAt(came.step, 'far') : []),
      ...next.flatMap((step) => columnsAt(step, 'near')),
    ];
    const isNumbered = next.length === 0 && paths.length > 1;
    const box = boxOf(
      table,
      columns,
      isNumbered ? `path ${paths.indexOf(through[0] as Path) + 1}` : undefined,
    );
    const links: Link[] = [];
    if (came) {
      const { join, forward } = came.step;
      const [from, to] = forward ? [came.from, box.id] : [box.id, came.from];
      links.push(keyLink(join.table, { ...join, name: box.id }, from, to));
    }
    const branches = next.map((step) =>
      grow(
        step.to,
        through.filter(({ steps }) => steps[depth] === step),
        depth + 1,
        { step, from: box.id },
      ),
    );
    return { box, links, branches, color: chosen && through.includes(chosen) ? 'green' : undefined };
  };
  return paths[0] && treeScene(grow(paths[0].from.table, paths, 0), USUAL_ROOM);
}

/** In the order in which they are drawn. `crowd` follows a number of tables. */
const EFFECTS: Record<Effect, { tag: string; crowd: string; color: Color }> = {
  deleted: { tag: 'deleted', crowd: 'lose their rows', color: 'red' },
  'set null': { tag: 'set to NULL', crowd: 'are set to NULL', color: 'yellow' },
  'set default': { tag: 'set to default', crowd: 'are set to their default', color: 'yellow' },
  changed: { tag: 'changed too', crowd: 'are changed too', color: 'yellow' },
  blocks: { tag: 'blocks', crowd: 'block it', color: 'purple' },
};

/** The cascade, from the left. Each box is a key that is followed, with what happens to its rows. */
export function deletionScene({ table, touches }: Deletion, room = USUAL_ROOM): Scene {
  const boxOf = boxMaker();
  const order = Object.keys(EFFECTS);
  const grow = (parent: Id, list: Touch[]): Branch[] =>
    list
      .toSorted(
        (a, b) =>
          order.indexOf(a.effect) - order.indexOf(b.effect) || a.table.name.localeCompare(b.table.name, 'en'),
      )
      .map(({ table: touched, key, effect, further }) => {
        const { tag, crowd, color } = EFFECTS[effect];
        const box = boxOf(touched, key.columns, tag);
        const link = keyLink(touched, key, box.id, parent);
        const to = { box: parent, end: link.to.end };
        return {
          box,
          color,
          links: [{ ...link, to, description: `${link.description}: ${tag}` }],
          says: `${crowd}, by ${key.columns.join(', ')}`,
          branches: grow(box.id, further),
        };
      });
  const box = boxOf(table, []);
  return treeScene({ box, color: 'red', links: [], branches: grow(box.id, touches) }, room);
}
