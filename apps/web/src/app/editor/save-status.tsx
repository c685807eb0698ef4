import type { SaveStatus as Connection } from '@entiform/sync/client';
import {
  Check,
  CloudOff,
  CloudUpload,
  Eye,
  LoaderCircle,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { editsMustWait, useDocument } from '../../state/document/document-store';
import { classNames } from '../../ui/class-names';

const KEPT_HERE = 'Your edits are kept in this browser, and will be saved when it is back.';
const NOT_KEPT = 'Keep this tab open, and your edits will be saved when it is back.';

const STATES: Record<
  Connection | 'viewing',
  { icon: LucideIcon; text: string; detail: string; tone?: string }
> = {
  connecting: { icon: LoaderCircle, text: 'Connecting…', detail: 'Reaching the server.' },
  // No spinner: as an animation comes and goes with each keystroke, the browser paints the whole page again.
  saving: { icon: CloudUpload, text: 'Saving…', detail: 'Waiting for the database to commit your edits.' },
  saved: { icon: Check, text: 'Saved', detail: 'The database has committed every edit of yours.' },
  viewing: { icon: Eye, text: 'View only', detail: 'You see changes as they are made. Make a copy to edit.' },
  offline: {
    icon: CloudOff,
    text: 'Offline',
    detail: 'The server cannot be reached.',
    tone: 'tone-warning',
  },
  delayed: {
    icon: TriangleAlert,
    text: 'Not saved yet',
    detail: 'The server’s database is down.',
    tone: 'tone-warning',
  },
  denied: {
    icon: TriangleAlert,
    text: 'No access',
    detail: 'The link was revoked, or the diagram deleted.',
    tone: 'tone-error',
  },
  refused: {
    icon: TriangleAlert,
    text: 'Not saved',
    detail:
      'The server refused an edit as malformed or too large. Export the diagram file to keep your work.',
    tone: 'tone-error',
  },
};

const IN_A_PROJECT: Partial<Record<keyof typeof STATES, string>> = {
  saving: 'Writing the diagram file.',
  saved: 'The diagram file has every edit of yours.',
  delayed: 'The diagram file or the database cannot be written.',
};

export function SaveStatus(): ReactNode {
  const state = useDocument((document) => document.connection);
  const viewing = useDocument(({ access, status }) => access.role === 'view' || status === 'newer');
  const waiting = useDocument(editsMustWait);
  const kept = useDocument(({ keptLocally }) => keptLocally);
  const isProject = useDocument(({ projectNews }) => projectNews !== undefined);
  const obstacle = useDocument((document) => document.obstacle);
  const shown = viewing && state === 'saved' ? 'viewing' : state;
  const { icon: Icon, text, tone } = STATES[shown];
  const detail = (isProject && IN_A_PROJECT[shown]) || STATES[shown].detail;
  return (
    <span
      className={classNames('save-status', tone ?? 'muted')}
      role="status"
      aria-label="Save state"
      title={obstacle ?? (waiting ? `${detail} ${kept ? KEPT_HERE : NOT_KEPT}` : detail)}
    >
      <Icon className={Icon === LoaderCircle ? 'spin' : undefined} />
      {text}
    </span>
  );
}
