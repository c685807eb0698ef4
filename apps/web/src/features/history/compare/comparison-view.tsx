import { markedDiagram } from '@entiform/scene';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { showPreview, type Pair } from '../../../state/canvas/preview';
import { Segmented } from '../../../ui/segmented';
import { Loading } from '../../../ui/states';
import { ChangeList } from './change-list';
import { CodeDifference } from './code-difference';
import { useComparison } from './comparison';
import { MigrationView } from './migration-view';
import './compare.css';

interface ComparisonViewProps {
  pair: Pair;
  /** What a migration between the two is called. */
  name: string;
  onClose: () => void;
}

/** What differs between two diagrams: as elements, as code, and as a migration. The canvas shows it meanwhile. */
export function ComparisonView({ pair, name, onClose }: ComparisonViewProps): ReactNode {
  const [tab, setTab] = useState<'changes' | 'code' | 'migration'>('changes');
  const { pair: compared, answer } = useComparison(pair, 'changes') ?? {};
  const preview = useMemo(() => {
    if (!compared || !answer) return undefined;
    return {
      ...compared,
      marked: markedDiagram(answer.matched ?? compared.before, compared.after, answer.changes),
    };
  }, [compared, answer]);
  useEffect(() => {
    if (preview) showPreview({ ...preview, close: onClose });
  }, [preview, onClose]);

  const options = {
    changes: `Changes ${answer?.changes.length ?? ''}`,
    code: 'Code',
    migration: 'Migration',
  };
  const tabs = <Segmented label="Show" value={tab} options={options} onChange={setTab} />;
  if (tab === 'code') return <CodeDifference pair={pair} tabs={tabs} />;
  if (tab === 'migration') return <MigrationView pair={pair} name={name} tabs={tabs} />;
  return (
    <>
      <div className="dock-bar">{tabs}</div>
      {answer ? <ChangeList changes={answer.changes} /> : <Loading>Comparing…</Loading>}
    </>
  );
}
