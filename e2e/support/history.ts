import { expect, type Locator } from '@playwright/test';
import type { EditorPage } from './editor-page';

export class HistoryPanel {
  readonly root: Locator;
  readonly changes: Locator;

  constructor(readonly editor: EditorPage) {
    this.root = editor.page.getByRole('region', { name: 'History' });
    this.changes = this.root.getByRole('group', { name: 'List of changes' }).getByRole('button');
  }

  version(name: string): Locator {
    return this.root
      .getByRole('group', { name: 'Versions' })
      .getByRole('button', { name: new RegExp(`^${name}`) });
  }

  async save(name: string): Promise<void> {
    await this.editor.panel('History');
    await this.root.getByLabel('Name of a new version').fill(name);
    await this.root.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(this.version(name)).toBeVisible();
  }

  /** Presses the segments with these names, in turn: a tab, then a format. */
  async show(...names: string[]): Promise<void> {
    for (const name of names) await this.root.getByRole('radio', { name }).click();
  }
}
