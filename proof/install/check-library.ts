import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Readers from '@entiform/import';
import { embeddedDatabase, withClient } from '@entiform/postgres';
import { inRoot } from '../../scripts/build/root';
import type { Project } from './install';
import { run } from './shell';

/** It compiles only if the types are real: `any` would leave the expected errors unused. */
const MISTAKES = `
  import { compile, emptyDiagram, importFiles } from 'entiform';
  // @ts-expect-error
  emptyDiagram('d').settings.target = 'hibernate';
  // @ts-expect-error
  compile(emptyDiagram('d')).schema.tables[0]?.colums;
  // @ts-expect-error
  await importFiles([], { from: 'prisma' });
  // @ts-expect-error
  (await importFiles([])).diagram.entites;`;

/** Every reader, from text. */
const READERS = `
  import { readFileSync } from 'node:fs';
  import { emptyDiagram, exportOrm, ImportError, importFiles, mergeImported } from 'entiform';
  const text = (path: string) => ({ path, content: readFileSync(path, 'utf8') });
  const { diagram } = await importFiles([text('old.sql')]);
  for (const files of [[text('new.dbml')], [text('jpa.java')], [text('typeorm.ts')], exportOrm(diagram, 'mikroorm')]) {
    const read = await importFiles(files);
    console.log(read.format, mergeImported(emptyDiagram(''), read.diagram, read.format).entities[0]?.name);
  }
  await importFiles([]).catch((error) => console.log(error instanceof ImportError && error.code));`;

/** The compiler alone is about half of this, and the smallest parser would double that. */
const MAX_LOADED_AT_ONCE = 1_000_000;

/** Type-checks the manual's examples against the installed declarations, runs them, and holds them to the output shown. */
export async function checkLibrary({ folder }: Project): Promise<void> {
  const manual = await readFile(inRoot('docs/library.md'), 'utf8');
  const examples = Array.from(
    manual.matchAll(/```ts\n(.*?)```.*?```text\n(.*?)```/gs),
    ([, code = '', output]) => ({ code, output }),
  );
  assert.ok(examples.length > 0, 'docs/library.md has no example with its output.');
  examples.push({
    code: READERS,
    output: 'dbml Customer\njpa Customer\ntypeorm Customer\nmikroorm Customer\nempty\n',
  });
  for (const [at, { code }] of examples.entries()) await writeFile(join(folder, `example${at}.ts`), code);
  await writeFile(join(folder, 'mistakes.ts'), MISTAKES);
  const options = [
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    inRoot('node_modules/@types'),
  ];
  await run(
    folder,
    process.execPath,
    inRoot('node_modules/typescript/bin/tsc'),
    ...options,
    ...examples.map((_, at) => `example${at}.ts`),
    'mistakes.ts',
  );
  for (const [at, { output }] of examples.entries())
    assert.equal(await run(folder, process.execPath, `example${at}.js`), output);
  const entry = join(folder, 'node_modules/entiform/dist/library/library.js');
  await checkIsLight(entry);
  await checkPull(entry);
  const resolve = "console.log(require('entiform/diagram.schema.json').title)";
  assert.equal(await run(folder, process.execPath, '--eval', resolve), 'Entiform diagram\n');
}

async function checkIsLight(entry: string): Promise<void> {
  const loaded = new Set([entry]);
  let size = 0;
  for (const file of loaded) {
    const text = await readFile(file, 'utf8');
    size += text.length;
    for (const [, name = ''] of text.matchAll(/(?:from|import)\s*"(\.\/[\w-]+\.js|libpg-query)"/g)) {
      assert.notEqual(name, 'libpg-query', `${file} loads the SQL parser at once.`);
      loaded.add(join(dirname(file), name));
    }
  }
  assert.ok(size < MAX_LOADED_AT_ONCE, `Importing the library loads ${size} characters.`);
}

async function checkPull(entry: string): Promise<void> {
  const { pullSchema } = (await import(pathToFileURL(entry).href)) as Pick<typeof Readers, 'pullSchema'>;
  const cluster = embeddedDatabase({ kind: 'disposable' });
  try {
    const { diagram } = await withClient(await cluster.url(), async (client) => {
      await client.query('CREATE TABLE customer (id bigint PRIMARY KEY)');
      return pullSchema(client);
    });
    assert.equal(diagram.entities[0]?.name, 'Customer');
  } finally {
    await cluster.stop();
  }
}
