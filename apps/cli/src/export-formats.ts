import {
  byTarget,
  exportOrm,
  printDbml,
  printDdl,
  printMermaid,
  type Diagram,
  type GeneratedFile,
  type Schema,
} from '@entiform/core';

type ExportFormat =
  /** `comment` starts a line comment in the format. */
  | { kind: 'file'; comment: string; print: (diagram: Diagram, schema: Schema) => string }
  | { kind: 'folder'; print: (diagram: Diagram) => GeneratedFile[] };

export const EXPORT_FORMATS = {
  sql: { kind: 'file', comment: '--', print: (_, schema) => printDdl(schema) },
  dbml: { kind: 'file', comment: '//', print: (_, schema) => printDbml(schema) },
  mermaid: { kind: 'file', comment: '%%', print: (_, schema) => printMermaid(schema) },
  ...byTarget((id): ExportFormat => ({ kind: 'folder', print: (diagram) => exportOrm(diagram, id) })),
} as const satisfies Record<string, ExportFormat>;

export const EXPORT_FORMAT_IDS = Object.keys(EXPORT_FORMATS) as (keyof typeof EXPORT_FORMATS)[];
