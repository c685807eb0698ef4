import { placeText, type ReportEntry } from '@entiform/import';
import { Check, Code, Minus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { ChangeIcon } from '../../parts/change-icon';
import type { Change } from '../../parts/changes';
import { Segmented } from '../../ui/segmented';
import { Notice, ToneIcon } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { counted } from '../../ui/wording';
import type { Preview } from './import-service';
import { summaryOf } from './summary';

const TABS = {
  problems: 'Problems',
  understood: 'Understood',
  raw: 'Kept as SQL',
  skipped: 'Skipped',
  changes: 'Changes',
};
type Tab = keyof typeof TABS;

const NOTHING: Record<Tab, string> = {
  problems: 'There are no problems.',
  understood: 'Nothing was understood.',
  raw: 'Nothing had to be kept as raw SQL.',
  skipped: 'Nothing was skipped.',
  changes: 'The diagram has all of this already.',
};

export function ImportPreview({ preview: { diagram, report, merged } }: { preview: Preview }): ReactNode {
  const lists = useMemo((): Partial<Record<Tab, (ReportEntry | Change)[]>> => {
    const problems = report.filter(({ problem }) => problem);
    const withOutcome = (wanted: Tab): ReportEntry[] => report.filter(({ outcome }) => outcome === wanted);
    return {
      ...(problems.length > 0 && { problems }),
      understood: withOutcome('understood'),
      raw: withOutcome('raw'),
      skipped: withOutcome('skipped'),
      ...(merged && { changes: merged.changes }),
    };
  }, [report, merged]);
  const removed = merged?.changes.filter(({ kind }) => kind === 'removed').length ?? 0;
  const [tab, setTab] = useState<Tab>(lists.problems ? 'problems' : removed > 0 ? 'changes' : 'understood');
  const items = lists[tab] ?? [];
  const titles = Object.entries(lists).map(([key, { length }]) => [
    key,
    `${TABS[key as Tab]} ${length.toLocaleString('en')}`,
  ]);
  return (
    <>
      <p className="import-summary" role="status">
        {summaryOf(diagram)}
      </p>
      {lists.problems && (
        <Notice tone="warning">
          {counted(lists.problems.length, 'part needs', 'parts need')} a look. The rest can be imported.
        </Notice>
      )}
      {removed > 0 && (
        <Notice tone="warning">
          {counted(removed, 'element')} of the open diagram will be removed, as the input describes the same
          tables without {removed === 1 ? 'it' : 'them'}. See Changes.
        </Notice>
      )}
      <div className="import-tabs">
        <Segmented
          label="Show"
          value={tab}
          options={Object.fromEntries(titles) as Record<Tab, string>}
          onChange={setTab}
        />
      </div>
      {items.length === 0 ? (
        <p className="import-list import-nothing muted">{NOTHING[tab]}</p>
      ) : (
        <VirtualList key={tab} className="import-list" label={TABS[tab]} items={items} rowHeight={29}>
          {(item) => ('outcome' in item ? <EntryRow entry={item} /> : <ChangeRow change={item} />)}
        </VirtualList>
      )}
    </>
  );
}

function EntryRow({ entry }: { entry: ReportEntry }): ReactNode {
  const Icon = { understood: Check, raw: Code, skipped: Minus }[entry.outcome];
  return (
    <div className="import-row">
      {entry.problem ? (
        <ToneIcon tone={entry.outcome === 'skipped' ? 'error' : 'warning'} />
      ) : (
        <Icon className="muted" />
      )}
      <span className="mono truncate" title={entry.subject}>
        {entry.subject}
      </span>
      <span className="mono muted truncate" title={placeText(entry)}>
        {placeText({ ...entry, file: entry.file.split('/').at(-1) })}
      </span>
      {entry.reason && <p className="import-reason muted">{entry.reason}</p>}
    </div>
  );
}

function ChangeRow({ change: { kind, label, detail } }: { change: Change }): ReactNode {
  return (
    <div className="import-row">
      <ChangeIcon kind={kind} />
      <span className="mono truncate">{label}</span>
      <span className="muted">{kind}</span>
      {detail && <p className="import-reason muted">{detail}</p>}
    </div>
  );
}
