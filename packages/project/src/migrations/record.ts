import { readFile } from 'node:fs/promises';
import { emptyDiagram, serializeDiagram, type Diagram } from '@entiform/core';
import type { Project } from '../config/config';
import { unlessMissing, withLineFeeds } from '../disk/files';
import { InputError } from '../disk/input-error';
import { diagramFrom } from '../disk/inputs';
import { pathFrom, refuseOutside } from '../disk/inside';

/** What some migrations build, as a diagram, whose ids tell the next migration's renames. */
export interface MigratedRecord {
  diagram: Diagram;
  /** Their paths from the folder. */
  migrations: string[];
}

const HEADING = '# The migrations that build the diagram of the same name. After a merge, keep both sides.';

/** Beside the diagram, since runners object to strangers in their folder. The first is one for the merge driver. */
export function recordPaths({ diagram }: Pick<Project, 'diagram'>): [diagram: string, list: string] {
  const stem = diagram.replace(/(?:\.entiform)?\.json$/, '');
  return [`${stem}.migrated.entiform.json`, `${stem}.migrated.txt`];
}

export function recordTexts({ diagram, migrations }: MigratedRecord): [diagram: string, list: string] {
  const { name, settings, namespaces, enums, sequences, entities, rawStatements } = diagram;
  const schema = { ...emptyDiagram(name), settings, namespaces, enums, sequences, entities, rawStatements };
  return [serializeDiagram(schema), `${[HEADING, ...migrations].join('\n')}\n`];
}

/** @throws InputError if it is broken, or half of it is missing. */
export async function readRecord(
  project: Pick<Project, 'root' | 'diagram'>,
  read = (path: string): Promise<string | undefined> => unlessMissing(readFile(path, 'utf8')),
): Promise<MigratedRecord | undefined> {
  const paths = recordPaths(project);
  for (const path of paths) await refuseOutside(project.root, path);
  const [diagram, list] = await Promise.all(paths.map(read));
  const [diagramName = '', listName] = paths.map((path) => pathFrom(project.root, path));
  if (diagram === undefined && list === undefined) return undefined;
  if (diagram === undefined || list === undefined)
    throw new InputError(
      `${diagramName} and ${listName} belong together. Restore the missing one, or delete both.`,
    );
  const lines = withLineFeeds(list).split('\n');
  const marker = lines.findIndex((line) => line.startsWith('<<<<<<<'));
  if (marker >= 0)
    throw new InputError(
      `${listName}:${marker + 1}: This is a conflict marker. Keep the lines of both sides.`,
    );
  return {
    diagram: diagramFrom(diagram, diagramName),
    migrations: lines.filter((line) => /^[^#]/.test(line)),
  };
}
