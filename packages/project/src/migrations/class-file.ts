import { extname } from 'node:path';
import {
  printMigrationClass,
  type GeneratedFile,
  type Migration,
  type MigrationClassOptions,
} from '@entiform/core';
import type { MigrationFolder } from './folder';

/** The next migration class. It sorts after the others, though one of them be dated ahead, and is in their language. */
export async function classFile(
  { migrations }: MigrationFolder,
  { up, down }: { up: Migration; down: Migration },
  options: MigrationClassOptions,
): Promise<GeneratedFile> {
  const times = migrations.map(({ path, text }) =>
    options.orm === 'typeorm'
      ? Number(/\bclass [\w$]+(\d{13})\b/.exec(text)?.[1])
      : Date.parse(path.replace(/^\D*(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d).*/, '$1-$2-$3T$4:$5:$6Z')),
  );
  const date = new Date(
    Math.max(options.date.getTime(), ...times.filter(Boolean).map((time) => time + 1000)),
  );
  const file = printMigrationClass(up, down, { ...options, date });
  const last = migrations.findLast(({ tool }) => tool === options.orm);
  if (!last) return file;
  const path = file.path.replace(/\.ts$/, extname(last.path));
  if (path.endsWith('ts')) return { ...file, path };
  const { asJavaScript } = await import('./class-source');
  return { path, content: asJavaScript(file.content, /^export /m.test(last.text)) };
}
