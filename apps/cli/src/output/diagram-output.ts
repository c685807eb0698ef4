import { serializeDiagram, type Diagram } from '@entiform/core';
import { placeText, type ImportResult } from '@entiform/import';
import { existingText, InputError, writeWhole } from '@entiform/project';
import { counted, say } from './messages';

/** Writes a diagram to a file or, without one, to standard output. A file may hold hours of layout, so it is kept. */
export async function writeDiagram(
  diagram: Diagram,
  path: string | undefined,
  overwrite: boolean,
): Promise<void> {
  const text = serializeDiagram(diagram);
  if (path === undefined || path === '-') {
    process.stdout.write(text);
    return;
  }
  const old = await existingText(path);
  if (old !== undefined && old !== text && !overwrite) {
    throw new InputError(
      `${path}: The file exists. Pass --merge to import into it, or --force to replace it.`,
    );
  }
  await writeWhole(path, text);
}

/** Tells what was read and what was not. Returns 1 if a fault in the input left part of it out. */
export function reportImport(
  { diagram, report }: Pick<ImportResult, 'diagram' | 'report'>,
  verbose: boolean,
): 0 | 1 {
  for (const entry of report) {
    if (!verbose && !entry.problem) continue;
    say(`${placeText(entry)}: ${entry.outcome}: ${entry.subject}${entry.reason ? `. ${entry.reason}` : ''}`);
  }
  const skipped = report.filter(({ outcome }) => outcome === 'skipped');
  const read = [
    counted(diagram.entities.length, 'entity', 'entities'),
    counted(diagram.enums.length, 'enum'),
  ];
  say(
    `Read ${read.join(', ')} and ${counted(diagram.rawStatements.length, 'raw statement')}; skipped ${skipped.length}.`,
  );
  return skipped.some(({ problem, unreadKind }) => problem && !unreadKind) ? 1 : 0;
}
