import type { ReactNode } from 'react';
import { ChangeIcon } from '../../../parts/change-icon';
import type { Change } from '../../../parts/changes';
import { goTo, show } from '../../../state/canvas/viewport';
import { select } from '../../../state/view/view-store';
import { EmptyState } from '../../../ui/states';
import { VirtualList } from '../../../ui/virtual-list';

function goToChange({ kind, id, parent }: Change): void {
  if (id && kind !== 'removed') return goTo(id);
  // What was removed is only drawn, so it cannot be selected.
  select();
  if (id) show(parent ?? id);
}

export function ChangeList({ changes }: { changes: readonly Change[] }): ReactNode {
  if (changes.length === 0)
    return (
      <EmptyState title="No changes">
        The two are the same, but for where boxes lie and how they look. Pick another version.
      </EmptyState>
    );
  return (
    <VirtualList className="grow" label="List of changes" items={changes} rowHeight={29}>
      {(change) => (
        <button type="button" className="compare-row" onClick={() => goToChange(change)}>
          <ChangeIcon kind={change.kind} />
          <span className="mono truncate">{change.label}</span>{' '}
          <span className="grow muted truncate" title={change.detail}>
            {change.detail ?? change.kind}
          </span>
        </button>
      )}
    </VirtualList>
  );
}
