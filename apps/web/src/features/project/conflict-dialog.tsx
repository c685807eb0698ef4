import type { ReactNode } from 'react';
import { api } from '../../state/access/api';
import { useMutation } from '../../state/access/queries';
import { useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Notice } from '../../ui/states';
import { useProject } from './use-project';
import './project.css';

const SIDES = { canvas: 'Keep canvas', code: 'Take code' } as const;
type Side = keyof typeof SIDES;

export function ConflictDialog({ onClose }: { onClose: () => void }): ReactNode {
  const access = useDocument((state) => state.access);
  const { conflicts = [], isFirstMeeting } = useProject() ?? {};
  const choose = useMutation({
    mutationFn: ({ keys, side }: { keys: string[]; side: Side }) =>
      api('chooseSides', {
        key: access,
        body: { choices: Object.fromEntries(keys.map((key) => [key, side])) },
      }),
  });
  const all = (side: Side): void => choose.mutate({ keys: conflicts.map(({ key }) => key), side });
  const cause = isFirstMeeting
    ? 'These classes have not been read in this working copy before, so either side may be the newer.'
    : 'Both changed the same thing.';
  return (
    <Dialog
      wide
      title="Code or canvas"
      description={`${cause} What you keep from the canvas reaches the code when you write to it.`}
      onClose={onClose}
      footer={
        conflicts.length > 1 && (
          <>
            <Button disabled={choose.isPending} onClick={() => all('canvas')}>
              Keep all from the canvas
            </Button>
            <Button disabled={choose.isPending} onClick={() => all('code')}>
              Take all from the code
            </Button>
          </>
        )
      }
    >
      {choose.error && <Notice tone="error">{choose.error.message}</Notice>}
      {conflicts.map((conflict) => (
        <section key={conflict.key} className="conflict" aria-label={conflict.subject}>
          <h3>{conflict.subject}</h3>
          {(['canvas', 'code'] as const).map((side) => (
            <div key={side} className="conflict-side">
              <code className="grow">{conflict[side]}</code>
              <Button
                small
                disabled={choose.isPending}
                onClick={() => choose.mutate({ keys: [conflict.key], side })}
              >
                {SIDES[side]}
              </Button>
            </div>
          ))}
        </section>
      ))}
    </Dialog>
  );
}
