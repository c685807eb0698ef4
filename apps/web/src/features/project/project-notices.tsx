import { useState, type ReactNode } from 'react';
import { useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/states';
import { counted } from '../../ui/wording';
import { ConflictDialog } from './conflict-dialog';
import { useProject } from './use-project';

/** What keeps the canvas, the diagram file and the classes from being in step. */
export function ProjectNotices(): ReactNode {
  const project = useProject();
  if (project?.fileProblem)
    return (
      <Notice tone="error">
        {project.fileProblem} The file is left as it is. Your edits wait, and are saved once it is mended.
      </Notice>
    );
  if (project?.classesProblem)
    return (
      <Notice tone="warning">
        {project.classesProblem} Until that is mended, the canvas does not follow the code.
      </Notice>
    );
  return project?.conflicts.length ? <ConflictNotice count={project.conflicts.length} /> : null;
}

function ConflictNotice({ count }: { count: number }): ReactNode {
  const isOwner = useDocument(({ access }) => access.role === 'owner');
  const [choosing, setChoosing] = useState(false);
  return (
    <Notice tone="warning">
      <div className="row">
        <span className="grow conflict-count" role="status">
          The code and the canvas differ in {counted(count, 'place')}.
          {!isOwner && ' Whoever opened the project chooses between them.'}
        </span>
        {isOwner && <Button onClick={() => setChoosing(true)}>Choose…</Button>}
      </div>
      {choosing && <ConflictDialog onClose={() => setChoosing(false)} />}
    </Notice>
  );
}
