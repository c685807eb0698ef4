import { TRASH_DAYS } from '@entiform/api';
import { byTarget, DIAGRAM_FILE_SUFFIX, serializeDiagram, TARGETS } from '@entiform/core';
import {
  Copy,
  FileArchive,
  FileCode,
  FileJson,
  FileText,
  House,
  Image,
  Share2,
  Trash2,
  Upload,
  type LucideIcon,
} from 'lucide-react';
import { api } from '../app/api';
import { createAndOpen } from '../app/library';
import { navigate } from '../app/router';
import { currentDiagram, useDocument } from '../document/document-store';
import { openOverlay } from '../editor/view-store';
import { download, fileStem } from '../export/download';
import type { ExportFormat } from '../export/export-diagram';
import { toast } from '../ui/toast';
import type { Action } from './action';

function exportAs(label: string, icon: LucideIcon, format: ExportFormat): Action {
  return { label, icon, run: async () => (await import('../export/export-diagram')).exportDiagram(format) };
}

export const EXPORT_ACTIONS = {
  ...byTarget((id) => exportAs(`Export ${TARGETS[id].title} entities (zip)`, FileArchive, id)),
  exportSql: exportAs('Export PostgreSQL DDL', FileCode, 'sql'),
  exportDbml: exportAs('Export DBML', FileText, 'dbml'),
  exportMermaid: exportAs('Export Mermaid', FileText, 'mermaid'),
  exportSvg: exportAs('Export SVG image', Image, 'svg'),
  exportPng: exportAs('Export PNG image', Image, 'png'),
  // Loads nothing on demand: it rescues the work when the server is away.
  exportFile: {
    label: 'Export diagram file',
    icon: FileJson,
    run() {
      const diagram = currentDiagram();
      download(fileStem(diagram.name) + DIAGRAM_FILE_SUFFIX, serializeDiagram(diagram));
    },
  } satisfies Action,
};

export const FILE_ACTIONS = {
  import: {
    label: 'Import…',
    icon: Upload,
    keys: ['I'],
    edits: true,
    run: () => openOverlay({ kind: 'import' }),
  },
  ...EXPORT_ACTIONS,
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
    when: () => useDocument.getState().access.role === 'owner',
    run: async () => {
      await api('deleteDiagram', { key: useDocument.getState().access });
      navigate('/');
      toast(`Deleted. You can restore it here for ${TRASH_DAYS} days.`);
    },
  },
  home: { label: 'Go to my diagrams', icon: House, run: () => navigate('/') },
} satisfies Record<string, Action>;
