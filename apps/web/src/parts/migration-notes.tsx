import { HAZARDS, type Backfill, type Rename, type Review } from '@entiform/core';
import { useState, type ReactNode } from 'react';
import { ToneIcon } from '../ui/states';
import { counted } from '../ui/wording';
import { BackfillInputs } from './backfill-inputs';
import { RenameChoices } from './rename-choices';
import './migration-notes.css';

export interface MigrationChoices {
  online: boolean;
  renames: Rename[];
  backfills: Backfill[];
}

export const NO_CHOICES: MigrationChoices = { online: false, renames: [], backfills: [] };

interface Consent {
  /** Also if nothing is lost. */
  isGiven: boolean;
  give: (isGiven: boolean) => void;
}

/** Consent is to these very losses: other ones need it again. */
export function useConsent(review: Review | undefined): Consent {
  const [accepted, setAccepted] = useState<string>();
  const losses = review?.losses.map(({ message }) => message).join('\n');
  return {
    isGiven: !losses || accepted === losses,
    give: (isGiven) => setAccepted(isGiven ? losses : undefined),
  };
}

interface MigrationNotesProps {
  review: Review;
  choices: MigrationChoices;
  onChange: (choices: MigrationChoices) => void;
  consent: Consent;
  /** What consent allows: `to write it`. */
  purpose: string;
}

/** Stands beside a migration's text, with its hazards and what it asks. */
export function MigrationNotes({
  review,
  choices,
  onChange,
  consent,
  purpose,
}: MigrationNotesProps): ReactNode {
  return (
    <div className="stack migration-notes" role="group" aria-label="Hazards and options" tabIndex={0}>
      {review.losses.length > 0 && (
        <label className="check notice error">
          <input
            type="checkbox"
            checked={consent.isGiven}
            onChange={({ target }) => consent.give(target.checked)}
          />
          Allow data loss, {purpose}
        </label>
      )}
      <RenameChoices
        chosen={choices.renames}
        likely={review.likelyRenames}
        onChange={(renames) => onChange({ ...choices, renames })}
      />
      <BackfillInputs
        wanted={review.wanted}
        given={choices.backfills}
        onChange={(backfills) => onChange({ ...choices, backfills })}
      />
      {review.fault && (
        <p className="fault" role="alert">
          {review.fault}
        </p>
      )}
      <Hazards review={review} />
      <label className="check">
        <input
          type="checkbox"
          checked={choices.online}
          onChange={({ target }) => onChange({ ...choices, online: target.checked })}
        />
        Online forms
      </label>
      <p className="help">
        Builds indexes concurrently, validates constraints apart and backfills in batches, so that writes go
        on.
      </p>
    </div>
  );
}

/** The rest stand in the migration's comments. */
const MAX_LISTED = 20;

function Hazards({ review: { steps, hazards, manual } }: { review: Review }): ReactNode {
  const groups = [
    ...Object.entries(HAZARDS).map(([kind, title]) => ({
      kind,
      title,
      items: hazards.filter((hazard) => hazard.kind === kind),
    })),
    { kind: 'manual', title: 'By hand', items: manual },
  ].filter(({ items }) => items.length > 0);
  if (groups.length === 0) return <p className="muted">{counted(steps, 'step')}, with no hazard.</p>;
  return groups.map(({ kind, title, items }) => {
    const messages = [...new Set(items.map(({ message }) => message))];
    return (
      <section key={kind} aria-label={title}>
        <h3 className="row">
          <ToneIcon tone={kind === 'loses-data' ? 'error' : 'warning'} />
          {title}
        </h3>
        <ul>
          {messages.slice(0, MAX_LISTED).map((message) => (
            <li key={message}>{message}</li>
          ))}
          {messages.length > MAX_LISTED && <li>And {messages.length - MAX_LISTED} more, in the comments.</li>}
        </ul>
      </section>
    );
  });
}
