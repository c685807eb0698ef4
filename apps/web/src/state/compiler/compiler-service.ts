import { ddlFingerprint } from '@entiform/api';
import {
  compile,
  ddlStatements,
  emptyDiagram,
  entityColumns,
  exportOrm,
  map,
  printDbml,
  printDdl,
  printMermaid,
  type Compilation,
  type Diagnostic,
  type Diagram,
  type Entity,
  type GeneratedFile,
  type Id,
  type OrmTarget,
  type Schema,
} from '@entiform/core';
import { surroundings } from './surroundings';

/** What changed since the last patch. An entity that did not change is sent as the position that it had. */
export type ModelPatch = Partial<Omit<Diagram, 'entities'>> & { entities?: (Entity | number)[] };

export interface DdlText {
  text: string;
  /** Where each element's first statement or clause lies in the text. */
  places: Map<Id, { start: number; end: number }>;
}

let diagram = emptyDiagram('');
let cached: Compilation | undefined;

function compiled(): Compilation {
  return (cached ??= compile(diagram));
}

function ddl(): DdlText {
  const text = printDdl(compiled().schema);
  const places: DdlText['places'] = new Map();
  let from = 0;
  for (const { sql, origin, spans = [] } of ddlStatements(compiled().schema)) {
    const at = text.indexOf(sql, from);
    if (at < 0) continue;
    from = at + sql.length;
    for (const span of [{ origin, start: 0, end: sql.length }, ...spans]) {
      if (!places.has(span.origin)) places.set(span.origin, { start: at + span.start, end: at + span.end });
    }
  }
  return { text, places };
}

/** By element, the names of the tables and columns that it becomes. */
function databaseNames(): Map<Id, string[]> {
  const { tables, views, enums } = compiled().schema;
  const names = new Map<Id, string[]>();
  const relations = [...tables, ...views];
  for (const { origin, name } of [...relations, ...enums, ...relations.flatMap(({ columns }) => columns)]) {
    const known = names.get(origin) ?? [];
    if (!known.includes(name)) names.set(origin, [...known, name]);
  }
  return names;
}

/** Runs in the worker, which keeps its own copy of the model. */
export const compilerService = {
  patch: ({ entities, ...rest }: ModelPatch): void => {
    const next = entities?.map((entity) =>
      typeof entity === 'number' ? (diagram.entities[entity] as Entity) : entity,
    );
    diagram = { ...diagram, ...rest, entities: next ?? diagram.entities };
    cached = undefined;
  },
  diagnostics: (): Diagnostic[] => compiled().diagnostics,
  schema: (): Schema => compiled().schema,
  compilation: (): Compilation => ({ ...compiled(), diagnostics: [] }),
  databaseNames,
  columns: (entity: Id): ReturnType<typeof entityColumns> =>
    entityColumns(cached ?? map(surroundings(diagram, entity)), entity),
  /** One class's file, from its surroundings alone. Only a name that collides with a distant one can differ in the whole. */
  classFile: ({ entity, target }: { entity: Id; target: OrmTarget }): GeneratedFile | undefined =>
    exportOrm(surroundings(diagram, entity), target).find(({ origin }) => origin === entity),
  ddl,
  fingerprint: (): string => ddlFingerprint(printDdl(compiled().schema)),
  code: (target: OrmTarget | 'sql'): { files: GeneratedFile[]; places: DdlText['places'] } => {
    if (target !== 'sql') return { files: exportOrm(diagram, target), places: new Map() };
    const { text, places } = ddl();
    return { files: [{ path: 'schema.sql', content: text }], places };
  },
  dbml: (): string => printDbml(compiled().schema),
  mermaid: (): string => printMermaid(compiled().schema),
};
