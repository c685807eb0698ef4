import type { DiagramKey } from '@entiform/api';
import type { ReactNode } from 'react';
import { api } from '../../state/access/api';
import { queryClient, useMutation, useQuery } from '../../state/access/queries';
import { Notice } from '../../ui/states';

/** Whether the diagram's links need a sign-in. */
export function Audience({ link: key, mayChange }: { link: DiagramKey; mayChange: boolean }): ReactNode {
  const queryKey = ['audience', key.id];
  const { data } = useQuery({ queryKey, queryFn: () => api('getDiagram', { key }), gcTime: 0 });
  const change = useMutation({
    mutationFn: (signedInOnly: boolean) => api('setAudience', { key, body: { signedInOnly } }),
    onSuccess: (summary) => queryClient.setQueryData(queryKey, summary),
  });
  return (
    <>
      <label className="check">
        <input
          type="checkbox"
          checked={data?.signedInOnly ?? false}
          disabled={!mayChange || !data}
          onChange={({ target }) => change.mutate(target.checked)}
        />
        Only for people who are signed in
      </label>
      {change.error && <Notice tone="error">{change.error.message}</Notice>}
    </>
  );
}
