import { findingKey, type Diagnostic, type ProblemKind, type Weight } from '@entiform/core';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ProblemIcon, ProblemRow } from '../../parts/problem-row';
import { goTo } from '../../state/canvas/viewport';
import { useProblems } from '../../state/compiler/problems-store';
import { commit, useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';
import { fixForAll, kindTitle } from './problem-kinds';
import { silence } from './silence';

const MEANINGS: Record<Weight, string> = {
  error: 'Stops Apply',
  breaksClasses: 'Breaks the classes',
  warning: 'May not work as drawn',
  ormLimit: 'A limit of the ORM',
  taste: 'Advice',
};

const useCanEdit = (): boolean => !useDocument((state) => state.readOnly);

interface HeadingProps {
  isOpen: boolean;
  onToggle: () => void;
}

export function Heading({
  isOpen,
  onToggle,
  icon,
  title,
  count,
  meaning,
  children,
}: HeadingProps & {
  icon?: ReactNode;
  title: string;
  count: number;
  meaning: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="problem problem-kind">
      <button type="button" className="problem-message" aria-expanded={isOpen} onClick={onToggle}>
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        {icon}
        <strong>{title}</strong>
        <span className="count">{count.toLocaleString('en')}</span>
        <span className="muted">{meaning}</span>
      </button>
      {children}
    </div>
  );
}

export function KindLine({
  kind: { code, weight, problems },
  ...props
}: HeadingProps & { kind: ProblemKind }): ReactNode {
  const canEdit = useCanEdit();
  const stale = useProblems((state) => state.stale);
  const [fix, title] = [fixForAll(problems), kindTitle(code)];
  return (
    <Heading
      {...props}
      icon={problems[0] && <ProblemIcon problem={problems[0]} />}
      title={title}
      count={problems.length}
      meaning={MEANINGS[weight]}
    >
      {canEdit && fix && (
        <Button small onClick={() => commit(...fix.edits)} disabled={stale}>
          {fix.label}, for all {fix.count.toLocaleString('en')}
        </Button>
      )}
      {canEdit && weight !== 'error' && (
        <Button small variant="quiet" aria-label={`Turn off: ${title}`} onClick={() => silence(code, '')}>
          Turn off
        </Button>
      )}
    </Heading>
  );
}

export function FindingLine({ problem }: { problem: Diagnostic }): ReactNode {
  const canAccept = useCanEdit() && problem.severity !== 'error';
  const [reason, setReason] = useState<string>();
  return (
    <div className="problem-finding">
      <ProblemRow problem={problem}>
        {canAccept && (
          <Button
            small
            variant="quiet"
            aria-expanded={reason !== undefined}
            onClick={() => setReason(reason ?? '')}
          >
            Accept…
          </Button>
        )}
        {canAccept && reason !== undefined && (
          <form
            className="row problem-reason"
            onSubmit={(event) => {
              event.preventDefault();
              silence(findingKey(problem), reason.trim());
            }}
            onKeyDown={(event) => {
              if (event.key !== 'Escape') return;
              event.stopPropagation();
              setReason(undefined);
            }}
          >
            <input
              className="input grow"
              aria-label="Reason"
              placeholder="Why is it right as it is?"
              autoFocus
              value={reason}
              onChange={({ target }) => setReason(target.value)}
            />
            <Button small type="submit" variant="primary" disabled={!reason.trim()}>
              Accept
            </Button>
            <Button small onClick={() => setReason(undefined)}>
              Cancel
            </Button>
          </form>
        )}
      </ProblemRow>
    </div>
  );
}

/** One entry of the diagram's `silenced`, with what it holds back now. */
export function SilencedLine({
  entry,
  reason,
  held,
}: {
  entry: string;
  reason: string;
  held: Diagnostic[];
}): ReactNode {
  const [code = '', element] = entry.split(':');
  const title = kindTitle(code);
  const text = (
    <span>
      {element === undefined
        ? `${title} is turned off (${held.length.toLocaleString('en')}).`
        : (held[0]?.message ?? `${title}: no longer found.`)}
      {reason && (
        <span className="muted problem-why">
          {element === undefined ? 'Reason' : 'Accepted'}: {reason}
        </span>
      )}
    </span>
  );
  return (
    <div className="problem-finding">
      <div className="problem">
        {element === undefined ? (
          <p className="problem-message">{text}</p>
        ) : (
          <button type="button" className="problem-message" onClick={() => goTo(element)}>
            {text}
          </button>
        )}
        {useCanEdit() && (
          <Button small onClick={() => silence(entry, undefined)}>
            {element === undefined ? 'Turn on' : held.length > 0 ? 'Reopen' : 'Forget'}
          </Button>
        )}
      </div>
    </div>
  );
}
