import type { Version } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { api } from '../../state/access/api';
import { useMutation, useQuery } from '../../state/access/queries';
import { edit, useDocument } from '../../state/document/document-store';
import { toast } from '../../ui/toast';

const REFRESH_MS = 15_000;

export interface Versions {
  /** Newest first; undefined while they load. A viewer has none. */
  list?: Version[];
  error: Error | null;
  busy: boolean;
  reload: () => void;
  save: (name: string, then: () => void) => void;
  rename: (version: Version, name: string) => void;
  /** @param then Must close the preview, in which nothing can be edited. */
  restore: (diagram: Diagram, label: string, then: () => void) => void;
}

export function useVersions(): Versions {
  const key = useDocument((state) => state.access);
  const { data, error, refetch } = useQuery({
    queryKey: ['versions', key.id],
    queryFn: async () => (key.role === 'view' ? [] : (await api('listVersions', { key })).versions),
    refetchInterval: REFRESH_MS,
    gcTime: 0,
  });
  const { mutate: run, isPending } = useMutation({
    mutationFn: (change: () => Promise<unknown>) => change(),
    onError: ({ message }) => toast(`Nothing was changed. ${message}`),
    onSettled: () => refetch(),
  });
  // The diagram goes along, since the last edit may still be on its way over the socket.
  const keep = (name?: string): Promise<unknown> =>
    api('createVersion', { key, body: { name, diagram: useDocument.getState().latest } });
  return {
    list: data,
    error,
    busy: isPending,
    reload: () => void refetch(),
    save: (name, then) => run(() => keep(name).then(then)),
    rename: ({ id }, name) =>
      run(() => api('nameVersion', { key, params: { version: id }, body: { name: name || null } })),
    restore: (diagram, label, then) =>
      run(async () => {
        await keep();
        if (useDocument.getState().access !== key) return;
        then();
        edit(({ name }) => ({ ...diagram, name }), { verbatim: true });
        toast(`Restored “${label}”. Undo takes it back.`);
      }),
  };
}
