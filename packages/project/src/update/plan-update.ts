import { dirname, relative, resolve, sep } from 'node:path';
import {
  compileWithoutWarnings,
  exportOrm,
  TARGET_IDS,
  TARGETS,
  type Diagram,
  type OrmTarget,
} from '@entiform/core';
import type { InputFile } from '@entiform/import';
import { InputError } from '../disk/input-error';
import { displayName } from '../disk/inputs';
import { readSources } from '../disk/sources';
import { withProjectSettings } from '../manifest/project-settings';
import { readManifest } from '../manifest/read-manifest';
import { lastExport, readExport, refreshExport } from './exported-files';
import { rewriteClasses } from './rewrite/rewrite-classes';
import type { Stale } from './rewrite/round';
import { findUses } from './rewrite/stale-names';
import { ORM_SYNTAX } from './syntax/orm-syntax';
import type { FileUpdate, Update } from './update';

/**
 * Works out the edits that give a folder's classes the design, and writes nothing.
 *
 * @param base The classes as they were last read, with the design's ids. It tells a rename from a removal for certain.
 * @throws InputError if the classes are another ORM's.
 */
export async function planUpdate(
  stored: Diagram,
  folder: string,
  { base }: { base?: Diagram } = {},
): Promise<Update> {
  const design = await withProjectSettings(stored, folder);
  // It must see the classes that the design was made from. An open project, which has a base, follows no link.
  const { texts, foreign } = decode((await readSources(folder, undefined, !base)).files);
  refuseOtherOrm(design.settings.target, texts, folder);
  const exported = await readExport(folder);
  const files = exported.manifest || texts.size === 0 ? exportOrm(design, design.settings.target) : undefined;
  const isAllOurs = [...texts.keys()].every((path) => exported.untouched.has(path));
  const edited = await rewriteClasses(design, texts, {
    base,
    isExport: files !== undefined,
    lastExport: files && !base ? lastExport(exported, files) : undefined,
  });
  // Files that are all ours are exported afresh. The edits then only tell which names went.
  const result = isAllOurs ? { ...edited, texts: new Map<string, string>(), left: faultsOf(design) } : edited;

  const before = new Map([...exported.texts, ...texts]);
  const after = new Map([...exported.texts, ...result.texts]);
  for (const path of texts.keys()) if (!result.texts.has(path)) after.delete(path);
  const unfinished = new Set(result.left.map(({ file }) => file));
  const fresh = files
    ? refreshExport(exported, files, { before, after, isAllOurs, unfinished })
    : new Set<string>();
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .map((path): FileUpdate => ({ path, before: before.get(path), after: after.get(path) }))
    .filter((change) => change.before !== change.after);
  const unwritable = changes.find(({ path }) => foreign.has(path));
  if (unwritable)
    throw new InputError(
      `${displayName(resolve(folder, unwritable.path))}: This file needs an edit, and is not UTF-8. Save it as UTF-8 first. Nothing was written.`,
    );
  return {
    changes,
    done:
      isAllOurs && changes.length > 0 ? ['Exported afresh, as no file has anything of yours.'] : result.done,
    left: result.left.filter(({ file }) => !fresh.has(file)),
    uses: await usesInProject(folder, after, result.stale),
  };
}

function faultsOf(design: Diagram): Update['left'] {
  return compileWithoutWarnings(design, true).diagnostics.map(({ message }) => ({
    file: '.',
    line: 1,
    reason: `The design has an error, so something is left out: ${message}`,
  }));
}

/** A byte-order mark stays in the text, so that it is written back. */
function decode(files: readonly InputFile[]): { texts: Map<string, string>; foreign: Set<string> } {
  const [texts, foreign] = [new Map<string, string>(), new Set<string>()];
  for (const { path, bytes } of files.filter((each) => !each.path.endsWith('.sql'))) {
    const [first, second] = bytes;
    const encoding =
      first === 0xff && second === 0xfe
        ? 'utf-16le'
        : first === 0xfe && second === 0xff
          ? 'utf-16be'
          : 'windows-1252';
    try {
      texts.set(path, new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes));
    } catch {
      texts.set(path, new TextDecoder(encoding).decode(bytes));
      foreign.add(path);
    }
  }
  return { texts, foreign };
}

function refuseOtherOrm(target: OrmTarget, texts: ReadonlyMap<string, string>, folder: string): void {
  const modules = [...texts.values()].flatMap((text) =>
    text.includes('@Entity(')
      ? Array.from(text.matchAll(/from\s*['"]([^'"]+)/g), ([, name = '']) => name)
      : [],
  );
  const found = TARGET_IDS.filter((id) => modules.some((name) => ORM_SYNTAX[id].module.test(name)));
  if (found[0] && !found.includes(target))
    throw new InputError(
      `${displayName(folder)}: These are ${TARGETS[found[0]].title} classes, and an update cannot make ${TARGETS[target].title}'s of them. Export to another folder.`,
    );
}

/** The code that uses the classes is mostly outside their folder. */
async function usesInProject(
  folder: string,
  texts: ReadonlyMap<string, string>,
  stale: readonly Stale[],
): Promise<Update['uses']> {
  if (stale.length === 0) return [];
  const manifest = await readManifest(folder);
  const root = manifest ? dirname(manifest.path) : resolve(folder);
  const around = root === resolve(folder) ? [] : (await readSources(root)).files;
  const outside = [...decode(around).texts]
    .map(([path, text]) => [relative(folder, resolve(root, path)).replaceAll(sep, '/'), text] as const)
    .filter(([path]) => path.startsWith('../'));
  return findUses(new Map([...texts, ...outside].filter(([path]) => /\.[cm]?ts$/.test(path))), stale);
}
