import type { Diagram } from '@entiform/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { ImportSource } from '../../state/view/import-source';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Notice } from '../../ui/states';
import { messageOf } from '../../ui/wording';
import { ChooseSource } from './choose-source';
import { DropZone } from './drop-zone';
import { ImportOptions } from './import-options';
import { ImportPreview } from './import-preview';
import type { Preview, ReadOptions } from './import-service';
import { isEmpty } from './summary';
import { useReading, type Request } from './use-reading';
import './import-dialog.css';

interface ImportDialogProps {
  title: string;
  /** On the button that takes what was read. */
  verb?: string;
  source?: ImportSource;
  bare?: ReadOptions['bare'];
  /** Gives the diagram to import into, if there is one. */
  into?: () => Diagram;
  /** Starts work that `onImport` will need. It must be the same function each time. */
  onPreview?: (preview: Preview, signal: AbortSignal) => unknown;
  /** The only step that changes anything. `base` is the diagram that the preview was merged with. */
  onImport: (preview: Preview, signal: AbortSignal, base?: Diagram) => Promise<void>;
  onClose: () => void;
}

export function ImportDialog({
  title,
  verb = 'Import',
  source: given,
  bare,
  into,
  onPreview,
  onImport,
  onClose,
}: ImportDialogProps): ReactNode {
  const [text, setText] = useState(given?.kind === 'text' ? given.text : '');
  const [options, setOptions] = useState<ReadOptions>(() => ({
    naming: into?.().settings.naming ?? 'snake_case',
    bare,
  }));
  const [request, setRequest] = useState<Request | undefined>(
    () => given && { source: given, options, into: into?.() },
  );
  const [applying, setApplying] = useState<{ failure?: string }>();
  const reading = useReading(request, onPreview);
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const preview = reading?.stage === 'ready' ? reading.preview : undefined;
  const busy = applying !== undefined && applying.failure === undefined;
  const read = (source: ImportSource | undefined, next = options): void => {
    running.current?.abort();
    setApplying(undefined);
    setOptions(next);
    setRequest(source && { source, options: next, into: into?.() });
  };
  const readText = (): void => read(/\S/.test(text) ? { kind: 'text', text } : undefined);
  const apply = (ready: Preview): void => {
    const { signal } = (running.current = new AbortController());
    setApplying({});
    onImport(ready, signal, request?.into).then(onClose, (error: unknown) => {
      if (!signal.aborted) setApplying({ failure: messageOf(error) });
    });
  };

  const footer = preview ? (
    <>
      <Button onClick={() => read(undefined)}>{busy ? 'Cancel' : 'Back'}</Button>
      <Button
        key="import"
        variant="primary"
        autoFocus
        disabled={busy || isEmpty(preview.diagram)}
        onClick={() => apply(preview)}
      >
        {busy ? 'Laying out…' : verb}
      </Button>
    </>
  ) : reading?.stage === 'reading' ? (
    <Button key="stop" autoFocus onClick={() => read(undefined)}>
      Cancel
    </Button>
  ) : (
    <Button key="preview" variant="primary" disabled={!/\S/.test(text)} onClick={readText}>
      Preview
    </Button>
  );
  const description =
    'From PostgreSQL SQL, DBML, JPA, TypeORM or MikroORM entities, or a diagram file. Nothing changes until you have seen the preview.';
  return (
    <DropZone className="import-drop" onDrop={read}>
      <Dialog wide title={title} description={description} footer={footer} onClose={onClose}>
        {reading?.stage === 'failed' && <Notice tone="error">{reading.message}</Notice>}
        {applying?.failure !== undefined && (
          <Notice tone="error">Nothing was imported. {applying.failure}</Notice>
        )}
        {preview ? (
          <ImportPreview preview={preview} />
        ) : reading?.stage === 'reading' ? (
          <div className="import-progress">
            <progress aria-label="Reading" value={reading.progress?.fraction} />
            <p className="muted truncate">Reading {reading.progress?.file ?? 'the input'}…</p>
          </div>
        ) : (
          <ChooseSource text={text} onText={setText} onSubmitText={readText} onFiles={read} />
        )}
        <ImportOptions
          options={options}
          detected={preview?.format}
          onChange={(next) => read(request?.source, next)}
        />
      </Dialog>
    </DropZone>
  );
}
