import type { Area } from '@entiform/core';
import { ChevronDown, Ellipsis } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { AREA_ACTIONS as A } from '../../state/actions/area-actions';
import { items, sections } from '../../state/actions/menu-entries';
import { focusCanvas } from '../../state/canvas/viewport';
import { byName } from '../../state/document/by-name';
import { update, useDocument } from '../../state/document/document-store';
import { openTab, OVERVIEW, useTab, WHOLE } from '../../state/view/tabs';
import { useView } from '../../state/view/view-store';
import { IconButton } from '../../ui/button';
import { Menu, type MenuEntry } from '../../ui/menu';
import { RenameInput } from '../../ui/rename-input';
import { toast } from '../../ui/toast';

const MAX_NAME_LENGTH = 80;

const FIXED_TABS = [
  { id: OVERVIEW, name: 'Overview' },
  { id: WHOLE, name: 'All' },
];

/** Only the open tab is a stop for the Tab key; the arrows reach the others. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('.area-tab')];
  const at = tabs.indexOf(event.target as HTMLElement);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (at < 0 || to === undefined) return;
  event.preventDefault();
  tabs.at(to)?.focus();
}

export function AreaTabs(): ReactNode {
  const areas = useDocument(({ diagram }) => diagram.areas) ?? [];
  const readOnly = useDocument((state) => state.readOnly);
  const { tab, renaming } = useTab();
  const isLost = useView(({ area }) => area !== undefined && area !== tab);
  const strip = useRef<HTMLDivElement>(null);
  useEffect(() => {
    strip.current
      ?.querySelector('[aria-current=true]')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [tab, renaming]);

  const rename = (id: string, name: string | undefined): void => {
    useTab.setState({ renaming: false });
    if (areas.some((area) => area.id !== id && area.name === name))
      toast(`There is already an area “${name}”.`);
    else if (name) update<Area>(id, { name });
    if (document.activeElement === document.body) focusCanvas();
  };
  const tabOf = ({ id, name }: Pick<Area, 'id' | 'name'>): ReactNode =>
    id === tab && renaming ? (
      <RenameInput
        key={id}
        label="Area name"
        name={name}
        maxLength={MAX_NAME_LENGTH}
        onDone={(next) => rename(id, next)}
      />
    ) : (
      <button
        key={id}
        type="button"
        className="area-tab truncate"
        title={name}
        aria-current={id === tab}
        tabIndex={id === tab || id === areas[0]?.id ? 0 : -1}
        onClick={() => openTab(id)}
        onDoubleClick={readOnly ? undefined : A.renameArea.run}
      >
        {name}
      </button>
    );
  const listed = (): MenuEntry[] =>
    areas
      .toSorted(byName)
      .map(({ id, name }) => ({ kind: 'item', label: name, checked: id === tab, run: () => openTab(id) }));
  return (
    <nav className="area-bar" aria-label="Areas" onKeyDown={moveFocus}>
      {FIXED_TABS.map(tabOf)}
      <div
        ref={strip}
        className="area-strip"
        onWheel={({ currentTarget, deltaY }) => (currentTarget.scrollLeft += deltaY)}
      >
        {areas.map(tabOf)}
      </div>
      {isLost && (
        <span className="area-lost muted" role="status">
          That area is not in the diagram.
        </span>
      )}
      <Menu entries={listed}>
        <IconButton icon={ChevronDown} label="List the areas" />
      </Menu>
      {!readOnly && (
        <>
          <ActionButton action={A.newArea} />
          <Menu
            entries={() =>
              sections(items([A.bringIn, A.renameArea]), items([A.proposeAreas]), items([A.deleteArea]))
            }
          >
            <IconButton icon={Ellipsis} label="Area actions" />
          </Menu>
        </>
      )}
    </nav>
  );
}
