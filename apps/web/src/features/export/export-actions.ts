import { byTarget, DIAGRAM_FILE_SUFFIX, serializeDiagram, TARGETS } from '@entiform/core';
import { FileArchive, FileCode, FileJson, FileText, Image, type LucideIcon } from 'lucide-react';
import type { Action } from '../../state/actions/action';
import { currentDiagram } from '../../state/document/document-store';
import { download } from '../../ui/download';
import type { ExportFormat } from './export-diagram';
import { fileStem } from './file-stem';

function exportAs(label: string, icon: LucideIcon, format: ExportFormat): Action {
  return { label, icon, run: async () => (await import('./export-diagram')).exportDiagram(format) };
}

export const EXPORT_ACTIONS = {
  ...byTarget((id) => exportAs(`Export ${TARGETS[id].title} entities (zip)`, FileArchive, id)),
  exportSql: exportAs('Export PostgreSQL DDL', FileCode, 'sql'),
  exportDbml: exportAs('Export DBML', FileText, 'dbml'),
  exportMermaid: exportAs('Export Mermaid', FileText, 'mermaid'),
  exportHtml: exportAs('Export HTML page', FileText, 'html'),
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
