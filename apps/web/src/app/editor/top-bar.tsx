import { Download, Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { LiveInput } from '../../parts/live-input';
import { Link } from '../../state/access/router';
import { perform, shortcutOf } from '../../state/actions/action';
import { edit, useDocument } from '../../state/document/document-store';
import { usePeers } from '../../state/session/presence-store';
import { switchMode, useView } from '../../state/view/view-store';
import { CornerBoundary } from '../../ui/boundary';
import { Button, IconButton } from '../../ui/button';
import { lazyPart } from '../../ui/lazy-part';
import { Menu } from '../../ui/menu';
import { Segmented } from '../../ui/segmented';
import { exportMenu, moreMenu } from '../actions/menus';
import { ACTIONS } from '../actions/registry';
import { SaveStatus } from './save-status';

const Nothing = (): ReactNode => null;
// The editor goes on without the list if it cannot be loaded.
const People = lazyPart(
  () =>
    import('../../features/sharing/people').then(
      ({ People }) => People,
      () => Nothing,
    ),
  Nothing,
);

const WriteButton = lazyPart(
  async () => (await import('../../features/project/write-button')).WriteButton,
  Nothing,
);

const MODES = { entities: 'Entities', tables: 'Tables' };

export function TopBar(): ReactNode {
  const name = useDocument((state) => state.diagram.name);
  const readOnly = useDocument((state) => state.readOnly);
  const hasCompany = usePeers(({ peers }) => peers.length > 0);
  const ownsProject = useDocument(
    ({ projectNews, access }) => Boolean(projectNews) && access.role === 'owner',
  );
  const mode = useView((view) => view.mode);
  return (
    <header className="top-bar">
      <title>{`${name} · Entiform`}</title>
      <div className="row top-start">
        <Link href="/" className="logo" aria-label="My diagrams" title="My diagrams">
          <img src="/icon.svg" alt="" width={24} height={24} />
        </Link>
        <h1 className={readOnly ? 'diagram-name truncate' : 'visually-hidden'}>{name}</h1>
        {!readOnly && (
          <span className="diagram-name">
            <LiveInput
              aria-label="Diagram name"
              value={name}
              validate={(text) => (text.trim() === '' ? 'Give it a name.' : undefined)}
              onChange={(text) => edit((diagram) => ({ ...diagram, name: text }))}
            />
          </span>
        )}
        <SaveStatus />
        {hasCompany && <People />}
      </div>
      <Segmented label="View" value={mode} options={MODES} onChange={switchMode} />
      <div className="row top-end">
        {!readOnly && (
          <span className="wide-only">
            <ActionButton action={ACTIONS.undo} />
            <ActionButton action={ACTIONS.redo} />
          </span>
        )}
        <Button
          variant="quiet"
          icon={ACTIONS.palette.icon}
          aria-label="Find"
          onClick={() => perform(ACTIONS.palette)}
        >
          <kbd className="button-text">{shortcutOf(ACTIONS.palette)}</kbd>
        </Button>
        {readOnly ? (
          <ActionButton action={ACTIONS.makeCopy} text="Make a copy" variant="plain" />
        ) : (
          <ActionButton action={ACTIONS.import} text="Import" variant="plain" />
        )}
        <Menu entries={exportMenu}>
          <Button icon={Download} aria-label="Export">
            <span className="button-text">Export</span>
          </Button>
        </Menu>
        <ActionButton action={ACTIONS.share} text="Share" variant={ownsProject ? 'plain' : 'primary'} />
        {ownsProject && (
          <CornerBoundary name="Write to code">
            <WriteButton action={ACTIONS.writeCode} />
          </CornerBoundary>
        )}
        <Menu entries={moreMenu}>
          <IconButton icon={Ellipsis} label="More" />
        </Menu>
      </div>
    </header>
  );
}
