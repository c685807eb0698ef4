import { settingsSchema } from '@entiform/core';
import { FORMAT_IDS, importFiles, mergeImported } from '@entiform/import';
import {
  existingText,
  findProject,
  followClasses,
  pathFrom,
  type Project,
  projectNamesAt,
  readDiagram,
  readInputs,
} from '@entiform/project';
import { readable } from '@entiform/scene/propose';
import { UsageError, oneOf, parseArguments } from '../command';
import { reportImport, writeDiagram } from '../output/diagram-output';
import { say } from '../output/messages';

const NAMINGS = settingsSchema.shape.naming.options;

export const help = `Usage: entiform import <file or folder>... [-o FILE]
       entiform import [--force]

Reads a schema into a diagram file; - is standard input. If a part cannot be read, it is
named with its line and column, the rest is written, and the exit code is 1. A large
schema is divided into areas.

With no arguments, in a project, it brings what has changed in the classes into its diagram.
Where the diagram has changed the same thing, it stops, or with --force takes the code's side.

  -o, --output FILE  Default: standard output
  --from FORMAT      ${FORMAT_IDS.join(', ')}. Default: detected
  --naming NAMING    ${NAMINGS.join(', ')}. Default: snake_case
  --encoding NAME    For files that are not Unicode, such as windows-1251
  --merge            Import into FILE, keeping its ids, layout and notes
  --force            Replace FILE
  --verbose          Report on every statement, not only the problems`;

export async function run(args: string[]): Promise<0 | 1> {
  const { values, positionals } = parseArguments(args, {
    output: { type: 'string', short: 'o' },
    from: { type: 'string' },
    naming: { type: 'string' },
    encoding: { type: 'string' },
    merge: { type: 'boolean', default: false },
    force: { type: 'boolean', default: false },
    verbose: { type: 'boolean', default: false },
  });
  const { output, merge, force, encoding } = values;
  const project = positionals.length === 0 ? await findProject('.') : undefined;
  if (project && output === undefined) return importClasses(project, force);
  if (project?.classes !== undefined) positionals.push(pathFrom('.', project.classes));
  if (positionals.length === 0)
    throw new UsageError('Name a file or folder to import, or - for standard input.');
  if (merge && output === undefined) throw new UsageError('--merge needs -o FILE.');
  const from = values.from === undefined ? undefined : oneOf('--from', values.from, FORMAT_IDS);
  const naming = values.naming === undefined ? undefined : oneOf('--naming', values.naming, NAMINGS);

  const current = merge && output && (await existingText(output)) ? await readDiagram(output) : undefined;
  const result = await importFiles(await readInputs(positionals), {
    from,
    encoding,
    projectNames: await projectNamesAt(positionals[0] ?? '.'),
    naming: naming ?? current?.settings.naming,
  });
  await writeDiagram(
    current ? mergeImported(current, result.diagram, result.format) : readable(result),
    output,
    merge || force,
  );
  return reportImport(result, values.verbose);
}

async function importClasses(project: Project, force: boolean): Promise<0> {
  const followed = await followClasses(project, force ? 'code' : undefined);
  await followed.save();
  say(`${pathFrom('.', project.diagram)}: ${followed.changed ? 'Updated from the classes.' : 'Up to date.'}`);
  return 0;
}
