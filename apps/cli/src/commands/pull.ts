import { settingsSchema } from '@entiform/core';
import { mergeImported } from '@entiform/import';
import { existingText, readDiagram } from '@entiform/project';
import { readable } from '@entiform/scene/propose';
import { UsageError, oneOf, parseArguments } from '../command';
import { hidingArguments, pull } from '../database';
import { projectDiagram } from '../defaults';
import { reportImport, writeDiagram } from '../output/diagram-output';

const NAMINGS = settingsSchema.shape.naming.options;
const EXAMPLE = 'postgres://user@host:5432/database';

export const help = `Usage: entiform pull <url> [-o FILE]

Reads the schema of a PostgreSQL 15 to 18 database, in a read-only transaction. The URL is
like ${EXAMPLE}. It means what it means to psql, with its parameters,
the PG variables, ~/.pgpass and the certificates in ~/.postgresql.

  -o, --output FILE  Default: standard output
  --naming NAMING    ${NAMINGS.join(', ')}. Default: snake_case
  --merge            Pull into FILE, or the project's diagram, keeping its ids, layout and notes
  --force            Replace FILE
  --verbose          Report on every object, not only the problems`;

export async function run(args: string[]): Promise<0 | 1> {
  const { values, positionals } = hidingArguments(args, () =>
    parseArguments(args, {
      output: { type: 'string', short: 'o' },
      naming: { type: 'string' },
      merge: { type: 'boolean', default: false },
      force: { type: 'boolean', default: false },
      verbose: { type: 'boolean', default: false },
    }),
  );
  const { merge, force } = values;
  const output = values.output ?? (merge ? await projectDiagram() : undefined);
  const [url] = positionals;
  // No message repeats an argument, since a password that broke the URL may be in any of them.
  if (url === undefined || positionals.length > 1) throw new UsageError(`Give one URL, such as ${EXAMPLE}.`);
  if (merge && output === undefined) throw new UsageError('--merge needs -o FILE.');
  const stated = hidingArguments(args, () =>
    values.naming === undefined ? undefined : oneOf('--naming', values.naming, NAMINGS),
  );

  const current = merge && output && (await existingText(output)) ? await readDiagram(output) : undefined;
  const naming = stated ?? current?.settings.naming;
  const result = await pull(url, naming);
  await writeDiagram(
    current ? mergeImported(current, result.diagram) : readable(result),
    output,
    merge || force,
  );
  return reportImport(result, values.verbose);
}
