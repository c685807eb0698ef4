import { type ReactNode } from 'react';
import { contextMenu } from '../actions/menus';
import { CommandPalette, TargetPicker } from '../actions/palette';
import { connectChoices } from '../canvas/connect-choices';
import { Boundary } from '../ui/boundary';
import { lazyPart } from '../ui/lazy-part';
import { PointMenu } from '../ui/menu';
import { closeOverlay, useView, type Overlay } from './view-store';

const ImportIntoDiagram = lazyPart(
  async () => (await import('../import/import-into-diagram')).ImportIntoDiagram,
);

const ShortcutHelp = lazyPart(async () => (await import('../actions/shortcut-help')).ShortcutHelp);

const ShareDialog = lazyPart(async () => (await import('../sharing/share-dialog')).ShareDialog);

/** The one dialog or menu that is open. */
export function Overlays(): ReactNode {
  const overlay = useView((view) => view.overlay);
  return (
    overlay && (
      <div className="corner-failure">
        <Boundary
          key={JSON.stringify('at' in overlay ? overlay : overlay.kind)}
          name="the dialog"
          onDismiss={closeOverlay}
        >
          <OpenOverlay overlay={overlay} />
        </Boundary>
      </div>
    )
  );
}

function OpenOverlay({ overlay }: { overlay: Overlay }): ReactNode {
  switch (overlay.kind) {
    case 'palette':
      return <CommandPalette />;
    case 'pickTarget':
      return <TargetPicker from={overlay.from} />;
    case 'help':
      return <ShortcutHelp />;
    case 'share':
      return <ShareDialog onClose={closeOverlay} />;
    case 'import':
      return <ImportIntoDiagram source={overlay.source} />;
    case 'connect':
      return (
        <PointMenu
          label="Kind of link"
          startOnFirst
          at={overlay.at}
          entries={() => connectChoices(overlay.from, overlay.to)}
          onClose={closeOverlay}
        />
      );
    case 'context':
      return (
        <PointMenu
          label="Actions"
          at={overlay.at}
          entries={() => contextMenu(overlay.at)}
          onClose={closeOverlay}
        />
      );
  }
}
