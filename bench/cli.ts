import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildParts } from '../scripts/build/parts';
import { inRoot } from '../scripts/build/root';
import { generateSchema } from './generate-schema';
import { machine } from './machine';
import { median } from './median';

// Usage: pnpm bench cli [start] [dbml] [growth] [--rounds N] [--file schema.sql]
// Times whole processes of the built command. What is compared runs in turns, and the medians are printed.

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, file: { type: 'string' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
const folder = mkdtempSync(join(tmpdir(), 'entiform-bench-'));

interface Cost {
  seconds: number;
  /** Processor time, which other programs disturb less. */
  cpu: number;
  megabytes: number;
}

const REPORT_USAGE = `data:text/javascript,import { writeSync } from 'node:fs'; process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())))`;

function timed(args: string[]): { seconds: number; report: string } {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${String(output[2])}`);
  return { seconds: (performance.now() - start) / 1000, report: String(output[3]) };
}

/** Of the processes one after another. */
function cost(...processes: string[][]): Cost {
  const total = { seconds: 0, cpu: 0, megabytes: 0 };
  for (const args of processes) {
    const { seconds, report } = timed(['--import', REPORT_USAGE, ...args]);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(report) as NodeJS.ResourceUsage;
    total.seconds += seconds;
    total.cpu += (userCPUTime + systemCPUTime) / 1e6;
    total.megabytes = Math.max(total.megabytes, maxRSS / 1024);
  }
  return total;
}

function compare(title: string, first: string[][], second: string[][]): void {
  const pairs = Array.from({ length: rounds }, () => [cost(...first), cost(...second)] as const);
  const line = (key: keyof Cost, unit: string, digits: number): string => {
    const [a, b] = [median(pairs.map(([each]) => each[key])), median(pairs.map(([, each]) => each[key]))];
    return `${a.toFixed(digits)} and ${b.toFixed(digits)} ${unit} (${(b / a).toFixed(1)}×)`;
  };
  console.log(
    `${title}: ${line('seconds', 's', 2)}, ${line('cpu', 's of processor', 2)}, ${line('megabytes', 'MB', 0)}`,
  );
}

const entiform = (line: string): string[] => [inRoot('bin/entiform.js'), ...line.split(' ')];

function start(): void {
  const pairs = Array.from({ length: 41 }, () => [timed(['-e', '0']), timed(entiform('--version'))] as const);
  const [node, ours] = [
    median(pairs.map(([each]) => each.seconds)),
    median(pairs.map(([, each]) => each.seconds)),
  ];
  console.log(
    `node -e 0 and --version: ${(node * 1000).toFixed(0)} and ${(ours * 1000).toFixed(0)} ms (${(ours / node).toFixed(2)}×)`,
  );
}

function dbml(): void {
  writeFileSync(join(folder, 'schema.sql'), values.file ? readFileSync(values.file) : generateSchema(1000));
  const theirs = `
    const { Parser, ModelExporter } = require(${JSON.stringify(createRequire(import.meta.url).resolve('@dbml/core'))});
    const model = new Parser().parse(fs.readFileSync('schema.sql', 'utf8'), 'postgres');
    fs.writeFileSync('theirs.sql', ModelExporter.export(model, 'postgres', false));`;
  writeFileSync(join(folder, 'theirs.cjs'), `const fs = require('node:fs');${theirs}`);
  compare(
    'Import then export, Entiform and @dbml/core',
    [entiform('import schema.sql -o schema.json --force'), entiform('export schema.json --to sql')],
    [['theirs.cjs']],
  );
}

/** The second version widens a column in each table, drops one, adds one, and gives each a new table that refers to it. */
function growth(): void {
  for (const size of [1000, 10_000]) {
    const script = generateSchema(size);
    const changed = script
      .replaceAll('quantity integer', 'quantity bigint, remark text')
      .replaceAll(/code varchar\(32\).*\n/g, '')
      .replaceAll(
        /^CREATE INDEX ON (\w+).*/gm,
        '$& CREATE TABLE $1_note (id bigint PRIMARY KEY REFERENCES $1);',
      );
    writeFileSync(join(folder, `${size}.sql`), script);
    writeFileSync(join(folder, 'next.sql'), changed);
    timed(entiform(`import next.sql -o ${size}-next.json`));
  }
  const lines = [
    'import N.sql -o N.json --force',
    'export N.json --to sql',
    'migrate N.json N-next.json --allow-data-loss',
  ];
  for (const line of lines) {
    const at = (size: number): string[][] => [entiform(line.replaceAll('N', String(size)))];
    compare(`${line.split(' ', 1).join()}, 1,000 and 10,000 tables`, at(1000), at(10_000));
  }
}

try {
  await buildParts(['cli'], { onlyIfStale: true });
  console.log(machine());
  for (const [name, part] of Object.entries({ start, dbml, growth }))
    if (positionals.length === 0 || positionals.includes(name)) part();
} finally {
  rmSync(folder, { recursive: true });
}
