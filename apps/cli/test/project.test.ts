import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createApiClient } from '@entiform/api';
import { applyEdits, type Diagram } from '@entiform/core';
import { entity, field, id } from '@entiform/core/builder';
import { setUpProject } from '@entiform/project';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { DiagramFile } from '../../../packages/project/src/open/diagram-file';
import {
  BOOK,
  entityNamed,
  FILE,
  LIBRARY,
  membersOf,
  projectFolder,
  typeormClass,
} from '../../../packages/project/test/library-project';
import { ServeProcess } from '../../../scripts/serve-process';
import { buildCli, ENV, privateFolder, run } from './built-cli';

let main: string;
beforeAll(() => {
  main = buildCli('project');
});

const GIT_ENV = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
type Change = (diagram: Diagram) => Diagram;

async function repository(files?: Record<string, string>) {
  const folder = projectFolder(files);
  const { project } = await setUpProject(folder.root);
  const options = { cwd: folder.root, env: GIT_ENV, encoding: 'utf8' } as const;
  const git = (...args: string[]) => execFileSync('git', args, { ...options, stdio: 'pipe' });
  git('init', '-b', 'main');
  for (const key of ['name', 'email']) git('config', `user.${key}`, 'test');
  git('add', '.');
  git('commit', '-m', 'Start');
  /** Makes each change on a branch of its own, saved as the editor saves it, and merges the two. */
  const merge = async (...changes: [Change, Change]) => {
    git('reset', '--hard');
    for (const [at, change] of changes.entries()) {
      git('checkout', '-B', `branch${at}`, 'main');
      const file = new DiagramFile(project);
      await file.write(change(await file.read()));
      git('commit', '-am', `Change ${at}`);
    }
    return spawnSync('git', ['merge', '--no-edit', 'branch0'], options);
  };
  const entiform = (line: string, cwd = '.') => run(main, line.split(' '), { cwd: folder.at(cwd) });
  return { ...folder, git, merge, entiform };
}

const addField =
  (to: string, name: string, type = 'text'): Change =>
  (diagram) =>
    applyEdits(diagram, [
      {
        op: 'add',
        list: 'members',
        parent: entityNamed(diagram, to).id,
        element: { ...field(name, type), id: name + type },
      },
    ]);

test('in a project the commands need no arguments, from any of its folders', async () => {
  const { entiform, design, replace, read, diagram, git } = await repository();
  expect(git('ls-files').split('\n')).toEqual(['entiform.config.json', FILE, ...Object.keys(LIBRARY), '']);
  expect(entiform('check', 'src')).toMatchObject({ status: 0, stderr: '0 errors, 0 warnings.\n' });
  design(addField('Book', 'isbn'));
  replace('src/author.entity.ts', 'fullName', 'penName');
  expect(entiform('export --check')).toMatchObject({
    status: 1,
    stderr: `${FILE}: Out of date.\n${BOOK}: Out of date.\n`,
  });
  expect(entiform('export')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('src: 1 file changed.'),
  });
  expect([read(BOOK), membersOf(diagram(), 'Author')]).toEqual([
    expect.stringContaining('isbn'),
    ['id', 'penName'],
  ]);
  expect(entiform('migrate').stdout).toMatch(/RENAME COLUMN "fullName" TO "penName"/);
  replace(BOOK, 'title', 'heading');
  expect(entiform('import')).toMatchObject({ status: 0, stderr: `${FILE}: Updated from the classes.\n` });
  expect(entiform('export --to sql').stdout).toContain('heading varchar(200)');
});

test('migrate --next writes into the project, and a clone goes on from there', async () => {
  const { entiform, replace, read, git, write } = await repository();
  expect(entiform('migrate --next --name start', 'src').stderr).toMatch(
    /empty database.*\nWrote migrations\/\d{13}-start\.ts/,
  );
  git('add', '.');
  git('commit', '-m', 'Migrate');
  git('clone', '.', 'clone');
  expect(entiform('migrate --next', 'clone')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('up to date'),
  });
  replace(`clone/${BOOK}`, /@Column.*\n.*title.*/, '@Column()\n  pages: number;');
  expect(entiform('migrate --next', 'clone')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--backfill "book.pages=[^]*book.title are deleted/),
  });
  const { stderr } = entiform('migrate --next --allow-data-loss --backfill book.pages=0', 'clone');
  expect(read(`clone/${/Wrote (src\S+ts)/.exec(stderr)?.[1]}`)).toContain('DROP COLUMN title');

  write('src/migrations/1000000000000-Fill.ts', 'export class Fill1000000000000 { up(runner) { if (1); } }');
  expect(entiform('migrate --next')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--next --trust'),
  });
  expect(entiform('migrate --next --trust').stderr).toContain('Wrote library.migrated.txt');
});

