import { compileWithoutWarnings, type Diagram } from '@entiform/core';
import { Choices } from '@entiform/core/testing';
import { importFiles } from '@entiform/import';
import { readSources, withProjectSettings } from '@entiform/project';
import { findUses, rewriteClasses } from '@entiform/project/update';
import { differences } from './design-lines';
import { randomEdit } from './edits';
import { typeChecker } from './type-errors';
import { lostText, touchedWords } from './untouched';

type Files = ReadonlyMap<string, string>;

const NOT_IMPLEMENTED = 2420;

export interface Outcome {
  edit: string;
  /** What the update said that it could not do. */
  left: string[];
  /** Type errors in the user's own code, at a line that the update listed. */
  listed: number;
  faults: string[];
  before: Files;
  after: Files;
}

export async function classesIn(folder: string): Promise<Files> {
  const sources = (await readSources(folder)).files.filter(({ path }) => !path.endsWith('.sql'));
  return new Map(sources.map(({ path, bytes }) => [path, Buffer.from(bytes).toString()]));
}

export const read = async (files: Files) =>
  (await importFiles(Array.from(files, ([path, text]) => ({ path, bytes: new TextEncoder().encode(text) }))))
    .diagram;
const faultsOf = (diagram: Diagram) => compileWithoutWarnings(diagram, true).diagnostics.length;

/** Updates a folder's classes with no edit, and then after each of some random edits, which add up. Nothing is written. */
export async function* proveUpdates(
  folder: string,
  start: Files,
  seed: number,
  edits: number,
  checksTypes = true,
): AsyncGenerator<Outcome> {
  let files = start;
  let design = await withProjectSettings(await read(files), folder);
  const { target, ormVersions } = design.settings;
  const errorsIn = typeChecker(folder, ['0.3', '6'].includes(ormVersions?.[target] ?? ''));
  const choose = new Choices(seed);
  for (let count = 0, made = 0; made <= edits; count++) {
    const edit = made === 0 ? { name: 'no edit', design } : randomEdit(design, choose, count);
    if (!edit || faultsOf(edit.design) > faultsOf(design)) continue;
    made++;
    const { texts, left, stale } = await rewriteClasses(edit.design, files);
    const changed = [...new Set([...files.keys(), ...texts.keys()])].filter(
      (path) => files.get(path) !== texts.get(path),
    );
    const touched = touchedWords(design, edit.design);
    const faults = changed.flatMap((path) =>
      lostText(files.get(path) ?? '', texts.get(path), touched).map((piece) => `${path} lost ${piece}`),
    );
    if (made === 1)
      faults.push(...changed.map((path) => `${path} changed`), ...left.map(({ reason }) => reason));
    if (left.length === 0) faults.push(...differences(edit.design, await read(texts)));

    let listed = 0;
    if (checksTypes && changed.length > 0 && left.length === 0) {
      // The files that changed, and the entities that import one of those.
      const names = changed.map((path) => `/${path.split('/').at(-1)!.replace(/\.ts$/, '')}`);
      const checked = [
        ...new Set([
          ...changed,
          ...[...texts]
            .filter(([, text]) => /^@\w*Entity\(/m.test(text) && names.some((name) => text.includes(name)))
            .map(([path]) => path),
        ]),
      ];
      const known = errorsIn(files, checked).map(({ file, code }) => `${file} ${code}`);
      const uses = findUses(texts, stale);
      const errors = errorsIn(texts, checked);
      // An error that was there already may have moved or changed its words, so the lines that are new come last.
      const isOld = ({ file, text }: (typeof errors)[number]) =>
        Number(files.get(file)?.includes(text) ?? false);
      // The interface that a class no longer fits is listed, and the compiler points at the class.
      const isListed = ({ file, firstLine, lastLine, code, message }: (typeof errors)[number]) =>
        uses.some((use) =>
          code === NOT_IMPLEMENTED
            ? message.includes(`'${/\w+(?=\??:)/.exec(texts.get(use.file)!.split('\n')[use.line - 1])?.[0]}'`)
            : use.file === file && use.line >= firstLine && use.line <= lastLine,
        );
      for (const error of errors.toSorted(
        (a, b) => Number(isListed(a)) - Number(isListed(b)) || isOld(b) - isOld(a),
      )) {
        const at = known.indexOf(`${error.file} ${error.code}`);
        if (at >= 0) known.splice(at, 1);
        else if (isListed(error)) listed++;
        else faults.push(`${error.file}:${error.line}: ${error.message}`);
      }
    }
    yield {
      edit: edit.name,
      left: left.map(({ file, line, reason }) => `${file}:${line}: ${reason}`),
      listed,
      faults,
      before: files,
      after: texts,
    };
    if (left.length + faults.length === 0) [design, files] = [edit.design, texts];
  }
}
