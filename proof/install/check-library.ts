import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inRoot } from '../../scripts/build/root';
import type { Project } from './install';
import { run } from './shell';

/** It compiles only if the types are real: `any` would leave the expected errors unused. */
const MISTAKES = `
  import { compile, emptyDiagram } from 'entiform';
  // @ts-expect-error
  emptyDiagram('d').settings.target = 'hibernate';
  // @ts-expect-error
  compile(emptyDiagram('d')).schema.tables[0]?.colums;`;

/** Type-checks the manual's example against the installed declarations, runs it, and holds it to the output shown. */
export async function checkLibrary({ folder }: Project): Promise<void> {
  const manual = await readFile(inRoot('docs/library.md'), 'utf8');
  const [example, output] = ['ts', 'text'].map(
    (kind) => new RegExp(`\`\`\`${kind}\\n(.*?)\`\`\``, 's').exec(manual)?.[1],
  );
  assert.ok(example && output, 'docs/library.md has no example with its output.');
  await writeFile(join(folder, 'example.ts'), example);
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
    'example.ts',
    'mistakes.ts',
  );
  assert.equal(await run(folder, process.execPath, 'example.js'), output);
  const resolve = "console.log(require('entiform/diagram.schema.json').title)";
  assert.equal(await run(folder, process.execPath, '--eval', resolve), 'Entiform diagram\n');
}
