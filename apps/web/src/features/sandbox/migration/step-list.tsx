import type { RehearsedStep } from '@entiform/api';
import { HAZARDS, type Hazard } from '@entiform/core';
import type { ReactNode } from 'react';
import { classNames } from '../../../ui/class-names';
import { counted } from '../../../ui/wording';
import { duration } from '../figures';
import './migration.css';

const STEPS_SHOWN = 300;

export function HazardBadge({ kind }: Pick<Hazard, 'kind'>): ReactNode {
  return <span className={classNames('hazard', kind === 'loses-data' && 'grave')}>{HAZARDS[kind]}</span>;
}

/** Of a very long migration, the steps with hazards and then the slowest, in their order. */
function notable(steps: RehearsedStep[]): RehearsedStep[] {
  const ranked = steps.toSorted(
    (a, b) =>
      Math.sign(b.hazards.length) - Math.sign(a.hazards.length) ||
      (b.milliseconds ?? 0) - (a.milliseconds ?? 0),
  );
  const shown = new Set(ranked.slice(0, STEPS_SHOWN));
  return steps.filter((step) => shown.has(step));
}

export function StepList({ steps }: { steps: RehearsedStep[] }): ReactNode {
  const shown = notable(steps);
  return (
    <>
      <ol className="rehearsal-steps" aria-label="Steps" tabIndex={0}>
        {shown.map(({ sql, hazards, milliseconds }, at) => (
          <li key={at}>
            {milliseconds !== undefined && <span className="rehearsal-time">{duration(milliseconds)}</span>}
            <pre>{sql}</pre>
            {hazards.map(({ kind, message }) => (
              <p key={message} className="muted">
                <HazardBadge kind={kind} /> {message}
              </p>
            ))}
          </li>
        ))}
      </ol>
      {shown.length < steps.length && (
        <p className="help">
          {counted(steps.length - shown.length, 'step')} left out, to make room for those with hazards and the
          slowest.
        </p>
      )}
    </>
  );
}
