import type * as dbml from '@dbml/parse';
import type { Color, Diagram, Placement } from '@entiform/core';
import { stableId } from '../../reading/stable-id';
import { newTable, qualified, type DbmlReading } from './tables';

/** Each colour with the hue, in degrees, up to which it is the nearest. */
const HUES: [number, Color][] = [
  [15, 'red'],
  [38, 'orange'],
  [70, 'yellow'],
  [160, 'green'],
  [190, 'teal'],
  [245, 'blue'],
  [295, 'purple'],
  [345, 'pink'],
  [360, 'red'],
];

const CELL_WIDTH = 400;
const ROW_HEIGHT = 28;
const GAP = 64;

function nearestColor(hex: string | undefined): Color | undefined {
  const digits = hex?.length === 4 ? hex.replace(/\w/g, '$&$&') : (hex ?? '');
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  if (!(Math.max(red, green, blue) - Math.min(red, green, blue) > 24)) return undefined;
  const hue =
    ((Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI + 360) % 360;
  return HUES.find(([limit]) => hue <= limit)?.[1];
}

/** Adds notes, groups and colours. A group or colour is part of a place, and DBML has no places, so they get a grid. */
export function withCanvas(
  { database, findings, subject }: DbmlReading,
  tables: readonly dbml.Table[],
  diagram: Diagram,
): Diagram {
  const texts = [database.project?.note?.value, ...database.notes.map(({ content }) => content)];
  const notes = texts.flatMap((text, at) =>
    text?.trim() ? { id: stableId('note', at), text: text.trim() } : [],
  );
  for (const { name, token } of database.notes)
    findings.understood(subject(token.start.offset, `Note ${name}`));

  const idOf = ({ schemaName, name }: dbml.TableGroupField): string =>
    newTable(qualified(schemaName, name)).origin;
  const rows = new Map(diagram.entities.map(({ id, members }) => [id, members.length + 2]));
  const colors = new Map(tables.map((table) => [idOf(table), nearestColor(table.headerColor)]));
  const layout: Diagram['layout'] = {};
  let top = 0;
  const placeRows = (ids: readonly string[], group?: string): Placement => {
    const start = top;
    const across = Math.max(1, Math.ceil(Math.sqrt(ids.length * 1.5)));
    for (let first = 0; first < ids.length; first += across) {
      const line = ids.slice(first, first + across);
      for (const [at, id] of line.entries())
        layout[id] = { x: GAP + at * CELL_WIDTH, y: top + GAP, color: colors.get(id), group };
      top += GAP + ROW_HEIGHT * Math.max(...line.map((id) => rows.get(id) ?? 0));
    }
    top += 2 * GAP;
    return { x: 0, y: start, width: GAP + across * CELL_WIDTH, height: top - start - GAP / 2 };
  };
  const groups = database.tableGroups.map(({ name, tables: members, color, token }, at) => {
    const id = stableId('group', at);
    findings.understood(subject(token.start.offset, `TableGroup ${name ?? ''}`));
    layout[id] = {
      ...placeRows(
        members.map(idOf).filter((member) => rows.has(member)),
        id,
      ),
      color: nearestColor(color),
    };
    return { id, name: name ?? 'Group' };
  });
  if ([...colors.values()].some(Boolean)) placeRows([...rows.keys()].filter((id) => !layout[id]));
  return { ...diagram, notes, groups, layout };
}
