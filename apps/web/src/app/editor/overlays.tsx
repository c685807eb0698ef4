import { type ReactNode } from 'react';
import { connectChoices } from '../../features/canvas/connect-choices';
import { closeOverlay, useView, type Overlay } from '../../state/view/view-store';
import { CornerBoundary } from '../../ui/boundary';
import { lazyPart } from '../../ui/lazy-part';
import { PointMenu } from '../../ui/menu';
import { contextMenu } from '../actions/menus';
import { CommandPalette, TargetPicker } from '../actions/palette';

const ImportIntoDiagram = lazyPart(
  async () => (await import('../../features/import/import-into-diagram')).ImportIntoDiagram,
);

const AreaPicker = lazyPart(async () => (await import('../actions/area-picker')).AreaPicker);

const QuestionPicker = lazyPart(async () => (await import('../actions/question-picker')).QuestionPicker);

const ShortcutHelp = lazyPart(async () => (await import('../actions/shortcut-help')).ShortcutHelp);

const ShareDialog = lazyPart(async () => (await import('../../features/sharing/share-dialog')).ShareDialog);

const WriteDialog = lazyPart(async () => (await import('../../features/project/write-dialog')).WriteDialog);

const MigrationDialog = lazyPart(
  async () => (await import('../../features/project/migration-dialog')).MigrationDialog,
);

/** The one dialog or menu that is open. */
export function Overlays(): ReactNode {
  const overlay = useView((view) => view.overlay);
  return (
    overlay && (
      <CornerBoundary
        key={JSON.stringify('at' in overlay ? overlay : overlay.kind)}
        name="the dialog"
        onDismiss={closeOverlay}
      >
        <OpenOverlay overlay={overlay} />
      </CornerBoundary>
    )
  );
}

function OpenOverlay({ overlay }: { overlay: Overlay }): ReactNode {
  switch (overlay.kind) {
    case 'palette':
      return <CommandPalette />;
    case 'pickTarget':
      return <TargetPicker from={overlay.from} />;
    case 'pickArea':
    case 'pickMember':
      return <AreaPicker kind={overlay.kind} />;
    case 'question':
      return <QuestionPicker key={overlay.about} question={overlay.question} about={overlay.about} />;
    case 'help':
      return <ShortcutHelp />;
    case 'share':
      return <ShareDialog onClose={closeOverlay} />;
    case 'writeCode':
      return <WriteDialog onClose={closeOverlay} />;
    case 'writeMigration':
      return <MigrationDialog onClose={closeOverlay} />;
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
