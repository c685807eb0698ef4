import 'reflect-metadata';
import { rmSync } from 'node:fs';
import { withTestDatabase } from '@entiform/postgres/testing';
import { folderFor } from './editions';
import { prove } from './prove';
import type { Job } from './run';

const { orm, major, suite, args, only }: Job = JSON.parse(process.argv[2]);
const subjects = await (await import(suite)).subjects(...args);
const folder = folderFor({ orm, major });
const chosen = subjects.filter(({ name }: { name: string }) => new RegExp(only ?? '').test(name));
const verdicts = await withTestDatabase((client, url) => prove(chosen, { orm, major, client, url, folder }));
// The generated files of a failed run stay, to be read.
if (verdicts.every(({ failures }, at) => failures.length === 0 || chosen[at].failsWith))
  rmSync(folder, { recursive: true });
process.send!({ verdicts, folder }, () => process.exit());