test('branches that add different entities, or fields to different entities, merge in plain git as a rule', async () => {
  const names = Array.from({ length: 30 }, (_, at) => `Thing${at}`);
  const { merge, diagram, design, git } = await repository({
    ...LIBRARY,
    ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, typeormClass(name)])),
  });
  design((old) => ({
    ...old,
    layout: Object.fromEntries(old.entities.map(({ id }, x) => [id, { x, y: 0 }])),
  }));
  git('commit', '-am', 'Lay out');
  expect(await merge(addField('Author', 'born'), addField('Book', 'isbn'))).toMatchObject({ status: 0 });

  let state = 1;
  const letter = () => 'abcdefghijklmnopqrstuvwxyz234567'.charAt((state = (state * 48271) % 0x7fffffff) % 32);
  const addEntity =
    (name: string): Change =>
    (old) => {
      const added = entity(name, [id()], { id: Array.from({ length: 10 }, letter).join('') });
      return {
        ...old,
        entities: [...old.entities, added],
        layout: { ...old.layout, [added.id]: { x: 1, y: 1 } },
      };
    };
  let clean = 0;
  for (let round = 0; round < 30; round++) {
    if ((await merge(addEntity('Shelf'), addEntity('Loan'))).status !== 0) continue;
    expect(['Shelf', 'Loan'].map((name) => membersOf(diagram(), name))).toEqual([['id'], ['id']]);
    clean++;
  }
  expect(clean).toBeGreaterThanOrEqual(25);
});

test('the merge driver takes the rest, and marks a real conflict', async () => {
  const { merge, diagram, git, entiform, write } = await repository();
  const bothAtTheEnd = [addField('Book', 'isbn'), addField('Book', 'pages')] as const;
  expect(await merge(...bothAtTheEnd)).toMatchObject({ status: 1 });
  const [, attribute, driver] = /echo '(.*)' >>.*\n.*driver 'entiform (.*)'/.exec(
    entiform('merge --help').stdout,
  )!;
  write('.git/info/attributes', `${attribute}\n`);
  git('config', 'merge.entiform.driver', `"${process.execPath}" "${main}" ${driver}`);
  expect(await merge(...bothAtTheEnd)).toMatchObject({ status: 0 });
  expect(membersOf(diagram(), 'Book')).toEqual(['id', 'title', 'pages', 'isbn']);

  expect(await merge(addField('Book', 'isbn', 'text'), addField('Book', 'isbn', 'bigint'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${FILE}: Book.isbn: ours, type: bigint; theirs, type: text`),
  });
  expect(entiform('open --no-browser')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^library.entiform.json:\d+:1: The file has an unresolved merge conflict.\n$/,
    ),
  });
});

test('two projects are open beside a server, on one data folder, and no code of theirs runs', async () => {
  const env = { ...ENV, REDIS_URL: '', ENTIFORM_DATA_DIR: privateFolder() };
  const ran = "import { writeFileSync } from 'node:fs';\nwriteFileSync(`${import.meta.dirname}/ran`, '');\n";
  const [library, empty] = [
    projectFolder({ ...LIBRARY, 'src/shelf.ts': typeormClass('Shelf', '', ran) }),
    projectFolder({}),
  ];
  const commands = [['serve'], ...[library, empty].map(({ root }) => ['open', root, '--no-browser'])].map(
    (args) => new ServeProcess(main, env, args),
  );
  onTestFinished(async () => void (await Promise.all(commands.map((each) => each.stop()))));
  const [, first, second] = await Promise.all(commands.map((each) => each.start()));
  const entitiesAt = async (link: string) => {
    const [, origin, id, token] = /^(http:.*)\/d\/(\w+)#(.+)$/.exec(link)!;
    const { diagram } = await createApiClient({ origin })('getContent', { key: { id: id!, token: token! } });
    return diagram.entities.map(({ name }) => name);
  };
  expect([await entitiesAt(first!.url), await entitiesAt(second!.url)]).toEqual([
    ['Author', 'Book', 'Shelf'],
    [],
  ]);
  expect([first!.log, second!.log]).toEqual([
    expect.stringContaining('Found TypeORM 0.3, with'),
    expect.stringContaining('the diagram is blank'),
  ]);
  expect(existsSync(library.at('src/ran'))).toBe(false);
  expect(run(main, ['open'], { cwd: library.root, env }).stderr).toBe(
    `${FILE} is already open in Entiform process ${first!.pid}, at ${first!.url}\n`,
  );

  const link = first!.url;
  expect(await first!.stop('SIGINT')).toBe(0);
  expect((await first!.start()).url).toBe(link);
});
