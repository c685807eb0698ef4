import { type ReactNode } from 'react';
import { api } from '../../state/access/api';
import { useMutation, useQuery } from '../../state/access/queries';
import { useDocument } from '../../state/document/document-store';
import { openOverlay } from '../../state/view/view-store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { EmptyState, Loading, Notice } from '../../ui/states';
import { counted } from '../../ui/wording';
import { CodeChanges } from './code-changes';
import { ConflictDialog } from './conflict-dialog';
import { Remarks } from './remarks';
import { useEditsHaveArrived, useProject } from './use-project';
import './project.css';

export function WriteDialog({ onClose }: { onClose: () => void }): ReactNode {
  return useProject()?.conflicts.length ? (
    <ConflictDialog onClose={onClose} />
  ) : (
    <Preview onClose={onClose} />
  );
}

function Preview({ onClose }: { onClose: () => void }): ReactNode {
  const key = useDocument(({ access }) => access);
  const preview = useQuery({
    queryKey: ['code plan', key.id],
    queryFn: () => api('planCode', { key }),
    enabled: useEditsHaveArrived(),
    gcTime: 0,
    // The diff must not change under the reader's eyes. A stale one is refused when it is written.
    staleTime: Infinity,
  });
  const write = useMutation({
    mutationFn: (fingerprint: string) => api('writeCode', { key, body: { fingerprint } }),
    onError: () => void preview.refetch(),
  });
  const plan = write.data ?? (preview.isSuccess && !preview.isFetching ? preview.data : undefined);
  const files = counted(plan?.changes.length ?? 0, 'file');
  const canWrite = !write.data && plan !== undefined && plan.changes.length > 0;
  const failure = preview.error ?? write.error;
  return (
    <Dialog
      wide
      title="Write to code"
      description="The smallest edit that makes your classes match the diagram."
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>{canWrite ? 'Cancel' : 'Done'}</Button>
          {preview.isError && <Button onClick={() => void preview.refetch()}>Try again</Button>}
          {write.data && (
            <Button variant="primary" onClick={() => openOverlay({ kind: 'writeMigration' })}>
              Write a migration…
            </Button>
          )}
          {canWrite && (
            <Button
              variant="primary"
              disabled={write.isPending}
              onClick={() => write.mutate(plan.fingerprint)}
            >
              {write.isPending ? 'Writing…' : `Write ${files}`}
            </Button>
          )}
        </>
      }
    >
      {failure && <Notice tone="error">{failure.message}</Notice>}
      {!plan && !preview.isError && <Loading>Comparing the diagram with your classes…</Loading>}
      {canWrite && <CodeChanges changes={plan.changes} />}
      {write.data && (
        <Notice tone="info">
          <span role="status">
            Wrote {files}: {write.data.changes.map(({ path }) => path).join(', ')}
          </span>
        </Notice>
      )}
      {plan?.changes.length === 0 && plan.left.length === 0 && (
        <EmptyState title="The code is up to date">Your classes match the diagram.</EmptyState>
      )}
      {plan && <Remarks plan={plan} />}
    </Dialog>
  );
}
