import { applyEdits, locate, newId, type Area, type Id } from '@entiform/core';
import { entityById, freeName, removeArea, setInArea } from '@entiform/editing';
import { joinArea, type Point } from '@entiform/scene';
import { LayoutGrid, ListPlus, Pencil, Plus, Sparkles, SquareMinus, SquarePlus, Trash2 } from 'lucide-react';
import { toast } from '../../ui/toast';
import { counted } from '../../ui/wording';
import { selectedShapes, shapeOf } from '../canvas/scene-store';
import { bringIntoView } from '../canvas/viewport';
import { currentDiagram, edit } from '../document/document-store';
import { drawnArea, openTab, OVERVIEW, useTab, WHOLE } from '../view/tabs';
import { openOverlay, select, selectedElements } from '../view/view-store';
import type { Action } from './action';

const areas = (): Area[] => currentDiagram().areas ?? [];

/** The selected entities and enums, with those in a selected group. A partition stands for its parent. */
export function selectedBoxes(): Id[] {
  const diagram = currentDiagram();
  const layout = drawnArea()?.layout ?? diagram.layout;
  const boxes = selectedElements().flatMap(({ list, element: { id } }) =>
    list === 'groups' ? Object.keys(layout).filter((member) => layout[member]?.group === id) : id,
  );
  return boxes
    .map((id) => entityById(diagram, id)?.partitionOf?.parent ?? id)
    .filter((id) => ['entities', 'enums'].includes(locate(diagram, id)?.list ?? ''));
}

/** Adds boxes to an area, and shows them if it is the open one. */
export function bringInto(area: Area, ids: Id[], near?: Point): void {
  edit((diagram) => joinArea(diagram, area, ids, near));
  if (area.id !== drawnArea()?.id) return toast(`Added to ${area.name}.`);
  select(...ids);
  const shape = shapeOf(ids[0] ?? '');
  if (shape) bringIntoView(shape.rect);
}

function newArea(): void {
  const boxes = selectedBoxes();
  const wanted = entityById(currentDiagram(), boxes[0])?.name ?? 'Area';
  const element = {
    id: newId(),
    name: freeName(
      wanted,
      areas().map(({ name }) => name),
    ),
    layout: {},
  };
  edit((diagram) => joinArea(applyEdits(diagram, [{ op: 'add', list: 'areas', element }]), element, boxes));
  openTab(element.id);
  useTab.setState({ renaming: true });
}

async function propose(): Promise<void> {
  const { proposeAreas } = await import('@entiform/scene/propose');
  const found = proposeAreas(currentDiagram());
  if (found.length === 0)
    return toast('Every entity is in an area. Delete the areas that you want proposed anew.');
  edit((diagram) => ({ ...diagram, areas: [...areas(), ...found] }));
  openTab(OVERVIEW);
  toast(`Proposed ${counted(found.length, 'area')}.`);
}

function step(label: string, key: string, by: 1 | -1): Action {
  const run = (): void => {
    const tabs = [OVERVIEW, WHOLE, ...areas().map(({ id }) => id)];
    openTab(tabs.at((tabs.indexOf(useTab.getState().tab) + by) % tabs.length) ?? WHOLE);
  };
  return { label, keys: [key], when: () => areas().length > 0, run };
}

function inArea(
  run: (area: Area) => void,
  when = (): boolean => true,
): Pick<Action, 'edits' | 'when' | 'run'> {
  return {
    edits: true,
    when: () => drawnArea() !== undefined && when(),
    run: () => {
      const area = drawnArea();
      if (area) run(area);
    },
  };
}

export const AREA_ACTIONS = {
  overview: {
    label: 'Overview of the areas',
    icon: LayoutGrid,
    keys: ['O'],
    when: () => areas().length > 0,
    run: () => openTab(OVERVIEW),
  },
  nextTab: step('Next area', '.', 1),
  previousTab: step('Previous area', ',', -1),
  newArea: { label: 'New area from the selection', icon: Plus, keys: ['A'], edits: true, run: newArea },
  addToArea: {
    label: 'Add to an area…',
    icon: SquarePlus,
    keys: ['Shift+A'],
    edits: true,
    when: () => areas().length > 0 && selectedBoxes().length > 0,
    run: () => openOverlay({ kind: 'pickArea' }),
  },
  bringIn: {
    label: 'Bring an entity into this area…',
    icon: ListPlus,
    keys: ['I'],
    ...inArea(() => openOverlay({ kind: 'pickMember' })),
  },
  removeFromArea: {
    label: 'Remove from this area',
    icon: SquareMinus,
    keys: ['X'],
    ...inArea(
      ({ id }) => {
        edit((diagram) =>
          setInArea(
            diagram,
            id,
            selectedBoxes().map((box) => [box, undefined]),
          ),
        );
        select();
      },
      () => selectedShapes().length > 0 && selectedBoxes().length > 0,
    ),
  },
  renameArea: {
    label: 'Rename this area',
    icon: Pencil,
    ...inArea(() => useTab.setState({ renaming: true })),
  },
  deleteArea: {
    label: 'Delete this area',
    icon: Trash2,
    ...inArea((area) => {
      edit((diagram) => removeArea(diagram, area));
      openTab(useTab.getState().tab);
      toast(`Deleted the area ${area.name}. Its entities are still in the diagram.`);
    }),
  },
  proposeAreas: {
    label: 'Propose areas',
    icon: Sparkles,
    edits: true,
    when: () => currentDiagram().entities.length > 0,
    run: propose,
  },
} satisfies Record<string, Action>;
