import 'reflect-metadata';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withTestDatabase } from '@entiform/postgres/testing';
import { prove } from './prove';
import type { Job } from './run';

const { orm, suite, args, only }: Job = JSON.parse(process.argv[2]);
const subjects = await (await import(suite)).subjects(...args);
const cache = join(import.meta.dirname, '../../.cache');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, `${orm}-`));
const chosen = subjects.filter(({ name }: { name: string }) => new RegExp(only ?? '').test(name));
const verdicts = await withTestDatabase((client, url) => prove(chosen, { orm, client, url, folder }));
// The generated files of a failed run stay, to be read.
if (verdicts.every(({ failures }, at) => failures.length === 0 || chosen[at].failsWith))
  rmSync(folder, { recursive: true });
process.send!({ verdicts, folder }, () => process.exit());
