import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { applyEdits, exportOrm, parseDiagramFile, serializeDiagram } from '@entiform/core';
import { field } from '@entiform/core/builder';
import { importFiles } from '@entiform/import';
import { chromium, type Page } from '@playwright/test';
import findBrowser from '../e2e/support/browser';
import { EditorPage } from '../e2e/support/editor-page';
import build from '../e2e/support/server-build';
import { ServerProcess } from '../e2e/support/server-process';
import { inBuild } from '../scripts/build/root';
import { generateSchema } from './generate-schema';
import { machine } from './machine';
import { median } from './median';
import { painted } from './probes';

// Usage: pnpm bench project [number of entities] [rounds]
// Times `entiform open` on a generated TypeORM project, from outside: by the wall clock, with a real browser.

const ROUNDS = Number(process.argv[3] ?? 5);
/** A person looks at the diagram before editing a class, and between two saves. */
const PAUSE_MS = 3000;

const root = mkdtempSync(join(tmpdir(), 'entiform-bench-'));
const diagramFile = join(root, 'bench.entiform.json');

/** Each entity has a method of its own and a service beside it. Returns the first one's name and file. */
async function writeProject(entities: number): Promise<{ name: string; file: string }> {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  write('package.json', JSON.stringify({ name: 'bench', dependencies: { typeorm: '^1.0.0' } }));
  const { diagram } = await importFiles([
    { path: 'schema.sql', bytes: Buffer.from(generateSchema(entities)) },
  ]);
  const classes = exportOrm(diagram, 'typeorm').flatMap(({ path, content }) => {
    const name = /^export class (\w+)/m.exec(content)?.[1];
    if (name === undefined) return [];
    const stem = path.replace(/\.ts$/, '');
    const method = (at: number): string =>
      `  label${at}(item: ${name}): string {\n    return \`${at} \${item.id}\`;\n  }\n`;
    write(`src/entities/${path}`, content.replace(/}\n$/, `\n${method(0)}}\n`));
    write(
      `src/services/${stem}.service.ts`,
      `import { ${name} } from '../entities/${stem}.js';\n\nexport class ${name}Service {\n${Array.from({ length: 20 }, (_, at) => method(at)).join('\n')}}\n`,
    );
    return { name, file: join(root, 'src/entities', path) };
  });
  if (classes.length !== entities || !classes[0]) throw new Error(`${classes.length} classes were written.`);
  return classes[0];
}

const figures: Record<string, number[]> = {};

async function time(name: string, work: () => unknown): Promise<void> {
  const start = performance.now();
  await work();
  (figures[name] ??= []).push(Math.round(performance.now() - start));
}

async function rowPainted(page: Page, name: string): Promise<void> {
  await page.waitForFunction(
    (text) => Array.from(document.querySelectorAll('.row-name')).some((row) => row.textContent === text),
    name,
  );
}

build();
await findBrowser();
const { name, file } = await writeProject(Number(process.argv[2] ?? 200));
const command = new ServerProcess({}, ['open', root, '--no-browser']);
const browser = await chromium.launch({ executablePath: process.env.ENTIFORM_BROWSER });
try {
  // Each has an empty cache, and no copy of the diagram.
  const open = async (figure: string): Promise<EditorPage> => {
    const page = await browser.newPage({ viewport: { width: 1600, height: 900 }, serviceWorkers: 'block' });
    await time(figure, async () => {
      await page.goto((await command.start()).url, { waitUntil: 'commit' });
      await painted(page);
    });
    return new EditorPage(page);
  };
  const close = async (editor: EditorPage): Promise<void> => {
    await editor.expectSaved();
    await editor.page.close();
    await command.stop('SIGINT');
  };
  await close(await open('First open, to painted'));

  for (let round = 0; round < ROUNDS; round++) {
    const editor = await open('Second open, to painted');
    const { page } = editor;
    await editor.command(name);
    for (const save of ['first', 'next']) {
      await sleep(PAUSE_MS);
      const property = `${save}${round}`;
      await time(`A saved class, to the canvas, ${save} time`, async () => {
        const column = `\n  @Column({ type: 'text' })\n  ${property}!: string;\n\n  label0`;
        writeFileSync(file, readFileSync(file, 'utf8').replace('\n  label0', column));
        await rowPainted(page, property);
      });
    }
    await editor.canvas.addFields(name, [`drawn${round} text`]);
    await editor.expectSaved();
    const dialog = page.getByRole('dialog');
    await time('Write to code, to the list of files', async () => {
      await page.getByRole('button', { name: 'Write to code' }).click();
      await page.waitForFunction(() => document.querySelector('.code-changes'));
    });
    await dialog.getByText(`drawn${round}`).first().waitFor();
    await sleep(PAUSE_MS);
    await time('Write to code, to written', async () => {
      await dialog.getByRole('button', { name: 'Write 1 file' }).click();
      await page.waitForFunction(() =>
        document.querySelector('.dialog')?.textContent?.includes('Wrote 1 file'),
      );
    });
    await dialog.getByRole('button', { name: 'Done' }).click();
    await close(editor);

    const design = parseDiagramFile(readFileSync(diagramFile, 'utf8'));
    const parent = design.entities.find((entity) => entity.name === name)?.id;
    const element = field(`typed${round}`, 'text');
    writeFileSync(
      diagramFile,
      serializeDiagram(applyEdits(design, [{ op: 'add', list: 'members', parent, element }])),
    );
    await time('entiform export, the whole process', () =>
      execFileSync(process.execPath, [inBuild('cli', 'main.js'), 'export'], { cwd: root, stdio: 'pipe' }),
    );
    for (const property of [`drawn${round}`, element.name])
      if (!readFileSync(file, 'utf8').includes(property)) throw new Error(`${property} was not written.`);
  }
  console.log(`${machine()}, Chromium ${browser.version()}; times in ms`);
  console.table(
    Object.fromEntries(
      Object.entries(figures).map(([figure, times]) => [
        figure,
        { median: median(times), all: times.join(' ') },
      ]),
    ),
  );
} finally {
  await browser.close();
  await command.remove();
  rmSync(root, { recursive: true });
}
