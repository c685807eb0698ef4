import { useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type * as Areas from '../../features/areas';
import { Canvas } from '../../features/canvas/canvas';
import { CommentPins } from '../../features/comments/comment-pins';
import { DropZone } from '../../features/import/drop-zone';
import { Inspector } from '../../features/inspector/inspector';
import { Outline } from '../../features/outline/outline';
import { PeerLayer } from '../../features/sharing/peer-layer';
import { LiveLint } from '../../state/compiler/problems-store';
import { useDocument } from '../../state/document/document-store';
import { usePreferences } from '../../state/view/preferences';
import { OVERVIEW, useTab } from '../../state/view/tabs';
import { openOverlay, useView } from '../../state/view/view-store';
import { Boundary, CornerBoundary } from '../../ui/boundary';
import { lazyPart } from '../../ui/lazy-part';
import { SizedPanel } from '../../ui/sized-panel';
import { pasteText } from '../actions/clipboard';
import { useShortcuts } from '../actions/use-shortcuts';
import { DockBody, DockTabs } from './dock';
import { DocumentNotices } from './document-notices';
import { Overlays } from './overlays';
import { TopBar } from './top-bar';
import './editor.css';

const ProjectNotices = lazyPart(
  async () => (await import('../../features/project/project-notices')).ProjectNotices,
  () => null,
);

const loadAreas = (): Promise<typeof Areas> => import('../../features/areas');
const AreaTabs = lazyPart(
  async () => (await loadAreas()).AreaTabs,
  () => <div className="area-bar" />,
);
const Overview = lazyPart(
  async () => (await loadAreas()).Overview,
  () => null,
);
// Or a large diagram would be drawn, and only then its overview asked for.
AreaTabs.preload();
Overview.preload();
// If the code cannot be loaded, the tabs say so, and the canvas goes on.
const StubLayer = lazyPart(
  () =>
    loadAreas().then(
      ({ StubLayer }) => StubLayer,
      () => (): ReactNode => null,
    ),
  () => null,
);

const Answer = lazyPart(
  async () => (await import('../../features/questions/answer')).Answer,
  () => null,
);

const phone = matchMedia('(max-width: 720px)');

function subscribeToWidth(listener: () => void): () => void {
  phone.addEventListener('change', listener);
  return () => phone.removeEventListener('change', listener);
}

export function Editor(): ReactNode {
  useShortcuts();
  const narrow = useSyncExternalStore(subscribeToWidth, () => phone.matches);
  const readOnly = useDocument((state) => state.readOnly);
  const editsProject = useDocument(
    ({ projectNews, access }) => Boolean(projectNews) && access.role !== 'view',
  );
  const outline = usePreferences((preferences) => preferences.outline) && !narrow;
  const inspector = usePreferences((preferences) => preferences.inspector) && !narrow;
  return (
    <DropZone
      className="editor"
      disabled={readOnly}
      onDrop={(source) => openOverlay({ kind: 'import', source })}
    >
      <TopBar />
      <DocumentNotices />
      {editsProject && (
        <CornerBoundary name="the project's notices">
          <ProjectNotices />
        </CornerBoundary>
      )}
      <main className="editor-main">
        <Group>
          {outline && (
            <>
              <SizedPanel id="outline" initial={200} minSize={150} maxSize={480}>
                <Boundary name="the outline">
                  <Outline />
                </Boundary>
              </SizedPanel>
              <Separator className="splitter" aria-label="Resize the outline" />
            </>
          )}
          <Panel id="middle" minSize={280}>
            <CanvasAndDock narrow={narrow} />
          </Panel>
          {inspector && (
            <>
              <Separator className="splitter" aria-label="Resize the inspector" />
              <SizedPanel id="inspector" initial={312} minSize={280} maxSize={640}>
                <Boundary name="the inspector">
                  <Inspector />
                </Boundary>
              </SizedPanel>
            </>
          )}
        </Group>
      </main>
      <CornerBoundary name="the problems">
        <LiveLint />
      </CornerBoundary>
      <Overlays />
    </DropZone>
  );
}

function CanvasAndDock({ narrow }: { narrow: boolean }): ReactNode {
  const dock = usePreferences((preferences) => preferences.dock);
  const beside = usePreferences((preferences) => preferences.dockBeside) && !narrow;
  const hasAreas = useDocument(({ diagram }) => Boolean(diagram.areas?.length));
  const ask = useView((view) => view.ask);
  const focused = useView(({ focus }) => (focus ?? ask) !== undefined);
  const overview = useTab(({ tab }) => tab === OVERVIEW) && !focused;
  const sheet = useView(({ selection }) => narrow && selection.length > 0);
  return (
    <div className="editor-middle">
      <Group orientation={beside ? 'horizontal' : 'vertical'} className="grow">
        <Panel id="canvas" minSize={120}>
          <Boundary name="the canvas">
            <div className="editor-tabbed">
              {hasAreas && (
                <CornerBoundary name="the areas">
                  <AreaTabs />
                </CornerBoundary>
              )}
              <div className="editor-tab">
                <div className="editor-canvas" inert={overview}>
                  <Canvas onPasteTables={pasteText} answer={ask !== undefined && <Answer ask={ask} />}>
                    {hasAreas && <StubLayer />}
                    <CommentPins />
                    <PeerLayer />
                  </Canvas>
                </div>
                {overview && <Overview />}
              </div>
            </div>
          </Boundary>
        </Panel>
        {dock && (
          <>
            <Separator className="splitter" aria-label="Resize the panel" />
            <SizedPanel id="dock" initial="42%" minSize={120}>
              <DockBody tab={dock} />
            </SizedPanel>
          </>
        )}
      </Group>
      {sheet && !dock && (
        <div className="sheet">
          <Boundary name="the inspector">
            <Inspector />
          </Boundary>
        </div>
      )}
      <DockTabs />
    </div>
  );
}
