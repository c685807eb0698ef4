import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { map, printDdl, TARGET_IDS } from '@entiform/core';
import { expect, onTestFinished, test } from 'vitest';
import { comparable } from '../import/comparable';
import { folderOf, useDatabase } from '../import/harness';
import { mikroormSchemas } from '../import/mikroorm-schemas';
import { synchronize } from '../import/synchronize';
import { classesIn, proveUpdates, read } from './prove-updates';

const [SEED, RUNS] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 30)];
const database = useDatabase();

test.each(TARGET_IDS)(
  'random edits are written into hand-written %s classes, which the ORM then reads as we do',
  async (orm) => {
    const folder = fileURLToPath(new URL(`fixtures/${orm}`, import.meta.url));
    let files = await classesIn(folder);
    let made = 0;
    for await (const { edit, faults, left, before, after } of proveUpdates(folder, files, SEED, RUNS)) {
      expect(faults, edit).toEqual([]);
      made += Number(left.length === 0 && [...after].some(([path, text]) => text !== before.get(path)));
      files = left.length === 0 ? after : before;
    }
    expect(made).toBeGreaterThan(RUNS * 0.8);

    const written = folderOf(Object.fromEntries(files));
    onTestFinished(() => rmSync(written, { recursive: true }));
    const [sql] = orm === 'mikroorm' ? await mikroormSchemas('7', [written]) : [];
    if (sql instanceof Error) throw sql;
    const theirs = sql ? await database.catalogAfter(sql) : (await synchronize(written)).lines;
    expect(comparable(await database.catalogAfter(printDdl(map(await read(files)).schema)))).toEqual(
      comparable(theirs),
    );
  },
  600_000,
);
