import type { Version } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { useEffect, useState } from 'react';
import { api } from '../../state/access/api';
import { useQuery } from '../../state/access/queries';
import { useDocument } from '../../state/document/document-store';

/** One side of a comparison. */
export type Source =
  | { kind: 'now'; id: 'now' }
  | ({ kind: 'version' } & Version)
  | { kind: 'file'; id: string; name: string; diagram: Diagram };

export const NOW: Source = { kind: 'now', id: 'now' };

export function timeOf({ createdAt }: Version): string {
  const time = new Date(createdAt);
  const year = time.getFullYear() === new Date().getFullYear() ? undefined : 'numeric';
  return time.toLocaleString('en', {
    year,
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    hourCycle: 'h23',
  });
}

export function labelOf(source: Source): string {
  if (source.kind === 'now') return 'Now';
  return source.kind === 'file' ? source.name : (source.name ?? timeOf(source));
}

/** The others may go on editing; the comparison follows when they pause. */
const PAUSE_MS = 500;

export function useDiagramOf(source: Source): { diagram?: Diagram; error: Error | null; retry: () => void } {
  const key = useDocument((state) => state.access);
  const latest = useDocument((state) => state.latest);
  const [settled, setSettled] = useState(latest);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(latest), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [latest]);
  const { data, error, refetch } = useQuery({
    queryKey: ['version', key.id, source.id],
    queryFn: ({ signal }) => api('getVersion', { key, params: { version: source.id }, signal }),
    enabled: source.kind === 'version',
    staleTime: Infinity,
    gcTime: 30_000,
  });
  const diagram = source.kind === 'now' ? settled : source.kind === 'file' ? source.diagram : data?.diagram;
  return { diagram, error, retry: () => void refetch() };
}
