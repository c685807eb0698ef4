import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compile, printDdl } from '@entiform/core';
import { importFiles } from '@entiform/import';
import { embeddedDatabase, withClient, withDatabase } from '@entiform/postgres';
import { Sandboxes } from '@entiform/sandbox';
import { generateSchema } from './generate-schema';
import { machine } from './machine';
import { median } from './median';

// Usage: pnpm bench apply [--rounds N] [--file schema.sql]
// Times a first Apply of 1,000 tables against sending their DDL, as one query, to an empty database of the same
// cluster. Apply's time includes compiling the diagram and making the role and the database; the other's does not.

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, file: { type: 'string' } },
});
const bytes = values.file ? readFileSync(values.file) : Buffer.from(generateSchema(1000));
const { diagram } = await importFiles([{ path: 'schema.sql', bytes }]);
const ddl = printDdl(compile(diagram).schema);
const cluster = embeddedDatabase({ kind: 'disposable' });

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function plain(): Promise<number> {
  const url = await cluster.url();
  return withClient(url, async (admin) => {
    await admin.query('CREATE DATABASE plain TEMPLATE template0');
    const time = await withClient(withDatabase(url, 'plain'), (client) => seconds(() => client.query(ddl)));
    await admin.query('DROP DATABASE plain');
    return time;
  });
}

async function applied(): Promise<number> {
  const sandbox = new Sandboxes(cluster.url).get('bench');
  // As a request brings it: a copy, of which nothing has been worked out yet.
  const sent = structuredClone(diagram);
  const time = await seconds(async () => {
    const result = await sandbox.apply(sent);
    if (result.outcome !== 'applied') throw new Error(JSON.stringify(result));
  });
  await sandbox.drop();
  return time;
}

try {
  console.log(machine());
  const ratios: number[] = [];
  for (let round = 1; round <= Number(values.rounds); round++) {
    const [theirs, ours] = [await plain(), await applied()];
    ratios.push(ours / theirs);
    console.log(`The DDL alone ${theirs.toFixed(2)} s; Apply ${ours.toFixed(2)} s`);
  }
  console.log(`Median ratio: ${median(ratios).toFixed(2)}`);
} finally {
  await cluster.stop();
}
