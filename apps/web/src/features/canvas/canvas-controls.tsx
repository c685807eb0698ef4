import { useViewportStore } from '@xyflow/react';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { ADD_ACTIONS } from '../../state/actions/add-actions';
import { ARRANGE_ACTIONS } from '../../state/actions/arrange-actions';
import { addMenu } from '../../state/actions/menu-entries';
import { VIEW_ACTIONS } from '../../state/actions/view-actions';
import { usePreview } from '../../state/canvas/preview';
import { useScene } from '../../state/canvas/scene-store';
import { useDocument } from '../../state/document/document-store';
import { usePreferences } from '../../state/view/preferences';
import { useTab, WHOLE } from '../../state/view/tabs';
import { useView } from '../../state/view/view-store';
import { Button, IconButton } from '../../ui/button';
import { Menu } from '../../ui/menu';
import { EmptyState } from '../../ui/states';
import { Minimap } from './minimap';
import { PreviewBanner } from './preview-banner';

export function CanvasControls(): ReactNode {
  const readOnly = useDocument((state) => state.readOnly);
  const minimap = usePreferences((preferences) => preferences.minimap);
  const previewing = usePreview(({ preview }) => preview !== undefined);
  const inArea = useTab(({ tab }) => tab !== WHOLE);
  const blank = useScene(({ shapes, unplaced }) => shapes.size + unplaced.length === 0);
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
        {!readOnly && (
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
        <FocusBanner />
      </div>
      <div className="floating canvas-tools canvas-zoom" role="group" aria-label="Zoom">
        <ActionButton action={VIEW_ACTIONS.zoomOut} />
        <ZoomLevel />
        <ActionButton action={VIEW_ACTIONS.zoomIn} />
        <ActionButton action={VIEW_ACTIONS.fitAll} />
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
  if (shape?.kind !== 'box') return null;
  return (
    <div className="floating canvas-tools focus-banner">
      <span className="truncate">{shape.box.title} and its neighbours</span>
      <ActionButton action={VIEW_ACTIONS.showAll} text="Show all" />
    </div>
  );
}
