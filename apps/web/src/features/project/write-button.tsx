import { FileCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import type { Action } from '../../state/actions/action';
import { useProject } from './use-project';

export function WriteButton({ action }: { action: Action }): ReactNode {
  return (
    useProject()?.classes !== undefined && (
      <ActionButton action={{ ...action, icon: FileCode }} text="Write to code" variant="primary" />
    )
  );
}
