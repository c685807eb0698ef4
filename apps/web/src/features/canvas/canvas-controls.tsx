import { useViewportStore } from '@xyflow/react';
import { ArrowLeft, ChevronDown, CircleHelp, Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { ADD_ACTIONS } from '../../state/actions/add-actions';
import { ARRANGE_ACTIONS } from '../../state/actions/arrange-actions';
import { addMenu, items } from '../../state/actions/menu-entries';
import { QUESTION_ACTIONS } from '../../state/actions/question-actions';
import { DISPLAY_ACTIONS, READ_ACTIONS } from '../../state/actions/read-actions';
import { VIEW_ACTIONS } from '../../state/actions/view-actions';
import { usePreview } from '../../state/canvas/preview';
import { isBrief, shapeOf, useScene } from '../../state/canvas/scene-store';
import { useDocument } from '../../state/document/document-store';
import { goBack } from '../../state/view/place-in-url';
import { usePreferences } from '../../state/view/preferences';
import { useTab, WHOLE } from '../../state/view/tabs';
import { useView } from '../../state/view/view-store';
import { Button, IconButton } from '../../ui/button';
import { Menu } from '../../ui/menu';
import { EmptyState } from '../../ui/states';
import { Minimap } from './minimap';
import { PreviewBanner } from './preview-banner';

export function CanvasControls({ answer }: { answer: ReactNode }): ReactNode {
  const readOnly = useDocument((state) => state.readOnly);
  // A focus is a list to scroll, whose last column the minimap would cover.
  const focused = useScene(({ gathered }) => gathered) && !answer;
  const minimap = usePreferences((preferences) => preferences.minimap) && !focused;
  const previewing = usePreview(({ preview }) => preview !== undefined);
  const inArea = useTab(({ tab }) => tab !== WHOLE);
  const blank = useScene(
    ({ shapes, unplaced, gathered }) => !gathered && shapes.size + unplaced.length === 0,
  );
  return (
    <>
      {blank && !previewing && (
        <div className="canvas-message">
          <EmptyState title="Nothing here yet">
            {readOnly
              ? 'What its editors add will appear as they work.'
              : inArea
                ? 'Press I to bring in an entity that the diagram has, or N to add a new one.'
                : 'Double-click the canvas or press N to add an entity. To start from a schema, drop its files here.'}
          </EmptyState>
        </div>
      )}
      <div className="canvas-top">
        {!readOnly && !answer && (
          <div className="floating canvas-tools" role="group" aria-label="Add">
            <ActionButton action={ADD_ACTIONS.addEntity} text="Entity" />
            <Menu entries={addMenu} align="start">
              <IconButton icon={ChevronDown} label="Add something else" />
            </Menu>
            <ActionButton action={ADD_ACTIONS.addNote} />
            <ActionButton action={ARRANGE_ACTIONS.autoLayout} />
          </div>
        )}
        <PreviewBanner />
        {answer || <FocusBanner />}
        <SelectionTools />
      </div>
      <div className="floating canvas-tools canvas-zoom" role="group" aria-label="Zoom">
        <ActionButton action={VIEW_ACTIONS.zoomOut} />
        <ZoomLevel />
        <ActionButton action={VIEW_ACTIONS.zoomIn} />
        <ActionButton action={VIEW_ACTIONS.fitAll} />
        <Menu entries={() => items(Object.values(DISPLAY_ACTIONS))} align="start">
          <IconButton icon={Eye} label="Less ink" />
        </Menu>
      </div>
      {minimap && <Minimap />}
    </>
  );
}

function ZoomLevel(): ReactNode {
  const percent = useViewportStore(({ transform }) => Math.round(transform[2] * 100));
  return (
    <Button
      variant="quiet"
      className="zoom-level"
      title={VIEW_ACTIONS.actualSize.label}
      onClick={VIEW_ACTIONS.actualSize.run}
    >
      {percent}%
    </Button>
  );
}

function FocusBanner(): ReactNode {
  const focus = useView((view) => view.focus);
  const shape = useScene(({ shapes }) => (focus ? shapes.get(focus) : undefined));
  if (shape?.kind !== 'box' || isBrief(shape)) return null;
  return (
    <div className="floating canvas-tools focus-banner">
      <IconButton icon={ArrowLeft} label="Back" onClick={goBack} />
      <span className="truncate" role="status">
        {shape.box.title} and its neighbours
      </span>
      <ActionButton action={READ_ACTIONS.showAll} text="Show all" />
    </div>
  );
}

/** What can be asked of the selected box. A screen reader also learns here where an arrow key has gone. */
function SelectionTools(): ReactNode {
  const id = useView(({ selection, editing }) =>
    selection.length === 1 && !editing ? selection[0] : undefined,
  );
  const shape = useScene((scene) => (id === undefined ? undefined : shapeOf(id, scene)));
  const gathered = useScene((scene) => scene.gathered);
  if (shape?.kind !== 'box') return null;
  return (
    <div className="floating canvas-tools read-tools" role="group" aria-label="Read">
      {gathered ? (
        <span className="visually-hidden" role="status">
          {isBrief(shape) &&
            `${shape.box.title} ${shape.box.tag ?? ''}: ${shape.box.rows.map(({ name }) => name).join(', ')}`}
        </span>
      ) : (
        <ActionButton action={READ_ACTIONS.focus} text="Focus" />
      )}
      <Menu entries={() => items(Object.values(QUESTION_ACTIONS))} align="start">
        <Button variant="quiet" icon={CircleHelp} aria-label="Ask">
          <span className="button-text">Ask</span>
        </Button>
      </Menu>
    </div>
  );
}
