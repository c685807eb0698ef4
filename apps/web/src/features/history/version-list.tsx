import type { Version } from '@entiform/api';
import { Bookmark, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton } from '../../ui/button';
import { RenameInput } from '../../ui/rename-input';
import { Loading, Notice } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { timeOf } from './sources';
import type { Versions } from './use-versions';

const MAX_NAME_LENGTH = 200;

interface VersionListProps {
  versions: Versions;
  /** The id of the one that is being compared. */
  chosen?: string;
  onChoose: (version: Version) => void;
}

export function VersionList({ versions, chosen, onChoose }: VersionListProps): ReactNode {
  const [name, setName] = useState('');
  const [renaming, setRenaming] = useState<string>();
  const { list, error } = versions;
  return (
    <div className="history-versions">
      <form
        className="dock-bar"
        onSubmit={(event) => {
          event.preventDefault();
          versions.save(name.trim(), () => setName(''));
        }}
      >
        <input
          className="input"
          aria-label="Name of a new version"
          placeholder="Name this version…"
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <Button type="submit" disabled={versions.busy || name.trim() === ''}>
          Save
        </Button>
      </form>
      {error && (
        <Notice tone="error">
          {error.message}{' '}
          <Button small onClick={versions.reload}>
            Try again
          </Button>
        </Notice>
      )}
      {!list && !error && <Loading>Getting the versions…</Loading>}
      {list && (
        <VirtualList className="grow" label="Versions" items={list} rowHeight={30}>
          {(version) =>
            version.id === renaming ? (
              <div className="version">
                <RenameInput
                  label="Name of the version"
                  name={version.name ?? ''}
                  maxLength={MAX_NAME_LENGTH}
                  onDone={(next) => {
                    setRenaming(undefined);
                    if (next !== undefined) versions.rename(version, next);
                  }}
                />
              </div>
            ) : (
              <div className="version">
                <button
                  type="button"
                  className="row grow"
                  title={labelOf(version)}
                  aria-current={version.id === chosen || undefined}
                  onClick={() => onChoose(version)}
                >
                  {version.name !== undefined && <Bookmark />}
                  <span className={version.name === undefined ? 'grow truncate muted' : 'grow truncate'}>
                    {labelOf(version)}
                  </span>{' '}
                  <time dateTime={version.createdAt}>{timeOf(version)}</time>
                </button>
                <IconButton
                  small
                  icon={Pencil}
                  label={`Rename the version ${version.name ?? `of ${timeOf(version)}`}`}
                  onClick={() => setRenaming(version.id)}
                />
              </div>
            )
          }
        </VirtualList>
      )}
    </div>
  );
}

function labelOf({ name, authors }: Version): string {
  return [name, authors?.join(', ')].filter(Boolean).join(' · ') || 'Automatic';
}
