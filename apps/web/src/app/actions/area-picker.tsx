import { locate } from '@entiform/core';
import { LayoutGrid } from 'lucide-react';
import type { ReactNode } from 'react';
import { topLevelEntries } from '../../features/outline/entries';
import { bringInto, selectedBoxes } from '../../state/actions/area-actions';
import { currentDiagram } from '../../state/document/document-store';
import { drawnArea } from '../../state/view/tabs';
import { Picker } from './palette';

/** Asks for the area that the selection is to join, or for the entity that is to join the open area. */
export function AreaPicker({ kind }: { kind: 'pickArea' | 'pickMember' }): ReactNode {
  const [diagram, open] = [currentDiagram(), drawnArea()];
  if (kind === 'pickArea' || !open) {
    const choices = (diagram.areas ?? [])
      .filter(({ layout }) => selectedBoxes().some((id) => !layout[id]))
      .map((area) => ({ name: area.name, icon: LayoutGrid, run: () => bringInto(area, selectedBoxes()) }));
    return <Picker title="Add to an area" placeholder="Add the selection to…" choices={choices} />;
  }
  const choices = topLevelEntries(diagram)
    .filter(({ id }) => {
      const located = locate(diagram, id);
      return (
        !open.layout[id] &&
        (located?.list === 'entities' ? !located.element.partitionOf : located?.list === 'enums')
      );
    })
    .map((entry) => ({ ...entry, run: () => bringInto(open, [entry.id]) }));
  return <Picker title="Bring in an entity" placeholder={`Bring into ${open.name}…`} choices={choices} />;
}
