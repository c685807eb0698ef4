import { TRASH_DAYS } from '@entiform/api';
import { Copy, House, Share2, Trash2, Upload } from 'lucide-react';
import { EXPORT_ACTIONS } from '../../features/export/export-actions';
import { api } from '../../state/access/api';
import { createAndOpen } from '../../state/access/library';
import { navigate } from '../../state/access/router';
import type { Action } from '../../state/actions/action';
import { currentDiagram, useDocument } from '../../state/document/document-store';
import { openOverlay } from '../../state/view/view-store';
import { toast } from '../../ui/toast';

const isOwner = (): boolean => useDocument.getState().access.role === 'owner';
const isProject = (): boolean => useDocument.getState().projectNews !== undefined;

export const FILE_ACTIONS = {
  import: {
    label: 'Import…',
    icon: Upload,
    keys: ['I'],
    edits: true,
    run: () => openOverlay({ kind: 'import' }),
  },
  ...EXPORT_ACTIONS,
  writeCode: {
    label: 'Write to code…',
    edits: true,
    when: () => isOwner() && isProject(),
    run: () => openOverlay({ kind: 'writeCode' }),
  },
  writeMigration: {
    label: 'Write a migration…',
    edits: true,
    when: () => isOwner() && isProject(),
    run: () => openOverlay({ kind: 'writeMigration' }),
  },
  share: { label: 'Share…', icon: Share2, run: () => openOverlay({ kind: 'share' }) },
  makeCopy: {
    label: 'Make a copy',
    icon: Copy,
    run: () => createAndOpen({ ...currentDiagram(), name: `${currentDiagram().name} copy` }),
  },
  deleteDiagram: {
    label: 'Delete this diagram',
    icon: Trash2,
    edits: true,
    when: () => isOwner() && !isProject(),
    run: async () => {
      await api('deleteDiagram', { key: useDocument.getState().access });
      navigate('/');
      toast(`Deleted. You can restore it here for ${TRASH_DAYS} days.`);
    },
  },
  home: { label: 'Go to my diagrams', icon: House, run: () => navigate('/') },
} satisfies Record<string, Action>;
