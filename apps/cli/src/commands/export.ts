import { resolve } from 'node:path';
import { compileWithoutWarnings, TARGET_IDS, type Area, type Diagram } from '@entiform/core';
import {
  carryOut,
  displayName,
  findProject,
  InputError,
  pathFrom,
  planFile,
  planFolder,
  readDiagram,
  type FileChange,
  withProjectSettings,
} from '@entiform/project';
import { UsageError, oneOf, parseArguments } from '../command';
import { diagramArgument } from '../defaults';
import { EXPORT_FORMATS, EXPORT_FORMAT_IDS } from '../export-formats';
import { counted, say } from '../output/messages';
import { problemLine, problemsOf } from '../problems';

const ofKind = (kind: string): string =>
  EXPORT_FORMAT_IDS.filter((id) => EXPORT_FORMATS[id].kind === kind).join('|');

const PICTURES = `--to ${EXPORT_FORMAT_IDS.filter((id) => EXPORT_FORMATS[id].isPicture).join('|')}`;

export const help = `Usage: entiform export FILE --to ${ofKind('file')} [-o FILE] [--area NAME]
       entiform export FILE --to ${ofKind('folder')} -o DIR [--update]
       entiform export [--check]

Writes code, a picture or a page from a diagram file; - is standard input. It replaces and
removes only files that an earlier export wrote and nobody has edited. If the diagram has
errors, they are listed, the rest is written, and the exit code is 1.

In a project, FILE is its diagram unless named, and with no -o its classes are updated.

  -o, --output PATH  Default: standard output
  --area NAME        Draw only that area, with ${PICTURES}
  --update           Edit the classes that are in DIR, keeping all that is yours. What it
                     cannot edit safely is listed, and the exit code is 1
  --force            Also replace files that Entiform did not write
  --check            Write nothing; exit 1 if the files are out of date`;

export async function run(args: string[]): Promise<0 | 1> {
  const { values, positionals } = parseArguments(args, {
    to: { type: 'string' },
    output: { type: 'string', short: 'o' },
    area: { type: 'string' },
    update: { type: 'boolean', default: false },
    force: { type: 'boolean', default: false },
    check: { type: 'boolean', default: false },
  });
  if (
    values.area !== undefined &&
    !EXPORT_FORMAT_IDS.some((id) => id === values.to && EXPORT_FORMATS[id].isPicture)
  )
    throw new UsageError(`--area is for a picture: ${PICTURES}.`);
  const file = await diagramArgument(positionals);
  // Only a project's own diagram is written to its classes unasked.
  const around = positionals.length === 0 || values.update ? await findProject('.') : undefined;
  const project = around?.diagram === resolve(file) ? around : undefined;
  if (project?.classes !== undefined && !values.force) {
    const { target } = (await readDiagram(file)).settings;
    const isToClasses =
      values.output === undefined || (values.update && resolve(values.output) === project.classes);
    if (isToClasses && (values.to ?? target) === target) {
      const { updateProject } = await import('../output/update-classes');
      return updateProject(project, values.output ?? pathFrom('.', project.classes), values.check);
    }
  }
  if (values.to === undefined)
    throw new UsageError(`Say what to write with --to: ${EXPORT_FORMAT_IDS.join(', ')}.`);
  const format = EXPORT_FORMATS[oneOf('--to', values.to, EXPORT_FORMAT_IDS)];
  const output = values.output === '-' ? undefined : values.output;
  if (!output && format.kind === 'folder')
    throw new UsageError(`--to ${values.to} writes a folder: name it with -o DIR.`);
  if (!output && values.check) throw new UsageError('--check needs -o, to know what to compare.');

  const target = TARGET_IDS.find((id) => id === values.to);
  if (values.update && !target) throw new UsageError(`--update edits classes: --to ${ofKind('folder')}.`);
  if (values.update && values.force)
    throw new UsageError('--update keeps your code and --force replaces it: choose one.');

  const stored = await readDiagram(file);
  if (values.update && target && output) {
    const { updateClasses } = await import('../output/update-classes');
    return updateClasses({ ...stored, settings: { ...stored.settings, target } }, output, values.check);
  }
  const diagram = output && format.kind === 'folder' ? await withProjectSettings(stored, output) : stored;
  const area = values.area === undefined ? undefined : areaNamed(diagram, values.area, displayName(file));
  const { schema, diagnostics } = compileWithoutWarnings(diagram, format.kind === 'folder');
  const errors = problemsOf(diagram, diagnostics);
  for (const error of errors) say(problemLine(displayName(file), error));

  let changes: FileChange[] = [];
  if (format.kind === 'folder') changes = await planFolder(output ?? '', format.print(diagram));
  else {
    const text = await format.print(diagram, schema, area);
    if (output) changes = await planFile(output, text, ...format.comment);
    else process.stdout.write(text);
  }

  if (values.check) {
    for (const { path, content } of changes)
      say(`${path}: ${content === undefined ? 'No longer needed.' : 'Out of date.'}`);
    return changes.length + errors.length > 0 ? 1 : 0;
  }
  await carryOut(
    changes,
    values.force,
    target && ' Or pass --update to edit the classes and keep your code.',
  );
  if (output)
    say(
      changes.length > 0
        ? `${output}: ${counted(changes.length, 'file')} changed.`
        : `${output}: Up to date.`,
    );
  return errors.length > 0 ? 1 : 0;
}

function areaNamed({ areas = [] }: Diagram, wanted: string, file: string): Area {
  const area =
    areas.find(({ name }) => name === wanted) ??
    areas.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (area) return area;
  const known =
    areas.length > 0 ? `It has ${areas.map(({ name }) => `"${name}"`).join(', ')}.` : 'It has no areas.';
  throw new InputError(`${file}: There is no area "${wanted}". ${known}`);
}
