import type { Diagram } from '../../packages/core/src';
import { expect, type Locator, type Page } from '@playwright/test';

export class HomePage {
  constructor(readonly page: Page) {}

  async open(): Promise<void> {
    await this.page.goto('/');
  }

  async startBlank(): Promise<void> {
    await this.#start('Blank diagram');
  }

  async startExample(title: string): Promise<void> {
    await this.#start(title);
    await expect(this.page.locator('.box, .map-layer').first()).toBeVisible();
  }

  /** Opens the import dialog. */
  async startImport(): Promise<void> {
    await this.open();
    await this.page.getByRole('button', { name: /^Import/ }).click();
  }

  /** For a test that needs a diagram to start from: it is stored through the API, and opened by its owner's link. */
  async startWith(diagram: Diagram): Promise<void> {
    const response = await this.page.request.post('/api/diagrams', { data: { diagram } });
    await expect(response).toBeOK();
    const { id, token } = (await response.json()) as { id: string; token: string };
    await this.page.goto(`/d/${id}#${token}`);
    await expect(this.page.locator('.box, .map-layer').first()).toBeVisible();
    await expect(this.page.getByText('Laying out the diagram…')).toBeHidden();
  }

  /** A line of "My diagrams". */
  diagram(name: string): Locator {
    return this.page
      .getByRole('region', { name: 'My diagrams' })
      .getByRole('listitem')
      .filter({ has: this.page.getByText(name, { exact: true }) });
  }

  async #start(name: string): Promise<void> {
    await this.open();
    await this.page.getByRole('button', { name }).click();
    await expect(this.page.getByRole('region', { name: 'Canvas' })).toBeVisible();
  }
}
