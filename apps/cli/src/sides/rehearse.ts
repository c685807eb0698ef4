import { diff, printDifference, type Diagram, type Migration } from '@entiform/core';
import { InputError } from '@entiform/project';
import { counted, say } from '../output/messages';
import { built, readBack, withSandboxes } from './scratch';

const SHOWN_LENGTH = 90;

/**
 * Runs a migration on test data, and tells each step as it ends.
 *
 * @throws InputError if a step fails, or the result is not what the new side builds.
 */
export function rehearse(before: Diagram, after: Diagram, migration: Migration, rows: number): Promise<void> {
  say('Starting a sandbox.');
  return withSandboxes(async (old, now) => {
    let last = '';
    const onProgress = ({ label }: { label: string }): void => {
      if (label !== last) say(`${(last = label)}.`);
    };
    const filled = built(await old.fill(before, { rows, seed: 1 }, { onProgress }), 'old');
    for (const { message } of filled.standIns ?? []) say(message);
    for (const { table, rows: count, wanted } of filled.tables ?? [])
      if (count < wanted) say(`${table} has only ${counted(count, 'row')}.`);
    say(`Running ${counted(migration.steps.length, 'step')} on ${counted(filled.rows ?? 0, 'row')}:`);
    const isDone = await old.rehearse(migration, ({ sql, milliseconds, locks, error }) => {
      const line = sql.replace(/\s+/g, ' ');
      const shown =
        error === undefined && line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line;
      const remarks = [
        ...locks.map(({ relation, mode }) => `locks ${relation}: ${mode}`),
        ...(error === undefined ? [] : [`fails: ${error}`]),
      ];
      say(
        [
          `${milliseconds.toFixed(0).padStart(7)} ms  ${shown}`,
          ...remarks.map((each) => `${' '.repeat(14)}${each}`),
        ].join('\n'),
      );
    });
    if (!isDone) throw new InputError('The rehearsal failed. Nothing was written.');
    built(await now.rebuild(after), 'new');
    const rest = diff(await readBack(old), await readBack(now));
    if (rest.changes.length > 0)
      throw new InputError(
        `After the rehearsal, this is still to do:\n${printDifference(rest)}Nothing was written.`,
      );
    say('The result is the same as a fresh build.');
  });
}
