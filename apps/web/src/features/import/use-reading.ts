import type { Diagram } from '@entiform/core';
import type { Progress } from '@entiform/import';
import { useEffect, useRef, useState } from 'react';
import type { ImportSource } from '../../state/view/import-source';
import { messageOf } from '../../ui/wording';
import { Channel } from '../../workers/channel';
import type { importService, Preview, ReadOptions } from './import-service';
import { listFiles } from './list-files';

export interface Request {
  source: ImportSource;
  options: ReadOptions;
  /** The open diagram as it was when reading began. */
  into?: Diagram;
}

export type Reading =
  | { stage: 'reading'; progress?: Progress }
  | { stage: 'failed'; message: string }
  | { stage: 'ready'; preview: Preview };

export function startWorker(): Channel<typeof importService> {
  return new Channel(new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }));
}

/** Reads in a worker, which is stopped as soon as the request changes or goes. */
export function useReading(
  request: Request | undefined,
  onPreview?: (preview: Preview, signal: AbortSignal) => unknown,
): Reading | undefined {
  const [latest, setLatest] = useState<{ request: Request; reading: Reading }>();
  const spare = useRef<Channel<typeof importService>>(undefined);
  useEffect(() => () => spare.current?.close(), []);
  useEffect(() => {
    if (!request) {
      // While the user chooses the input. What fails here fails again in the reading, and is reported then.
      spare.current = startWorker();
      spare.current.call('warmUp', undefined).catch(() => undefined);
      return undefined;
    }
    const { source, options, into } = request;
    const abort = new AbortController();
    const channel = spare.current?.closed === false ? spare.current : startWorker();
    spare.current = undefined;
    const show = (reading: Reading): void => {
      if (!abort.signal.aborted) setLatest({ request, reading });
    };
    listFiles(source, abort.signal)
      .then((files) =>
        channel.call('read', { files, options, into }, (progress) =>
          show({ stage: 'reading', progress: progress as Progress }),
        ),
      )
      .then((preview) => {
        onPreview?.(preview, abort.signal);
        show({ stage: 'ready', preview });
      })
      .catch((error: unknown) => show({ stage: 'failed', message: messageOf(error) }))
      .finally(() => channel.close());
    return () => {
      abort.abort();
      channel.close();
    };
  }, [request, onPreview]);
  return request && (latest?.request === request ? latest.reading : { stage: 'reading' });
}
