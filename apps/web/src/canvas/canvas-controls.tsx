import { useViewportStore } from '@xyflow/react';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-button';
import { addMenu } from '../actions/menus';
import { ACTIONS } from '../actions/registry';
import { usePreview } from '../compare/preview';
import { PreviewBanner } from '../compare/preview-banner';
import { useDocument } from '../document/document-store';
import { usePreferences } from '../editor/preferences';
import { useView } from '../editor/view-store';
import { useScene } from '../scene/scene-store';
import { Button, IconButton } from '../ui/button';
import { Menu } from '../ui/menu';
import { EmptyState } from '../ui/states';
import { Minimap } from './minimap';

export function CanvasControls(): ReactNode {
  const readOnly = useDocument((state) => state.readOnly);
  const minimap = usePreferences((preferences) => preferences.minimap);
  const previewing = usePreview(({ preview }) => preview !== undefined);
  const blank = useScene(({ shapes, unplaced }) => shapes.size + unplaced.length === 0);
  return (
    <>
      {blank && !previewing && (
        <div className="canvas-message">
          <EmptyState title="Nothing here yet">
            {readOnly
              ? 'What its editors add will appear as they work.'
              : 'Double-click the canvas or press N to add an entity. To start from a schema, drop its files here.'}
          </EmptyState>
        </div>
      )}
      <div className="canvas-top">
        {!readOnly && (
          <div className="floating canvas-tools" role="group" aria-label="Add">
            <ActionButton action={ACTIONS.addEntity} text="Entity" />
            <Menu entries={addMenu} align="start">
              <IconButton icon={ChevronDown} label="Add something else" />
            </Menu>
            <ActionButton action={ACTIONS.addNote} />
            <ActionButton action={ACTIONS.autoLayout} />
          </div>
        )}
        <PreviewBanner />
        <FocusBanner />
      </div>
      <div className="floating canvas-tools canvas-zoom" role="group" aria-label="Zoom">
        <ActionButton action={ACTIONS.zoomOut} />
        <ZoomLevel />
        <ActionButton action={ACTIONS.zoomIn} />
        <ActionButton action={ACTIONS.fitAll} />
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
      title={ACTIONS.actualSize.label}
      onClick={ACTIONS.actualSize.run}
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
      <ActionButton action={ACTIONS.showAll} text="Show all" />
    </div>
  );
}
