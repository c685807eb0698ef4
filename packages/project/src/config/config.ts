import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { DiagramFileError, parseJson } from '@entiform/core';
import * as z from 'zod';
import { existingText, unlessMissing, writeWhole } from '../disk/files';
import { InputError } from '../disk/input-error';
import { isWithin, pathFrom, refuseOutside } from '../disk/inside';

export const CONFIG_FILE = 'entiform.config.json';

/** For what belongs to one working copy. It tells git to ignore it. */
export const LOCAL_FOLDER = '.entiform';
const SCHEMA_FILE = 'config.schema.json';

const path = (description: string): z.ZodString => z.string().min(1).meta({ description });

const configSchema = z
  .strictObject({
    $schema: z.string().optional(),
    diagram: path('The diagram file, relative to this file.'),
    classes: path(
      'The folder that holds the entity classes and the enums, base classes and naming strategy that they use. Leave it out to keep the diagram apart from the code.',
    ).optional(),
    migrations: path(
      'The folder that the next migration is written to. Leave it out to have it found.',
    ).optional(),
  })
  .meta({ title: 'Entiform project' });

/** All paths are absolute. Nothing outside `root` is written. */
export interface Project {
  root: string;
  diagram: string;
  classes?: string;
  migrations?: string;
}

export function configJsonSchema(): object {
  return z.toJSONSchema(configSchema);
}

/** The project that a folder is in: the nearest in its repository, but not that of another package. */
export async function findProject(folder: string): Promise<Project | undefined> {
  let ownPackage: string | undefined;
  for (let here = resolve(folder); ; here = dirname(here)) {
    const project = await readConfig(here);
    if (project) return !ownPackage || isWithin(ownPackage, project.classes ?? here) ? project : undefined;
    if (existsSync(join(here, 'package.json'))) ownPackage ??= here;
    if (existsSync(join(here, '.git')) || dirname(here) === here) return undefined;
  }
}

async function readConfig(root: string): Promise<Project | undefined> {
  const file = join(root, CONFIG_FILE);
  const name = pathFrom('.', file);
  const text = await unlessMissing(readFile(file, 'utf8'));
  if (text === undefined) return undefined;
  let json: unknown;
  try {
    json = parseJson(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    if (!(error instanceof DiagramFileError)) throw error;
    throw new InputError(`${name}:${error.line}:${error.column}: ${error.message}`);
  }
  const { data, error } = configSchema.safeParse(json, {
    error: ({ input }) => (input === undefined ? 'It is missing' : undefined),
  });
  if (!data)
    throw new InputError(
      error.issues.map(({ path, message }) => `${[name, ...path, message].join(': ')}.`).join('\n'),
    );
  const project = {
    root,
    diagram: resolve(root, data.diagram),
    classes: data.classes && resolve(root, data.classes),
    migrations: data.migrations && resolve(root, data.migrations),
  };
  for (const each of [project.diagram, project.classes ?? root, project.migrations ?? root])
    await refuseOutside(root, each);
  return project;
}

export async function writeConfig({ root, diagram, classes }: Project): Promise<void> {
  const config: z.infer<typeof configSchema> = {
    $schema: `./${LOCAL_FOLDER}/${SCHEMA_FILE}`,
    diagram: pathFrom(root, diagram),
    classes: classes && pathFrom(root, classes),
  };
  await writeInside(root, join(root, CONFIG_FILE), `${JSON.stringify(config, null, 2)}\n`);
}

/** Puts the schema where the configuration says it is, so that an IDE needs no network and has this release's. */
export function writeConfigSchema(project: Project): Promise<void> {
  return writeLocal(project, SCHEMA_FILE, `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
}

export async function writeLocal({ root }: Project, name: string, text: string): Promise<void> {
  await writeInside(root, join(root, LOCAL_FOLDER, '.gitignore'), '*\n');
  await writeInside(root, join(root, LOCAL_FOLDER, name), text);
}

async function writeInside(root: string, file: string, text: string): Promise<void> {
  await refuseOutside(root, file);
  if ((await existingText(file)) !== text) await writeWhole(file, text);
}
