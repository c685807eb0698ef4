import { newId, type Diagram } from '@entiform/core';
import { ArrowRight, FileDiff, RotateCcw } from 'lucide-react';
import { useCallback, useEffect, useMemo, useState, type ComponentType, type ReactNode } from 'react';
import { showPreview } from '../../state/canvas/preview';
import { useDocument } from '../../state/document/document-store';
import { CornerBoundary } from '../../ui/boundary';
import { Button } from '../../ui/button';
import { EmptyState, Loading } from '../../ui/states';
import { stopComparing } from './compare/comparison';
import { ComparisonView } from './compare/comparison-view';
import { labelOf, NOW, useDiagramOf, type Source } from './sources';
import { useVersions } from './use-versions';
import { VersionList } from './version-list';
import './history.css';

type Sides = Record<'from' | 'to', Source>;

const ANOTHER_FILE = 'another file';

interface HistoryPanelProps {
  /** The dialog that reads one side of a comparison from a file. */
  ChooseFile: ComponentType<{ onRead: (diagram: Diagram) => void; onClose: () => void }>;
}

export function HistoryPanel({ ChooseFile }: HistoryPanelProps): ReactNode {
  const isViewer = useDocument(({ access }) => access.role === 'view');
  const versions = useVersions();
  const [sides, setSides] = useState<Sides>();
  const [files, setFiles] = useState<Source[]>([]);
  const [reading, setReading] = useState<keyof Sides>();
  const close = useCallback(() => {
    setSides(undefined);
    showPreview(undefined);
  }, []);
  useEffect(
    () => () => {
      showPreview(undefined);
      stopComparing();
    },
    [],
  );

  const choose = (side: keyof Sides, source: Source): void =>
    setSides({ from: NOW, to: NOW, ...sides, [side]: source });
  const sources: Source[] = [
    NOW,
    ...files,
    ...(versions.list ?? []).map((version) => ({ ...version, kind: 'version' as const })),
  ];
  const picker = (side: keyof Sides, label: string): ReactNode => (
    <select
      className="input"
      aria-label={label}
      value={sides?.[side].id}
      onChange={({ target }) => {
        const source = sources.find(({ id }) => id === target.value);
        if (source) choose(side, source);
        else setReading(side);
      }}
    >
      {sources.map((source) => (
        <option key={source.id} value={source.id}>
          {labelOf(source)}
        </option>
      ))}
      <option value={ANOTHER_FILE}>A file…</option>
    </select>
  );

  return (
    <div className="history">
      {!isViewer && (
        <VersionList
          versions={versions}
          chosen={sides?.from.id}
          onChoose={(version) => setSides({ from: { ...version, kind: 'version' }, to: NOW })}
        />
      )}
      <div className="history-comparison">
        {sides ? (
          <Compared
            sides={sides}
            busy={versions.busy}
            onRestore={(diagram) => versions.restore(diagram, labelOf(sides.from), close)}
            onClose={close}
          >
            {picker('from', 'From')}
            <ArrowRight className="muted" />
            {picker('to', 'To')}
          </Compared>
        ) : (
          <EmptyState
            title={isViewer ? 'Versions need the edit link' : 'Pick a version'}
            action={
              <Button icon={FileDiff} onClick={() => setReading('from')}>
                Compare with a file…
              </Button>
            }
          >
            {isViewer
              ? 'You can still compare this diagram with a file, and get the migration between the two.'
              : 'See what has changed since, get the migration, or restore it. Versions are also saved as you work.'}
          </EmptyState>
        )}
      </div>
      {reading && (
        <CornerBoundary name="the dialog" onDismiss={() => setReading(undefined)}>
          <ChooseFile
            onRead={(diagram) => {
              const file: Source = { kind: 'file', id: newId(), name: `File: ${diagram.name}`, diagram };
              setFiles([...files, file]);
              choose(reading, file);
            }}
            onClose={() => setReading(undefined)}
          />
        </CornerBoundary>
      )}
    </div>
  );
}

interface ComparedProps {
  sides: Sides;
  busy: boolean;
  onRestore: (diagram: Diagram) => void;
  onClose: () => void;
  /** The controls that choose the sides. */
  children: ReactNode;
}

function Compared({ sides: { from, to }, busy, onRestore, onClose, children }: ComparedProps): ReactNode {
  const loads = [useDiagramOf(from), useDiagramOf(to)] as const;
  const [{ diagram: before }, { diagram: after }] = loads;
  const pair = useMemo(() => before && after && { before, after }, [before, after]);
  const failed = loads.find(({ error }) => error);
  return (
    <>
      <div className="dock-bar">
        {children}
        <span className="grow" />
        {from.kind === 'version' && (
          <Button
            icon={RotateCcw}
            title={`Make the diagram as it was in “${labelOf(from)}”`}
            disabled={busy || !before}
            onClick={() => before && onRestore(before)}
          >
            Restore
          </Button>
        )}
      </div>
      {failed ? (
        <EmptyState
          title="Could not get that version"
          action={<Button onClick={failed.retry}>Try again</Button>}
        >
          {failed.error?.message}
        </EmptyState>
      ) : pair ? (
        <ComparisonView
          pair={pair}
          name={(to.kind === 'version' && to.name) || 'migration'}
          onClose={onClose}
        />
      ) : (
        <Loading>Getting the version…</Loading>
      )}
    </>
  );
}
