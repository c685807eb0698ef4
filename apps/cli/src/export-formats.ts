import {
  byTarget,
  exportOrm,
  printDbml,
  printDdl,
  printMermaid,
  type Area,
  type Diagram,
  type GeneratedFile,
  type Schema,
} from '@entiform/core';

type ExportFormat =
  | {
      kind: 'file';
      /** What starts and ends a comment in the format. */
      comment: [start: string, end?: string];
      /** It can show one area. */
      isPicture?: boolean;
      print: (diagram: Diagram, schema: Schema, area?: Area) => string | Promise<string>;
    }
  | { kind: 'folder'; isPicture?: false; print: (diagram: Diagram) => GeneratedFile[] };

const FORMATS = {
  sql: { kind: 'file', comment: ['--'], print: (_, schema) => printDdl(schema) },
  dbml: { kind: 'file', comment: ['//'], print: (_, schema) => printDbml(schema) },
  mermaid: {
    kind: 'file',
    comment: ['%%'],
    isPicture: true,
    print: async (diagram, schema, area) =>
      printMermaid(area ? (await import('@entiform/scene/page')).areaSchema(diagram, area, schema) : schema),
  },
  svg: {
    kind: 'file',
    comment: ['<!--', ' -->'],
    isPicture: true,
    async print(diagram, _, area) {
      const { placedScene } = await import('@entiform/scene/page');
      const { pictureOf, PLAIN_LOOK } = await import('@entiform/scene/picture');
      return pictureOf(await placedScene(diagram, area), area?.name ?? diagram.name, PLAIN_LOOK).svg;
    },
  },
  html: {
    kind: 'file',
    comment: ['<!--', ' -->'],
    isPicture: true,
    print: async (diagram, schema, area) =>
      (await import('@entiform/scene/page')).printPage(diagram, schema, area),
  },
  ...byTarget((id): ExportFormat => ({ kind: 'folder', print: (diagram) => exportOrm(diagram, id) })),
} satisfies Record<string, ExportFormat>;

export const EXPORT_FORMATS: Record<keyof typeof FORMATS, ExportFormat> = FORMATS;

export const EXPORT_FORMAT_IDS = Object.keys(EXPORT_FORMATS) as (keyof typeof EXPORT_FORMATS)[];
