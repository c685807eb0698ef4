import { Minus, Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Change } from './changes';

const ICONS = { added: Plus, changed: Pencil, removed: Minus };
const TONES = { added: 'tone-success', changed: 'tone-warning', removed: 'tone-error' };

export function ChangeIcon({ kind }: Pick<Change, 'kind'>): ReactNode {
  const Icon = ICONS[kind];
  return <Icon className={TONES[kind]} />;
}
