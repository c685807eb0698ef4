import { expect, type Locator, type Page } from '@playwright/test';

export type Files = Record<string, string | Uint8Array>;

export class ImportDialog {
  readonly root: Locator;
  readonly summary: Locator;

  constructor(readonly page: Page) {
    this.root = page.getByRole('dialog', { name: /^Import/ });
    this.summary = this.root.getByRole('status');
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  async paste(text: string): Promise<void> {
    await this.root.getByRole('textbox', { name: 'Text to import' }).fill(text);
    await this.button('Preview').click();
  }

  async choose(files: Files): Promise<void> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.button('Choose files').click(),
    ]);
    await chooser.setFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
    );
  }

  async chooseFolder(path: string): Promise<void> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.button('Choose a folder').click(),
    ]);
    await chooser.setFiles(path);
  }

  /** Drags files or folders from the disk onto the middle of the page, as the operating system would. */
  async drop(...files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', {
        type,
        x: 600,
        y: 300,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    }
  }

  /** The lines under one of the preview's tabs. */
  async lines(tab: string): Promise<Locator> {
    await this.root.getByRole('radio', { name: new RegExp(`^${tab}`) }).click();
    return this.root.getByRole('group', { name: tab }).getByRole('listitem');
  }

  async confirm(): Promise<void> {
    await this.button('Import').click();
    await expect(this.root).toBeHidden();
  }
}
