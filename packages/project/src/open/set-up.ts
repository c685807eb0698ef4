import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { DIAGRAM_FILE_SUFFIX, emptyDiagram, locate, map, type Diagram } from '@entiform/core';
import type { ImportResult, InputFile } from '@entiform/import';
import { readable } from '@entiform/scene/propose';
import { findProject, writeConfig, writeConfigSchema, type Project } from '../config/config';
import { unlessMissing } from '../disk/files';
import { InputError } from '../disk/input-error';
import { isWithin, pathFrom } from '../disk/inside';
import { readSources } from '../disk/sources';
import { readPackage } from '../manifest/package-file';
import { readManifest } from '../manifest/read-manifest';
import { keepFirstStart } from '../migrations/start';
import { Classes } from './classes';
import { DiagramFile } from './diagram-file';
import { findClasses } from './find-classes';
import { readClasses } from './read-classes';

export interface SetUp {
  project: Project;
  diagram: Diagram;
  /** If the diagram file was made just now, the report on the classes that it was made from. */
  report?: ImportResult['report'];
  /** If the configuration was written just now, the folders of other packages that have entities too. */
  otherClasses?: string[];
}

/**
 * The project at a diagram file or folder. Whichever of its configuration and its diagram is missing is made.
 *
 * @throws InputError or ImportError, having written nothing.
 */
export async function setUpProject(path: string): Promise<SetUp> {
  const { project, otherClasses } = await projectAt(path);
  const file = new DiagramFile(project);
  const made = existsSync(project.diagram) ? undefined : await firstDiagram(project);
  if (made) await file.write(readable(made));
  const diagram = await file.read();
  if (otherClasses) await writeConfig(project);
  if (project.classes !== undefined) {
    await writeConfigSchema(project);
    if (made)
      await new Classes(project, project.classes).agreeWith(diagram, made.files, {
        ...made.diagram,
        name: '',
      });
    if (made && diagram.entities.length > 0) await keepFirstStart(project, made.diagram);
  }
  return { project, diagram, report: made?.report, otherClasses };
}

async function projectAt(path: string): Promise<Pick<SetUp, 'project' | 'otherClasses'>> {
  const target = resolve(path);
  const found = await unlessMissing(stat(target));
  if (!found && !target.endsWith('.json')) throw new InputError(`${path}: There is no such file or folder.`);
  const named = found?.isDirectory() ? undefined : target;
  const configured = await findProject(named ? dirname(named) : target);
  if (configured && (named ?? configured.diagram) === configured.diagram) return { project: configured };
  const here = resolve('.');
  const root = named === undefined ? target : isWithin(here, named) ? here : dirname(named);
  // A second diagram, or one that lies in no package, is opened by itself.
  if (named && (configured || !existsSync(join(root, 'package.json'))))
    return { project: { root, diagram: named } };
  const diagram = named ?? (await diagramIn(root));
  const [classes = join(root, 'src', 'entities'), ...otherClasses] = await findClasses(root);
  return { project: { root, diagram, classes }, otherClasses };
}

async function diagramIn(root: string): Promise<string> {
  const [only, other] = (await readdir(root)).filter(
    (name) => name.endsWith(DIAGRAM_FILE_SUFFIX) && !name.endsWith(`.migrated${DIAGRAM_FILE_SUFFIX}`),
  );
  if (other)
    throw new InputError(
      `There are several diagrams here. Name one, such as: entiform open ${pathFrom('.', join(root, only ?? ''))}`,
    );
  const stem = (await projectName(root)).replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^-|-$/g, '');
  return join(root, only ?? `${stem || 'schema'}${DIAGRAM_FILE_SUFFIX}`);
}

async function projectName(root: string): Promise<string> {
  return (await readPackage(join(root, 'package.json')))?.name?.replace(/^@.*\//, '') || basename(root);
}

async function firstDiagram({
  root,
  classes,
}: Project): Promise<Pick<ImportResult, 'diagram' | 'report' | 'places'> & { files: InputFile[] }> {
  const blank = emptyDiagram(await projectName(root));
  const target = (await readManifest(classes ?? root))?.orms[0] ?? blank.settings.target;
  const files = classes === undefined ? [] : (await readSources(classes)).files;
  const read = (naming: Diagram['settings']['naming']): ReturnType<typeof readClasses> =>
    readClasses(files, pathFrom(root, classes ?? root), { target, naming });
  const asTyped = await read('asTyped');
  const { diagram, report, places } = keepsNamesAsTyped(asTyped.diagram) ? asTyped : await read('snake_case');
  return { diagram: { ...diagram, name: blank.name }, report, places, files };
}

/** By most of its columns. Where no name tells, TypeORM's default strategy does, and MikroORM's does not. */
function keepsNamesAsTyped(diagram: Diagram): boolean {
  let lead = 0;
  for (const { name, origin } of map(diagram).schema.tables.flatMap(({ columns }) => columns)) {
    const member = locate(diagram, origin);
    if (/\p{Lu}/u.test(name)) lead++;
    else if (name.includes('_') && member?.list === 'members' && member.element.name !== name) lead--;
  }
  return lead === 0 ? diagram.entities.length > 0 && diagram.settings.target === 'typeorm' : lead > 0;
}
