import { compile, triage } from '@entiform/core';
import { displayName, readDiagram } from '@entiform/project';
import { parseArguments } from '../command';
import { diagramArgument } from '../defaults';
import { explanation } from '../explanation';
import { counted, printable, say } from '../output/messages';
import { problemLine, problemsOf, type Problem } from '../problems';

export const help = `Usage: entiform check [FILE] [--json] [--strict]

Lists the errors and warnings in a diagram file; - is standard input. Exits 1 on an error.
In a project, FILE is its diagram unless named. The most serious come first. Warnings that the
diagram turns off or accepts are only counted.

  --json    Print { file, errors, warnings, problems, heldBack } as JSON
  --strict  Exit 1 on a warning too`;

export async function run(args: string[]): Promise<0 | 1> {
  const { values, positionals } = parseArguments(args, {
    json: { type: 'boolean' },
    strict: { type: 'boolean' },
  });
  const path = await diagramArgument(positionals);
  const file = displayName(path);
  let problems: Problem[];
  let heldBack: Record<'turnedOff' | 'accepted', Problem[]> = { turnedOff: [], accepted: [] };
  try {
    const diagram = await readDiagram(path);
    const { kinds, turnedOff, accepted } = triage(compile(diagram).diagnostics, diagram.silenced);
    problems = problemsOf(
      diagram,
      kinds.flatMap((kind) => kind.problems),
    );
    heldBack = { turnedOff: problemsOf(diagram, turnedOff), accepted: problemsOf(diagram, accepted) };
  } catch (error) {
    // Whoever asks for JSON must get it for a broken file too.
    if (!values.json) throw error;
    problems = [
      { severity: 'error', code: 'unreadable-file', message: explanation(error), element: '', path: '' },
    ];
  }
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  if (values.json) console.log(JSON.stringify({ file, errors, warnings, problems, heldBack }, null, 2));
  else {
    for (const problem of problems) console.log(printable(problemLine(file, problem)));
    const [off, accepted] = [heldBack.turnedOff.length, heldBack.accepted.length];
    const rest = off + accepted > 0 ? ` Held back: ${off} turned off, ${accepted} accepted.` : '';
    say(`${counted(errors, 'error')}, ${counted(warnings, 'warning')}.${rest}`);
  }
  return errors > 0 || (values.strict && warnings > 0) ? 1 : 0;
}
