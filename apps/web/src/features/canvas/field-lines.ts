import { locate, nearestType, type Id } from '@entiform/core';
import { placeBoxes, typeLines, type RefusedLine, type TypedLines } from '@entiform/editing';
import { entityDrawing, freeSpot, takenRects } from '@entiform/scene';
import { makingRoom } from '../../state/canvas/make-room';
import { useScene } from '../../state/canvas/scene-store';
import { currentDiagram } from '../../state/document/document-store';
import { editHere } from '../../state/view/tabs';
import type { Editing } from '../../state/view/view-store';
import { toast } from '../../ui/toast';
import { counted } from '../../ui/wording';

interface Entry {
  text: string;
  /** The same, with the type that is on offer. */
  completed?: string;
}

/** Leaves room beside an entity for the input, and for its box to widen. */
const NEW_BOX_DISTANCE = 416;

function read(editing: Editing, { text, completed }: Entry): TypedLines {
  const diagram = currentDiagram();
  const row = editing.kind === 'row' ? locate(diagram, editing.row) : undefined;
  const retyped = row?.list === 'members' && row.element.kind === 'field' ? row.element : undefined;
  const asTyped = typeLines(diagram, editing.box, text, retyped);
  // A half-typed type means the one on offer; one that is whole, such as `int` or `string`, means itself.
  return completed && asTyped.unknownTypes.length > 0
    ? typeLines(diagram, editing.box, completed, retyped)
    : asTyped;
}

function leftOut({ omitted }: TypedLines): string[] {
  return omitted.length > 0 ? [`Left out: ${[...new Set(omitted)].join('; ')}.`] : [];
}

/** What Enter would make of the line. Nothing while it is unfinished. */
export function previewLine(editing: Editing, entry: Entry): string | undefined {
  const result = read(editing, entry);
  const doubts = result.unknownTypes.map((type) => {
    const meant = nearestType(type, result.diagram);
    return meant ? `did you mean ${meant.text}?` : 'not a built-in type';
  });
  return [...result.previews, ...doubts, ...leftOut(result)].join(' · ') || undefined;
}

/** One undo step, in which each new enum and outside table gets a place beside the entity. */
function keep(entity: Id, { diagram }: TypedLines): void {
  const scene = useScene.getState();
  const { x = 0, y = 0 } = scene.shapes.get(entity)?.rect ?? {};
  const taken = takenRects(scene);
  const isNew = ({ id }: { id: Id }): boolean => !locate(currentDiagram(), id);
  const added = { ...diagram, entities: diagram.entities.filter(isNew), enums: diagram.enums.filter(isNew) };
  const places = entityDrawing(added).boxes.map(({ id, width, height }) => {
    const spot = freeSpot({ x: x + NEW_BOX_DISTANCE, y, width, height }, [
      ...taken,
      { x, y, width: NEW_BOX_DISTANCE - 48, height: 4000 },
    ]);
    taken.push(spot);
    return [id, { x: spot.x, y: spot.y }] as const;
  });
  makingRoom(() =>
    editHere(({ layout }) => placeBoxes({ ...diagram, layout }, places), {
      verbatim: 'entities',
    }),
  );
}

/** Adds the lines that are understood, and gives back the others. */
export function enterLines(editing: Editing, entry: Entry): RefusedLine[] {
  const result = read(editing, entry);
  const { previews, refused } = result;
  keep(editing.box, result);
  const isSeveral = previews.length + refused.length > 1;
  const told = [...(isSeveral ? [`Added ${counted(previews.length, 'line')}.`] : []), ...leftOut(result)];
  if (told.length > 0) toast(told.join(' '));
  return refused.map((line) =>
    isSeveral ? { ...line, why: `Line ${line.number}: ${line.why}` } : { ...line, text: entry.text },
  );
}

/** Adds text that was pasted on the canvas, if all of it is fields. Code with decorators is better left to Import. */
export function pasteLines(entity: Id, text: string): boolean {
  const result = typeLines(currentDiagram(), entity, text);
  if (result.refused.length > 0 || result.previews.length === 0 || /^\s*@[A-Z]/m.test(text)) return false;
  keep(entity, result);
  toast([`Added ${counted(result.previews.length, 'line')}.`, ...leftOut(result)].join(' '));
  return true;
}
