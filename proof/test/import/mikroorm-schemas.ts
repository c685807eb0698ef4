import { fork } from 'node:child_process';
import { join } from 'node:path';
import { nodeFor } from '../harness/node';

/** The DDL that the real MikroORM writes for the entities under each folder, or why it would not. */
export function mikroormSchemas(major: string, folders: string[]): Promise<(string | Error)[]> {
  const worker = fork(join(import.meta.dirname, 'mikroorm-worker.ts'), [major, ...folders], {
    execPath: major === '6' ? process.execPath : nodeFor('mikroorm'),
    execArgv: ['--import', 'tsx'],
  });
  return new Promise((resolve, reject) => {
    worker.once('message', (results: { sql?: string; error?: string }[]) =>
      resolve(results.map(({ sql, error }) => sql ?? new Error(error))),
    );
    worker.once('exit', (code) => reject(new Error(`MikroORM ${major} ended with code ${code}.`)));
  });
}
