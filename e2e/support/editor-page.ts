import type { Diagram } from '../../packages/core/src';
import { expect, type Locator, type Page } from '@playwright/test';
import { Canvas } from './canvas';
import { Inspector } from './inspector';
import { downloaded, replaceText } from './gestures';

type PanelName = 'Code' | 'Sandbox' | 'Problems' | 'Comments' | 'History';

export interface Downloaded {
  name: string;
  bytes: Buffer;
  text: string;
}

export class EditorPage {
  readonly canvas: Canvas;
  readonly inspector: Inspector;
  readonly outline: Locator;
  readonly saveState: Locator;
  /** The lines that the code pane has in view. */
  readonly code: Locator;

  constructor(readonly page: Page) {
    this.canvas = new Canvas(page);
    this.inspector = new Inspector(page);
    this.outline = page.getByRole('navigation', { name: 'Outline' });
    this.saveState = page.getByRole('status', { name: 'Save state' });
    this.code = page.getByRole('region', { name: 'Code' }).locator('.view-lines');
  }

  async expectSaved(): Promise<void> {
    await expect(this.saveState).toHaveText('Saved');
  }

  /** What reads typed lines is fetched a moment after the first screen, and the server must be up until then. */
  async expectReadyToType(): Promise<void> {
    await this.page.waitForFunction(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.includes('/field-lines-')),
    );
  }

  /** Opens a bottom panel, if it is not open. */
  async panel(name: PanelName): Promise<Locator> {
    const tab = this.page
      .getByRole('group', { name: 'Panels' })
      .getByRole('button', { name: new RegExp(`^${name}`) });
    if ((await tab.getAttribute('aria-pressed')) !== 'true') await tab.click();
    return this.page.getByRole('region', { name, exact: true });
  }

  async showCode(language: 'TypeORM' | 'MikroORM' | 'SQL'): Promise<void> {
    await (await this.panel('Code')).getByRole('radio', { name: language }).click();
  }

  async view(mode: 'Entities' | 'Tables'): Promise<void> {
    await this.page.getByRole('radio', { name: mode }).click();
  }

  /** Runs the best match in the command palette. */
  async command(search: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+k');
    await replaceText(this.page.getByRole('combobox', { name: 'Command palette' }), search);
    await expect(
      this.page.getByRole('option', { selected: true }).and(this.page.locator('[cmdk-item]')),
    ).toContainText(search, { ignoreCase: true });
    await this.page.keyboard.press('Enter');
    await expect(this.page.getByRole('dialog', { name: 'Command palette' })).toBeHidden();
  }

  /** Picks from the open menu, through its submenus. */
  async pick(...path: string[]): Promise<void> {
    for (const name of path) {
      const [item, option] = [
        this.page.getByRole('menuitem', { name, exact: true }),
        this.page.getByRole('menuitemcheckbox', { name, exact: true }),
      ];
      await item.or(option).click();
    }
  }

  async shareLink(kind: 'Edit' | 'View'): Promise<string> {
    await this.page.getByRole('button', { name: 'Share', exact: true }).click();
    const link = await this.page.getByRole('textbox', { name: `${kind} link` }).inputValue();
    await this.page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
    return link;
  }

  async download(start: () => Promise<unknown>): Promise<Downloaded> {
    const { name, bytes } = await downloaded(this.page, start);
    return { name, bytes, text: bytes.toString() };
  }

  /** @param format Part of an entry of the Export menu: `TypeORM`, `DDL`, `SVG`. */
  export(format: string): Promise<Downloaded> {
    return this.download(async () => {
      await this.page.getByRole('button', { name: 'Export', exact: true }).click();
      await this.page.getByRole('menuitem', { name: format }).click();
    });
  }

  async ddl(): Promise<string> {
    return (await this.export('DDL')).text;
  }

  async diagram(): Promise<Diagram> {
    return JSON.parse((await this.export('diagram file')).text) as Diagram;
  }
}
