import type { ProjectStatus } from '@entiform/api';
import { useState } from 'react';
import { api } from '../../state/access/api';
import { useQuery } from '../../state/access/queries';
import { useDocument } from '../../state/document/document-store';

/** The open project's status, asked for again whenever the server says that it may have changed. */
export function useProject(): ProjectStatus | undefined {
  const key = useDocument(({ access }) => access);
  const news = useDocument(({ projectNews }) => projectNews);
  return useQuery<ProjectStatus>({
    queryKey: ['project', key.id, news],
    queryFn: () => api('getProject', { key }),
    placeholderData: (last) => last,
    gcTime: 0,
  }).data;
}

/** The server plans from its own copy of the diagram. This stays true once it has been. */
export function useEditsHaveArrived(): boolean {
  const saving = useDocument(({ connection }) => connection === 'saving' || connection === 'connecting');
  const [arrived, setArrived] = useState(!saving);
  if (!saving && !arrived) setArrived(true);
  return arrived;
}
