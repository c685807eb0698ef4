import { UsageError, type Command, type Installation } from './command';
import { explanation } from './explanation';
import { say } from './output/messages';

/** Each command is a chunk of its own, so that none pays for another's dependencies. */
const COMMANDS: Record<string, { summary: string; load: () => Promise<Command> }> = {
  open: { summary: "Open a project's diagram and classes in the app", load: () => import('./commands/open') },
  serve: { summary: 'Start the app and its database', load: () => import('./commands/serve') },
  import: { summary: 'Read a schema into a diagram file', load: () => import('./commands/import') },
  pull: { summary: 'Read a live database into a diagram file', load: () => import('./commands/pull') },
  export: {
    summary: 'Write DDL or ORM entities from a diagram file',
    load: () => import('./commands/export'),
  },
  check: { summary: 'List the problems in a diagram file', load: () => import('./commands/check') },
  diff: { summary: 'Say what differs between two schemas', load: () => import('./commands/diff') },
  migrate: {
    summary: 'Write the migration between two schemas',
    load: () => import('./commands/migrate'),
  },
  merge: { summary: 'Merge two versions of a diagram file, for git', load: () => import('./commands/merge') },
  diagrams: {
    summary: "List, recover or export a server's diagrams",
    load: () => import('./commands/diagrams'),
  },
  backup: { summary: "Write a server's whole store to a file", load: () => import('./commands/backup') },
  restore: { summary: 'Load a backup into an empty store', load: () => import('./commands/restore') },
};

const HELP = `Usage: entiform <command> [options]

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  .join('\n')}

  -h, --help     Show this, or a command's options
  -v, --version  Show the version

Exit codes: 0 done, 1 the input is at fault, 2 the command line is wrong.`;

/** Returns the exit code. Only a fault of the program's own is thrown, and so gets a stack trace. */
export async function runCli(argv: string[], installation: Installation): Promise<number> {
  const [name, ...args] = argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv;
  if (name === undefined) {
    console.error(HELP);
    return 2;
  }
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  try {
    if (name === '--version' || name === '-v') console.log(installation.version);
    else if (isHelp(name)) console.log(HELP);
    else if (!entry)
      throw new UsageError(`Unknown ${name.startsWith('-') ? 'option' : 'command'} "${name}".`);
    else if (args.some(isHelp)) console.log((await entry.load()).help);
    else return await (await entry.load()).run(args, installation);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      say(`${error.message} See: entiform ${entry ? `${name} ` : ''}--help`);
      return 2;
    }
    say(explanation(error));
    return 1;
  }
}

function isHelp(argument: string): boolean {
  return argument === '--help' || argument === '-h';
}
