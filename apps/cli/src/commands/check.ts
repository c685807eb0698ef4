import { compile } from '@entiform/core';
import { displayName, readDiagram } from '@entiform/project';
import { parseArguments } from '../command';
import { diagramArgument } from '../defaults';
import { explanation } from '../explanation';
import { counted, printable, say } from '../output/messages';
import { problemLine, problemsOf, type Problem } from '../problems';

export const help = `Usage: entiform check [FILE] [--json] [--strict]

Lists the errors and warnings in a diagram file; - is standard input. Exits 1 on an error.
In a project, FILE is its diagram unless named.

  --json    Print { file, errors, warnings, problems } as JSON
  --strict  Exit 1 on a warning too`;

export async function run(args: string[]): Promise<0 | 1> {
  const { values, positionals } = parseArguments(args, {
    json: { type: 'boolean' },
    strict: { type: 'boolean' },
  });
  const path = await diagramArgument(positionals);
  const file = displayName(path);
  let problems: Problem[];
  try {
    const diagram = await readDiagram(path);
    problems = problemsOf(diagram, compile(diagram).diagnostics);
  } catch (error) {
    // Whoever asks for JSON must get it for a broken file too.
    if (!values.json) throw error;
    problems = [
      { severity: 'error', code: 'unreadable-file', message: explanation(error), element: '', path: '' },
    ];
  }
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  if (values.json) console.log(JSON.stringify({ file, errors, warnings, problems }, null, 2));
  else {
    for (const problem of problems) console.log(printable(problemLine(file, problem)));
    say(`${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`);
  }
  return errors > 0 || (values.strict && warnings > 0) ? 1 : 0;
}
