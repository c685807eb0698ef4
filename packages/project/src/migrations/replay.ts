import { compile, diff, MigrationError, printDdl, type Diagram, type Id } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { importFiles, mergeImported, placeText, type ReportEntry } from '@entiform/import';
import type { Neighbour } from './folder';

export interface Replayed {
  diagram: Diagram;
  /** A sentence for each migration or statement whose effect is unknown. */
  unread: string[];
}

/**
 * What migrations make of a schema, worked out without a database. What it shares with `known` by name has its ids
 * and its mapping.
 */
export async function replay(
  start: Diagram | undefined,
  migrations: readonly Neighbour[],
  known: Diagram,
): Promise<Replayed> {
  const unread: string[] = [];
  // The comment keeps it from being empty.
  const scripts = [{ path: '', text: `-- Start\n${start ? printDdl(compile(start).schema) : ''}` }];
  for (const { path, text, tool } of migrations) {
    const sql = tool === 'sql' ? text : tool && (await import('./class-source')).sqlOfClass(text);
    if (sql === undefined) unread.push(`${path}: It does more than run fixed SQL.`);
    else scripts.push({ path, text: sql });
  }
  const { diagram, report } = await importFiles(
    scripts.map(({ text }, at) => ({ path: `${at}.sql`, bytes: Buffer.from(text) })),
    { from: 'sql', naming: known.settings.naming },
  );
  const told = ({ file, subject, reason, ...place }: ReportEntry): string[] => {
    const path = scripts[parseInt(file)]?.path;
    const where = path?.endsWith('.sql') ? placeText({ ...place, file: path }) : path;
    return where ? [`${where}: ${subject}. ${reason ?? ''}`] : [];
  };
  return {
    diagram: inTermsOf(known, diagram),
    unread: [...unread, ...report.filter(({ problem }) => problem).flatMap(told)],
  };
}

/** The schema as read, if `known` cannot be made to say exactly that. */
function inTermsOf(known: Diagram, read: Diagram): Diagram {
  const objects = (diagram: Diagram): [key: string, origin: Id][] => {
    const { tables, views, enums, sequences, rawStatements } = compile(diagram).schema;
    return [
      ...[...tables, ...views, ...enums, ...sequences].map(({ schema, name, origin }): [string, Id] => [
        JSON.stringify([schema, name]),
        origin,
      ]),
      ...rawStatements.map(({ sql, id }): [string, Id] => [sql, id]),
    ];
  };
  const present = new Map(objects(read));
  const merged = mergeImported(known, read);
  const gone = objects(merged).flatMap(([key, origin]) => (present.has(key) ? [] : origin));
  const result = removeElements(merged, gone);
  try {
    return diff(result, read).changes.length === 0 ? result : read;
  } catch (error) {
    if (error instanceof MigrationError) return read;
    throw error;
  }
}
