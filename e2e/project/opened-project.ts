import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inRoot } from '../../scripts/build/root';
import { test as base } from '../support/fixtures';
import { ServerProcess } from '../support/server-process';

/** A copy of a NestJS project, with its dependencies, in which `entiform open` runs. */
class OpenedProject {
  readonly root = mkdtempSync(join(tmpdir(), 'entiform-project-'));
  readonly command = new ServerProcess({}, ['open', this.root, '--no-browser']);

  constructor() {
    cpSync(inRoot('e2e/project/fixtures/library'), this.root, { recursive: true });
    symlinkSync(inRoot('proof/node_modules'), join(this.root, 'node_modules'), 'junction');
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), 'utf8');
  }

  /** Saves as an IDE does, by renaming another file over it. */
  edit(path: string, from: string, to: string): void {
    const file = join(this.root, path);
    writeFileSync(`${file}~`, this.read(path).replace(from, to));
    renameSync(`${file}~`, file);
  }
}

export const test = base.extend<{ project: OpenedProject }>({
  // No `entiform serve` is needed.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  baseURL: ({}, provide) => provide(undefined),
  project: async ({ page }, provide) => {
    const project = new OpenedProject();
    try {
      await page.goto((await project.command.start()).url);
      await provide(project);
      await page.close();
    } finally {
      await project.command.remove();
      rmSync(project.root, { recursive: true });
    }
  },
});
