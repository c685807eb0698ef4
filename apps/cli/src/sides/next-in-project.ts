import { join } from 'node:path';
import type { GeneratedFile } from '@entiform/core';
import {
  CONFIG_FILE,
  findProject,
  followClasses,
  InputError,
  NextMigration,
  pathFrom,
  readDiagram,
  UnknownStart,
} from '@entiform/project';
import { UsageError } from '../command';
import { say } from '../output/messages';
import type { Sides } from './respell';
import { readSides } from './sides';

/** The project's next migration, from OLD if that is named. */
export async function nextInProject(
  [old, extra]: string[],
  { rename, trust }: { rename: string[]; trust?: boolean },
): Promise<{ next: NextMigration; sides: Sides; write: (files: GeneratedFile[]) => Promise<void> }> {
  const project = await findProject('.');
  if (!project)
    throw new UsageError(`--next is for a project, and there is no ${CONFIG_FILE} here. Run: entiform open`);
  if (extra !== undefined) throw new UsageError("With --next, the new side is the project's diagram.");
  const file = pathFrom('.', project.diagram);
  const followed = project.classes === undefined ? undefined : await followClasses(project);
  const design = followed?.design ?? (await readDiagram(file));
  // Named sides are read from the file, so it must have the classes' changes by then.
  if (old !== undefined) await followed?.save();
  const sides = await readSides([old ?? file, file], rename);
  const next = await NextMigration.of(
    project,
    design,
    old !== undefined ? sides : trust ? 'trust' : undefined,
  ).catch((error: unknown) => {
    if (!(error instanceof UnknownStart)) throw error;
    throw new InputError(
      [
        error.message,
        'Say where it starts:',
        ...(error.canTrust ? ['  --next --trust, if they change nothing that the diagram holds'] : []),
        `  --next ${file}, if the migrations build the diagram as it is`,
        '  --next OLD, with a database that has run them all, or any other OLD',
      ].join('\n'),
    );
  });
  for (const note of next.start.notes) say(note);
  return {
    next,
    sides: old === undefined ? { ...sides, before: next.start.diagram, after: design } : sides,
    async write(files) {
      await followed?.save();
      if (followed?.changed) say(`${file}: Updated from the classes.`);
      if (files.length === 0) say('The migrations are up to date.');
      const { written, left } = await next.write(files);
      for (const path of written) say(`Wrote ${pathFrom('.', join(project.root, path))}.`);
      for (const sentence of left) say(sentence);
    },
  };
}
