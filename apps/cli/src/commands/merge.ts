import { readFile } from 'node:fs/promises';
import { DiagramFileError, emptyDiagram, parseDiagramFile, type Diagram } from '@entiform/core';
import { InputError, inStyleOf, mergeBranches, writeWhole } from '@entiform/project';
import { UsageError, parseArguments } from '../command';
import { counted, say } from '../output/messages';

export const help = `Usage: entiform merge BASE OURS THEIRS [NAME]

Merges two versions of a diagram file that were made from BASE, element by element, and
writes the result to OURS. NAME is what messages call the file. Where both changed the same
thing, it says so, leaves conflict markers there, and exits 1.

To have git use it, commit the first of these, and run the second in each clone:

  echo '*.entiform.json merge=entiform' >> .gitattributes
  git config merge.entiform.driver 'entiform merge %O %A %B %P'

If Entiform is installed in the project, write npx entiform merge there.`;

export async function run(args: string[]): Promise<0 | 1> {
  const [basePath, ourPath, theirPath, name, extra] = parseArguments(args, {}).positionals;
  if (basePath === undefined || ourPath === undefined || theirPath === undefined)
    throw new UsageError('Name three diagram files: the common ancestor, ours and theirs.');
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  const parse = (text: string, path: string, side: string): Diagram => {
    try {
      return parseDiagramFile(text);
    } catch (error) {
      if (!(error instanceof DiagramFileError)) throw error;
      const place = `${name === undefined ? path : `${name} (${side})`}:${error.line}:${error.column}`;
      throw new InputError(`${place}: ${error.message} Nothing was merged.`);
    }
  };
  const [baseText, ourText] = [await readFile(basePath, 'utf8'), await readFile(ourPath, 'utf8')];
  const ours = parse(ourText, ourPath, 'ours');
  const { text, conflicts } = mergeBranches({
    // Git gives an empty ancestor for a file that both branches added.
    base: baseText === '' ? emptyDiagram(ours.name) : parse(baseText, basePath, 'base'),
    ours,
    theirs: parse(await readFile(theirPath, 'utf8'), theirPath, 'theirs'),
  });
  await writeWhole(ourPath, inStyleOf(ourText, text));
  for (const { subject, ours, theirs } of conflicts)
    say(`${name ?? ourPath}: ${subject}: ours, ${ours}; theirs, ${theirs}`);
  if (conflicts.length > 0)
    say(`${counted(conflicts.length, 'conflict')}, marked in the file. The rest is merged.`);
  return conflicts.length > 0 ? 1 : 0;
}
