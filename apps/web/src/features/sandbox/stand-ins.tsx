import type { StandIn } from '@entiform/api';
import { Replace } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Notice } from '../../ui/states';
import { counted } from '../../ui/wording';
import { ShowOnCanvas } from './sql-failure';

const KINDS = [
  { kind: 'stand-in', noun: 'stand-in', heading: 'Stand-ins' },
  { kind: 'omission', noun: 'omission', heading: 'Left out' },
] as const;
const SHOWN_WITH_PLAN = 2;

function summary(standIns: StandIn[]): string {
  return KINDS.flatMap(({ kind, noun }) => {
    const count = standIns.filter((each) => each.kind === kind).length;
    return count > 0 ? counted(count, noun) : [];
  }).join(', ');
}

/** Counts the ways in which the sandbox differs from the diagram, and lists them on demand. */
export function StandInsButton({ standIns }: { standIns: StandIn[] }): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button small variant="quiet" icon={Replace} onClick={() => setOpen(true)}>
        {summary(standIns)}
      </Button>
      {open && (
        <Dialog
          wide
          title="What stands in"
          description="The design needs things that the sandbox does not have. The diagram and its exports are not changed."
          onClose={close}
        >
          {KINDS.map(({ kind, heading }) => {
            const listed = standIns.filter((each) => each.kind === kind);
            return (
              listed.length > 0 && (
                <section key={kind} className="stand-ins" aria-label={heading}>
                  <h3>{heading}</h3>
                  <ul>
                    {listed.map(({ message, element }, at) => (
                      <li key={at} className="row">
                        <span className="grow">{message}</span>
                        <ShowOnCanvas element={element} onShown={close} />
                      </li>
                    ))}
                  </ul>
                </section>
              )
            );
          })}
        </Dialog>
      )}
    </>
  );
}

/** Above a plan or an advice that the real database would not give. */
export function TouchedStandIns({ standIns }: { standIns: StandIn[] | undefined }): ReactNode {
  return (
    standIns && (
      <Notice tone="info">
        <strong>The real database may plan this otherwise.</strong>{' '}
        {standIns.slice(0, SHOWN_WITH_PLAN).map(({ message }) => `${message} `)}
        {standIns.length > SHOWN_WITH_PLAN && <StandInsButton standIns={standIns} />}
      </Notice>
    )
  );
}
