import { DatabaseZap, Hammer } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useCompiled } from '../compiler/compiler';
import { useDocument } from '../document/document-store';
import { Button } from '../ui/button';
import { Segmented } from '../ui/segmented';
import { Loading } from '../ui/states';
import { counted } from '../ui/wording';
import { BuildFailure } from './build-failure';
import { TestDataTab } from './data/test-data-tab';
import { QueryTab } from './query/query-tab';
import { RowTab } from './row/row-tab';
import { Running } from './running';
import { TABS, build, refreshStatus, useBuild, useSandbox } from './sandbox-store';
import './sandbox.css';

const REFRESH_MS = 15_000;
const BODIES = { query: QueryTab, data: TestDataTab, row: RowTab };

export function SandboxPanel(): ReactNode {
  const tab = useSandbox((state) => state.tab);
  const running = useBuild((state) => state.running);
  const online = useDocument(({ connection }) => connection !== 'offline');
  const schema = useCompiled('schema');
  useEffect(() => {
    if (!online) return undefined;
    void refreshStatus();
    const timer = setInterval(() => document.hidden || void refreshStatus(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [online]);
  const Body = BODIES[tab];
  return (
    <>
      <div className="dock-bar">
        <Segmented
          label="Sandbox tool"
          value={tab}
          options={TABS}
          onChange={(next) => useSandbox.setState({ tab: next })}
        />
        {running ? (
          <Running {...running} />
        ) : (
          <>
            <Status />
            <Button
              small
              icon={Hammer}
              title="Build the schema afresh, with no rows"
              onClick={() => void build('apply')}
            >
              Apply
            </Button>
            <Button
              small
              icon={DatabaseZap}
              title="Build the schema afresh, and fill it with test data"
              onClick={() => void build('fill')}
            >
              Fill
            </Button>
          </>
        )}
      </div>
      <BuildFailure />
      {schema ? <Body schema={schema} /> : <Loading>Reading the diagram…</Loading>}
    </>
  );
}

function Status(): ReactNode {
  const applied = useSandbox((state) => state.applied);
  const fingerprint = useCompiled('fingerprint');
  const behind = applied && fingerprint !== undefined && fingerprint !== applied.fingerprint;
  const holds = applied?.rows === undefined ? 'no test data' : counted(applied.rows, 'row');
  const text = !applied
    ? applied === null && 'Empty. Apply builds the schema, and Fill adds test data.'
    : behind
      ? `Behind the diagram. ${applied.rows === undefined ? 'Apply' : 'Fill'} again to catch up.`
      : `Up to date, with ${holds}`;
  return (
    <span
      className="sandbox-status grow"
      role="status"
      aria-label="Sandbox state"
      data-state={!applied ? 'empty' : behind ? 'behind' : 'current'}
    >
      <span className="truncate">{text}</span>
    </span>
  );
}
