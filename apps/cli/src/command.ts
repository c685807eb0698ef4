import { parseArgs, type ParseArgsConfig } from 'node:util';

/** What the bundle knows of the package around it. */
export interface Installation {
  version: string;
  /** Absent in development, where Vite serves the app. */
  webRoot?: string;
}

/** What each file in `commands/` exports. */
export interface Command {
  /** The text for `--help`. */
  help: string;
  /** Returns the exit code. */
  run(args: string[], installation: Installation): Promise<0 | 1>;
}

/** The command line is wrong: exit code 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export function parseArguments<const Known extends Options>(args: string[], options: Known): Parsed<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s|\n/, 1)[0] ?? ''}.`);
  }
}

export function oneOf<const Choice extends string>(
  option: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((known) => known === value);
  if (choice === undefined) throw new UsageError(`${option} takes ${choices.join(', ')}; not "${value}".`);
  return choice;
}
