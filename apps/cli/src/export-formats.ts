import * as core from '@entiform/core';
import { printDdl, type Diagram, type GeneratedFile, type Schema } from '@entiform/core';

type ExportFormat =
  /** `comment` starts a line comment in the format. */
  | { kind: 'file'; comment: string; print: (diagram: Diagram, schema: Schema) => string }
  | { kind: 'folder'; print: (diagram: Diagram) => GeneratedFile[] };

export const EXPORT_FORMATS = {
  sql: { kind: 'file', comment: '--', print: (_, schema) => printDdl(schema) },
  dbml: { kind: 'file', comment: '//', print: (_, schema) => core.printDbml(schema) },
  mermaid: { kind: 'file', comment: '%%', print: (_, schema) => core.printMermaid(schema) },
  typeorm: { kind: 'folder', print: (diagram) => core.exportOrm(diagram, 'typeorm') },
  mikroorm: { kind: 'folder', print: (diagram) => core.exportOrm(diagram, 'mikroorm') },
} as const satisfies Record<string, ExportFormat>;

export const EXPORT_FORMAT_IDS = Object.keys(EXPORT_FORMATS) as (keyof typeof EXPORT_FORMATS)[];
