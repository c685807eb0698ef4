import { posix } from 'node:path';
import { camelCase, kebabCase, pascalCase, plural, snakeCase } from '@entiform/core';
import ts from 'typescript';
import { commonest } from '../syntax/habits';
import { declarationsOf, type Declared } from '../syntax/sources';
import { declarationRemoval } from '../syntax/spans';
import { unregister } from './registries';
import type { Round } from './round';
import type { Writer } from './writer';

// The files of classes and enums that come and go.

const CASINGS = [kebabCase, pascalCase, camelCase, snakeCase, (name: string) => name.toLowerCase()];

/** What a declaration is called without a suffix that its file's name leaves out or spells apart. */
const bare = (name: string): string => name.replace(/(?<=.)(?:Entity|Model|Enum)$/, '');

/** The path for a new declaration, named as its neighbours' are and beside the first of them. */
export function newPath(
  round: Round,
  name: string,
  neighbours: readonly Declared[],
  fallback: string,
): string {
  const ways = neighbours.flatMap(({ path, name: own }) => {
    const [file = '', ...endings] = posix.basename(path).split('.');
    return [bare, (whole: string): string => whole].flatMap((trim, trimAt) =>
      CASINGS.flatMap((casing, at) =>
        casing(trim(own)) === file
          ? { key: `${trimAt} ${at} ${endings.join('.')}`, file: [casing(trim(name)), ...endings].join('.') }
          : [],
      ),
    );
  });
  const key = commonest(ways.map((each) => each.key));
  const file = ways.find((each) => each.key === key)?.file ?? fallback;
  const [near] = neighbours;
  let folder = posix.dirname(near?.path ?? fallback);
  // Where each has a folder of its own, as in `users/entities/user.entity.ts`, so does the new one.
  const spellings = (each: string): string[] =>
    CASINGS.flatMap((casing) => [casing(bare(each)), casing(plural(bare(each)))]);
  const hasOwnFolder = (each: Declared): boolean =>
    posix
      .dirname(each.path)
      .split('/')
      .some((part) => spellings(each.name).includes(part));
  const model = neighbours.find(hasOwnFolder);
  if (model && neighbours.filter(hasOwnFolder).length * 2 > neighbours.length && neighbours.length > 1)
    folder = posix
      .dirname(model.path)
      .split('/')
      .map((part) => spellings(name)[spellings(model.name).indexOf(part)] ?? part)
      .join('/');
  const taken = [
    ...round.sources.texts().keys(),
    ...[...round.classes, ...round.enums].map(({ declared }) => declared?.path ?? ''),
  ].map((each) => each.toLowerCase());
  let path = posix.join(folder, posix.basename(file));
  for (let count = 2; taken.includes(path.toLowerCase()); count++)
    path = posix.join(folder, posix.basename(file).replace('.', `${count}.`));
  return path;
}

export function writeModule({ round, path, habits }: Writer, text: string): void {
  round.sources.write(path, `${text}\n`.replace(/\n/g, habits.lineEnd));
}

/** Takes the file too, if that leaves it nothing but imports. */
export function removeDeclaration(round: Round, declared: Declared): void {
  const { sources } = round;
  const { path, name } = declared;
  const [node] = declarationsOf(sources.parse(path), name);
  if (node) sources.edit(path, declarationRemoval(node));
  const exported = sources
    .parse(path)
    .statements.find((each) => ts.isExportAssignment(each) && each.expression.getText() === name);
  if (exported) sources.edit(path, declarationRemoval(exported));
  const { statements, text } = sources.parse(path);
  const rest = statements.reduce(
    (left, each) =>
      ts.isImportDeclaration(each) && each.importClause ? left.replace(each.getText(), '') : left,
    text,
  );
  if (rest.trim() === '') sources.write(path, undefined);
  unregister(round, declared);
}
