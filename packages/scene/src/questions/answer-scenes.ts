import { shownName, type Color, type Id, type Table } from '@entiform/core';
import type { Box, Link, Row } from '../box';
import { briefBox, Gathering, USUAL_ROOM, widthOf, type Branch } from '../gather';
import { sceneBounds, type Scene } from '../scene';
import { keyLink } from '../table-drawing';
import type { Deletion, Effect, Touch } from './deletion';
import type { Path, Step } from './paths';

const CROWD = 4;
const BETWEEN_PATHS = 24;

type BoxMaker = (table: Table, columns: string[], tag?: string) => Box;

/** Makes brief boxes of tables. One that is drawn again gets an id of its own. */
function boxMaker(): BoxMaker {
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
  gathering.hang(box, gathering.place({ box, color }, { x: 0, y: 0 }), [{ branches, crowd: CROWD }]);
  return gathering.scene;
}

/**
 * The paths from the left, sharing their boxes until they part; or, if they are too long for that, each from the top.
 * The chosen one is coloured.
 */
export function pathsScene(paths: Path[], chosen?: Path, room = USUAL_ROOM): Scene | undefined {
  if (!paths[0]) return undefined;
  const across = treeScene(pathTree(paths, paths, chosen, boxMaker()), room);
  if (sceneBounds(across).width <= room) return across;
  const [gathering, boxOf] = [new Gathering(room), boxMaker()];
  const chainOf = (branch: Branch): Branch[] => [branch, ...(branch.branches ?? []).flatMap(chainOf)];
  let [x, y, bottom] = [0, 0, 0];
  for (const path of paths) {
    const chain = chainOf(pathTree([path], paths, chosen, boxOf));
    if (x > 0 && x + widthOf([{ branches: chain }]) + 2 * BETWEEN_PATHS > room)
      [x, y] = [0, bottom + BETWEEN_PATHS];
    const taken = gathering.chain(chain, { x, y });
    x += taken.width + BETWEEN_PATHS;
    bottom = Math.max(bottom, y + taken.height);
  }
  return gathering.scene;
}

/** @param all Those by which the paths are numbered. */
function pathTree(paths: Path[], all: Path[], chosen: Path | undefined, boxOf: BoxMaker): Branch {
  const columnsAt = ({ join, forward }: Step, end: 'near' | 'far'): string[] =>
    forward === (end === 'near') ? join.columns : join.references;
  const grow = (table: Table, through: Path[], depth: number, came?: { step: Step; from: Id }): Branch => {
    const next = [...new Set(through.flatMap(({ steps }) => steps[depth] ?? []))];
    const columns = [
      ...(came ? columnsAt(came.step, 'far') : []),
      ...next.flatMap((step) => columnsAt(step, 'near')),
    ];
    const isNumbered = next.length === 0 && all.length > 1;
    const box = boxOf(table, columns, isNumbered ? `path ${all.indexOf(through[0] as Path) + 1}` : undefined);
    const links: Link[] = [];
    if (came) {
      const { join, forward } = came.step;
      const [from, to] = forward ? [came.from, box.id] : [box.id, came.from];
      links.push({ ...keyLink(join.table, { ...join, name: box.id }, from, to), dashed: join.guessed });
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
  return grow((paths[0] as Path).from.table, paths, 0);
}

/** In the order in which they are drawn. `crowd` follows a number. */
const EFFECTS: Record<Effect, { tag: string; crowd: string; color: Color }> = {
  blocks: { tag: 'blocks', crowd: 'can block it', color: 'purple' },
  'set null': { tag: 'set to NULL', crowd: 'are set to NULL', color: 'yellow' },
  'set default': { tag: 'set to default', crowd: 'are set to their default', color: 'yellow' },
  changed: { tag: 'changed too', crowd: 'are changed too', color: 'yellow' },
  deleted: { tag: 'deleted', crowd: 'lose rows', color: 'red' },
};

function blocks({ effect, further }: Touch): boolean {
  return effect === 'blocks' || further.some(blocks);
}

/** The cascade, from the left: the tables that refer to each, with what happens to their rows. What blocks comes first. */
export function deletionScene({ table, touches }: Deletion, room = USUAL_ROOM): Scene {
  const boxOf = boxMaker();
  const rank = (touch: Touch): number =>
    Object.keys(EFFECTS).indexOf(touch.effect) * (blocks(touch) ? 0.1 : 1);
  const columnsOf = (alike: Touch[]): string[] => [...new Set(alike.flatMap(({ key }) => key.columns))];
  const grow = (parent: Id, list: Touch[]): Branch[] => {
    const byBox = new Map<string, Touch[]>();
    for (const touch of list.toSorted(
      (a, b) => rank(a) - rank(b) || a.table.name.localeCompare(b.table.name, 'en'),
    )) {
      const name = `${touch.effect} ${shownName(touch.table)}`;
      byBox.set(name, [...(byBox.get(name) ?? []), touch]);
    }
    return Array.from(byBox.values(), (alike) => {
      const [{ table: touched, effect }] = alike as [Touch];
      const { tag, crowd, color } = EFFECTS[effect];
      const box = boxOf(touched, columnsOf(alike), tag);
      const links = alike.map(({ key }): Link => {
        const { description, ...link } = keyLink(touched, key, box.id, parent);
        return { ...link, to: { box: parent, end: 'plain' }, description: `${description}: ${tag}` };
      });
      const [keys, another] = new Set(
        list.flatMap((each) => (each.effect === effect ? each.key.columns.join(', ') : [])),
      );
      const says = another === undefined ? `${crowd}, through ${keys}` : crowd;
      return {
        box,
        color,
        links,
        says,
        branches: grow(
          box.id,
          alike.flatMap(({ further }) => further),
        ),
      };
    });
  };
  const box = boxOf(table, []);
  return treeScene({ box, color: 'red', links: [], branches: grow(box.id, touches) }, room);
}
