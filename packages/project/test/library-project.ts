import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseDiagramFile, serializeDiagram, type Diagram } from '@entiform/core';
import { onTestFinished } from 'vitest';

export const FILE = 'library.entiform.json';
export const BOOK = 'src/book.entity.ts';

export function typeormClass(name: string, body = '', imports = ''): string {
  return `import { Column, Entity, Index, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
${imports}
@Entity()
export class ${name} {
  @PrimaryGeneratedColumn()
  id: number;
${body}}
`;
}

export const LIBRARY = {
  'package.json': '{ "name": "@acme/library", "dependencies": { "typeorm": "^0.3.20" } }',
  'src/author.entity.ts': typeormClass('Author', '\n  @Column()\n  fullName: string;\n'),
  [BOOK]: typeormClass('Book', '\n  @Column({ length: 200 })\n  title: string;\n'),
};

/** A folder with these files, until the test ends. */
export function projectFolder(files: Record<string, string> = LIBRARY) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'entiform-project-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 20 }));
  const at = (path: string) => join(root, path);
  const read = (path: string) => readFileSync(at(path), 'utf8');
  const write = (path: string, text: string) => {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), text);
  };
  for (const [path, text] of Object.entries(files)) write(path, text);
  const diagram = () => parseDiagramFile(read(FILE));
  return {
    root,
    at,
    read,
    write,
    diagram,
    replace: (path: string, from: string | RegExp, to: string) => write(path, read(path).replace(from, to)),
    design: (change: (diagram: Diagram) => Diagram) => write(FILE, serializeDiagram(change(diagram()))),
  };
}

export function entityNamed({ entities }: Diagram, name: string) {
  return entities.find((each) => each.name === name)!;
}

export function membersOf(diagram: Diagram, name: string): string[] {
  return entityNamed(diagram, name).members.map((member) => member.name);
}
