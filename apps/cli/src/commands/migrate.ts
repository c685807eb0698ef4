import { join } from 'node:path';
import {
  dataLosses,
  migrate,
  printMigration,
  printMigrationClass,
  reversedRenames,
  TARGET_IDS,
  wantedBackfills,
  type Backfill,
  type Migration,
} from '@entiform/core';
import { existingText, InputError, writeWhole, withProjectSettings } from '@entiform/project';
import { UsageError, oneOf, parseArguments } from '../command';
import { hidingArguments } from '../database';
import { counted, say } from '../output/messages';
import { nextInProject } from '../sides/next-in-project';
import { explained, offerRenames, readSides, SIDES_HELP } from '../sides/sides';

const FORMATS = ['sql', ...TARGET_IDS] as const;

export const help = `Usage: entiform migrate OLD NEW [--allow-data-loss] [-o FILE]
       entiform migrate OLD NEW --to ${TARGET_IDS.join('|')} [-o DIR]
       entiform migrate --next [OLD] [--name TEXT]

Writes the migration from one schema to another. It changes no database.
${SIDES_HELP}

  --next             Write it into the project's own folder of migrations, from where those end
  --trust            With that: migrations added by hand change nothing that the diagram holds
  --allow-data-loss  Write it even though it deletes tables, columns or detail
  --rename OLD=NEW   Take a table or table.column as renamed; may be repeated
  --backfill TABLE.COLUMN=EXPRESSION
                     What existing rows get in a column that is new, becomes required,
                     changes type or loses an enum value; may be repeated
  --online           Build indexes concurrently, validate apart, backfill in batches
  --rehearse         First run it on test data in a throw-away sandbox; exit 1 if it fails
  --rows N           For each table in that. Default 1000
  --down             Write the SQL for the way back
  --to FORMAT        sql (the default), or a class with both ways for that ORM
  --name TEXT        What the migration and its file are called
  -o, --output PATH  Default: standard output
  --force            Replace a file that exists`;

export async function run(args: string[]): Promise<0 | 1> {
  const { values, positionals } = hidingArguments(args, () =>
    parseArguments(args, {
      next: { type: 'boolean' },
      trust: { type: 'boolean' },
      'allow-data-loss': { type: 'boolean' },
      rename: { type: 'string', multiple: true, default: [] },
      backfill: { type: 'string', multiple: true, default: [] },
      online: { type: 'boolean' },
      rehearse: { type: 'boolean' },
      rows: { type: 'string' },
      down: { type: 'boolean' },
      to: { type: 'string', default: 'sql' },
      name: { type: 'string', default: 'migration' },
      output: { type: 'string', short: 'o' },
      force: { type: 'boolean' },
    }),
  );
  const format = hidingArguments(args, () => oneOf('--to', values.to, FORMATS));
  if (values.next && (values.down || values.force || format !== 'sql' || values.output !== undefined))
    throw new UsageError(
      "--next follows the project's folder, so it takes no --down, --to, --output or --force.",
    );
  if (values.trust && !(values.next && positionals.length === 0))
    throw new UsageError('--trust goes with --next, and no OLD.');
  if (values.down && format !== 'sql')
    throw new UsageError('A class holds both ways, so --down is for SQL only.');
  if (format === 'sql' && /[\\/]$/.test(values.output ?? ''))
    throw new UsageError('For SQL, -o takes a file, not a folder.');
  if (values.rows !== undefined && !(values.rehearse && /^\d{1,9}$/.test(values.rows)))
    throw new UsageError('--rows takes a whole number, and goes with --rehearse.');
  const backfills = hidingArguments(args, () => values.backfill.map(parseBackfill));

  const project = values.next ? await nextInProject(positionals, values) : undefined;
  const { before, after, renames } = project?.sides ?? (await readSides(positionals, values.rename));
  const way = (isDown: boolean): Migration => {
    const { online } = values;
    if (project) return project.next[isDown ? 'down' : 'up']({ online, renames, backfills });
    return isDown
      ? migrate(after, before, { online, renames: reversedRenames(renames) })
      : migrate(before, after, { online, renames, backfills });
  };
  const up = explained(() => way(false));
  const migration = values.down ? explained(() => way(true)) : up;

  offerRenames(values.down ? reversedRenames(migration.likelyRenames) : migration.likelyRenames);
  for (const { column, message } of values.down ? [] : wantedBackfills(migration))
    say(`${message} To give the rows a value, add: --backfill "${column}=EXPRESSION"`);
  const losses = dataLosses(migration);
  if (losses.length > 0 && !values['allow-data-loss']) {
    const lines = losses.map(({ message }) => `  ${message}`);
    throw new InputError(
      [
        'This migration loses data:',
        ...lines,
        'Nothing was written. To go ahead, add --allow-data-loss.',
      ].join('\n'),
    );
  }
  for (const { message } of migration.manual) say(`By hand: ${message}`);
  if (migration.steps.length + migration.manual.length === 0) {
    if (project) await project.write([]);
    else say('The two schemas are the same.');
    return 0;
  }

  if (values.rehearse) {
    const [from, to] = values.down ? [after, before] : [before, after];
    await (await import('../sides/rehearse')).rehearse(from, to, migration, Number(values.rows ?? 1000));
  }

  if (project) {
    await project.write(
      await project.next.files(
        up,
        explained(() => way(true)),
        values.name,
      ),
    );
    return 0;
  }
  const file =
    format === 'sql'
      ? { path: '', content: printMigration(migration) }
      : printMigrationClass(migration, way(true), {
          orm: format,
          name: values.name,
          date: new Date(),
          ormVersions: (await withProjectSettings(after, values.output ?? '.')).settings.ormVersions,
        });
  if (values.output === undefined || values.output === '-') process.stdout.write(file.content);
  else {
    const path = /\.ts$/.test(values.output) ? values.output : join(values.output, file.path);
    if (!values.force && (await existingText(path)) !== undefined)
      throw new InputError(`${path}: The file exists. To replace it, add --force.`);
    await writeWhole(path, file.content);
    say(`${path}: ${counted(migration.steps.length, 'step')}.`);
  }
  return 0;
}

function parseBackfill(text: string): Backfill {
  const [, column, expression] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!column || !expression)
    throw new UsageError(
      `--backfill takes TABLE.COLUMN=EXPRESSION, such as player.team_id=1; not "${text}".`,
    );
  return { column: column.trim(), expression };
}
