import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import type { Project } from './install';
import { run } from './shell';

/** One for each parser, since each is loaded in a way of its own. */
const SOURCES = {
  'old.sql': 'CREATE TABLE customer (id bigint PRIMARY KEY, name text);',
  'new.dbml': 'Table customer {\n id bigint [pk]\n name text\n email text\n}',
  'jpa.java': '@Entity class Customer { @Id Long id; }',
  'typeorm.ts':
    "import { Entity, PrimaryColumn } from 'typeorm';\n@Entity() export class Customer { @PrimaryColumn() id: number; }",
};

/** Leaves the sources behind, each with its diagram: `old.sql` and `old.entiform.json`. */
export async function checkCommands({ folder, command }: Project): Promise<void> {
  assert.equal(await run(folder, command, '--version'), `${manifest.version}\n`);
  for (const [file, text] of Object.entries(SOURCES)) {
    const diagram = file.replace(/\..*/, '.entiform.json');
    await writeFile(join(folder, file), text);
    await run(folder, command, 'import', file, '-o', diagram);
    assert.match(await run(folder, command, 'export', diagram, '--to', 'sql'), /CREATE TABLE customer \(/);
  }
}
