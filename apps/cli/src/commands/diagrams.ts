import { serializeDiagram } from '@entiform/core';
import { existingText, InputError, writeWhole } from '@entiform/project';
import { exportDiagram, listDiagrams, recoverLink } from '@entiform/server/admin';
import { oneOf, parseArguments, UsageError } from '../command';
import { printable, say } from '../output/messages';
import { serverConfig } from '../serving';
import { STORE_HELP, STORE_OPTIONS } from '../stored';

export const help = `Usage: entiform diagrams list [--json]
       entiform diagrams recover ID
       entiform diagrams export ID [-o FILE]

Reaches the diagrams in a server's store without their links. list gives each one's id, last
change and name. recover prints a new owner link, which replaces the old one when it is first
used, and brings a deleted diagram back. export writes the diagram file.

${STORE_HELP}
  -o, --output FILE  Default: standard output
  --force            Replace a file that exists`;

export async function run(args: string[]): Promise<0> {
  const { values, positionals } = parseArguments(args, {
    ...STORE_OPTIONS,
    json: { type: 'boolean', default: false },
    output: { type: 'string', short: 'o', default: '-' },
    force: { type: 'boolean', default: false },
  });
  const [name = '', ...rest] = positionals;
  const action = oneOf('diagrams', name, ['list', 'recover', 'export']);
  // A link that no longer works still has the id, and its token is not to be repeated in a message.
  const [id, extra] =
    action === 'list' ? ['', ...rest] : rest.map((text) => /\/d\/([\w-]+)/.exec(text)?.[1] ?? text);
  if (id === undefined) throw new UsageError("Give the diagram's id, which entiform diagrams list shows.");
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  const config = serverConfig(values);

  if (action === 'recover') console.log(await recoverLink(config, id));
  else if (action === 'export') {
    const { output, force } = values;
    const text = serializeDiagram(await exportDiagram(config, id));
    if (output === '-') process.stdout.write(text);
    else if (force || ((await existingText(output)) ?? text) === text) await writeWhole(output, text);
    else throw new InputError(`${output}: The file exists. Pass --force to replace it.`);
  } else {
    const diagrams = (await listDiagrams(config)).map((each) => ({ ...each, link: undefined }));
    if (values.json) console.log(JSON.stringify(diagrams, null, 2));
    else if (diagrams.length === 0) say('The store has no diagrams.');
    else
      for (const each of diagrams) {
        const shown = printable(each.name.replaceAll('\n', ' '));
        console.log(
          `${each.id}  ${each.updatedAt.slice(0, 16)}Z  ${shown}${each.deletedAt ? '  (deleted)' : ''}`,
        );
      }
  }
  return 0;
}
