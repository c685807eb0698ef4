import { FileUp, FolderOpen } from 'lucide-react';
import { useRef, type ChangeEvent, type ReactNode } from 'react';
import type { ImportSource } from '../../state/view/import-source';
import { Button } from '../../ui/button';
import { chosenFiles } from './chosen-files';

interface ChooseSourceProps {
  text: string;
  onText: (text: string) => void;
  onSubmitText: () => void;
  onFiles: (source: ImportSource) => void;
}

export function ChooseSource({ text, onText, onSubmitText, onFiles }: ChooseSourceProps): ReactNode {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const take = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    if (target.files?.length) onFiles(chosenFiles(Array.from(target.files)));
    // So that the same file can be chosen again after it was corrected.
    target.value = '';
  };
  return (
    <>
      <div className="import-files">
        <p className="grow muted">Drop files, a folder or a zip here. They are read in this browser.</p>
        <Button icon={FileUp} onClick={() => files.current?.click()}>
          Choose files
        </Button>
        <Button icon={FolderOpen} onClick={() => folder.current?.click()}>
          Choose a folder
        </Button>
        <input ref={files} type="file" multiple hidden onChange={take} />
        <input ref={folder} type="file" hidden onChange={take} {...{ webkitdirectory: '' }} />
      </div>
      <textarea
        className="input mono import-text"
        aria-label="Text to import"
        placeholder="Or paste SQL, DBML or entity classes"
        data-autofocus
        spellCheck={false}
        wrap="off"
        value={text}
        onChange={({ target }) => onText(target.value)}
        onKeyDown={({ key, metaKey, ctrlKey }) => key === 'Enter' && (metaKey || ctrlKey) && onSubmitText()}
      />
    </>
  );
}
