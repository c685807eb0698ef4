import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { TARGETS } from '@entiform/core';
import {
  CONFIG_FILE,
  existingText,
  followLinks,
  InputError,
  pathFrom,
  readManifest,
  setUpProject,
  writeWhole,
  type ProjectStatus,
  type SetUp,
} from '@entiform/project';
import { startServer } from '@entiform/server';
import openInBrowser from 'open';
import { UsageError, parseArguments, type Installation } from '../command';
import { reportImport } from '../output/diagram-output';
import { counted, say } from '../output/messages';
import { ENVIRONMENT_HELP, SERVER_OPTIONS, serverConfig, stopAsked } from '../serving';

export const help = `Usage: entiform open [FILE or FOLDER] [--no-browser] [--port N] [--host H] [--data-dir D]

Opens a project's diagram in the app, and keeps it in step with its file and its entity classes
until Ctrl-C. In a project that has no diagram, it imports the classes, or starts a blank one,
and writes ${CONFIG_FILE}. Only the URL that it prints can write code.

  --no-browser  Only print the URL
  --port N      Also PORT. Default: the one that it had last time, or a free one
  --host H      Also HOST. Default 127.0.0.1; 0.0.0.0 lets other machines connect
  --data-dir D  Also ENTIFORM_DATA_DIR. Each project's history is kept in a folder under it

${ENVIRONMENT_HELP}`;

export async function run(args: string[], installation: Installation): Promise<0> {
  const { values, positionals } = parseArguments(args, {
    ...SERVER_OPTIONS,
    'no-browser': { type: 'boolean' },
  });
  const [path = '.', extra] = positionals;
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  const config = serverConfig(values);
  const setUp = await setUpProject(path);
  await tellWhatWasFound(setUp);
  const { project, diagram } = setUp;
  const file = pathFrom('.', project.diagram);

  const identity = createHash('sha256').update(await followLinks(project.diagram));
  const dataDir = join(config.dataDir, 'projects', identity.digest('hex').slice(0, 16));
  // On the same port and link, a tab that was left open carries on.
  const linkFile = join(dataDir, 'link');
  const last = URL.parse((await existingText(linkFile)) ?? '');
  const anyPort = values.port === undefined && !process.env.PORT;
  const stopping = stopAsked();
  const server = await startServer({
    ...config,
    ...installation,
    dataDir,
    anyPort,
    port: anyPort ? Number(last?.port ?? 0) : config.port,
    project: {
      project,
      diagram,
      key: last ? { id: last.pathname.slice('/d/'.length), token: last.hash.slice(1) } : undefined,
      onStatus: statusTeller(),
    },
  }).catch((error: unknown) => {
    const holder = /in use by (Entiform process \d+)/.exec(String(error))?.[1];
    throw holder && last ? new InputError(`${file} is already open in ${holder}, at ${last.href}`) : error;
  });
  try {
    const url = `${server.url}/d/${server.projectKey?.id}#${server.projectKey?.token}`;
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await writeWhole(linkFile, url);
    console.log(url);
    say(
      `Edits are saved to ${file}. This link can write your code: give others one from Share. Ctrl-C stops it.`,
    );
    if (!values['no-browser'])
      await openInBrowser(url).catch(() => say('No browser could be started. Open the link in one.'));
    await stopping;
  } finally {
    await server.stop();
  }
  return 0;
}

async function tellWhatWasFound({ project, diagram, report, otherClasses }: SetUp): Promise<void> {
  const classes = project.classes === undefined ? undefined : pathFrom('.', project.classes);
  if (report && classes !== undefined) {
    const { target } = diagram.settings;
    const version = (await readManifest(classes))?.ormVersions[target];
    const orm = [TARGETS[target].title, version ?? []].flat().join(' ');
    if (diagram.entities.length === 0)
      say(
        `Found no entity classes, so the diagram is blank. Write to code puts ${orm} classes in ${classes}.`,
      );
    else {
      say(`Found ${orm}, with entity classes in ${classes}.`);
      // Most of a source folder is no entity, and that is no news.
      reportImport(
        { diagram, report: report.filter(({ problem, unreadKind }) => problem && !unreadKind) },
        false,
      );
    }
  }
  for (const other of otherClasses ?? [])
    say(
      `${pathFrom('.', other)} has entity classes too. Run entiform open in its package for a diagram of them.`,
    );
  const written = [report ? project.diagram : [], otherClasses ? join(project.root, CONFIG_FILE) : []].flat();
  if (written.length > 0) say(`Wrote ${written.map((each) => pathFrom('.', each)).join(' and ')}.`);
  if (otherClasses) say('To have git merge the diagram element by element, see: entiform merge --help');
}

/** The browser may be closed, so what stands in the way is said here too, once. */
function statusTeller(): (status: ProjectStatus) => void {
  let told: (string | false | undefined)[] = [];
  return ({ fileProblem, classesProblem, conflicts }) => {
    const messages = [
      fileProblem && `${fileProblem} Edits wait until that is mended.`,
      classesProblem,
      conflicts.length > 0 &&
        `The code and the canvas differ in ${counted(conflicts.length, 'place')}. Choose in the editor.`,
    ];
    for (const message of messages) if (message && !told.includes(message)) say(message);
    told = messages;
  };
}
