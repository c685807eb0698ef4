import { diff, printDifference, printDifferenceMarkdown } from '@entiform/core';
import { oneOf, parseArguments } from '../command';
import { hidingArguments } from '../database';
import { printable, say } from '../output/messages';
import { explained, offerRenames, readSides, SIDES_HELP } from '../sides/sides';

const FORMATS = ['text', 'markdown', 'json'] as const;

export const help = `Usage: entiform diff OLD NEW [--exit-code] [--format ${FORMATS.join('|')}]

Says what differs between two schemas, and what a migration would risk.
${SIDES_HELP}

  --exit-code       Exit 1 if they differ
  --format FORMAT   text (the default), markdown for a pull request, or json
  --rename OLD=NEW  Take a table or table.column as renamed; may be repeated`;

export async function run(args: string[]): Promise<0 | 1> {
  const { values, positionals, format } = hidingArguments(args, () => {
    const parsed = parseArguments(args, {
      'exit-code': { type: 'boolean', default: false },
      format: { type: 'string', default: 'text' },
      rename: { type: 'string', multiple: true, default: [] },
    });
    return { ...parsed, format: oneOf('--format', parsed.values.format, FORMATS) };
  });
  const { before, after, renames } = await readSides(positionals, values.rename);
  const difference = explained(() => diff(before, after, { renames }));
  const { changes, likelyRenames } = difference;
  offerRenames(likelyRenames);
  if (format === 'json') console.log(JSON.stringify(difference, null, 2));
  else if (format === 'markdown')
    process.stdout.write(printable(printDifferenceMarkdown(difference, before, after)));
  else if (changes.length > 0) process.stdout.write(printable(printDifference(difference)));
  else say('The two schemas are the same.');
  return values['exit-code'] && changes.length > 0 ? 1 : 0;
}
