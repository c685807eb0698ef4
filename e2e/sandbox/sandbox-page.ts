import { expect, type Locator, type Page } from '@playwright/test';
import { EditorPage } from '../support/editor-page';
import { enterText } from '../support/gestures';

/** Starting the cluster and filling it can take a while on a busy machine. */
const BUILT = { timeout: 90_000 };

export class SandboxPage {
  readonly root: Locator;
  readonly state: Locator;
  readonly migration: Locator;
  readonly result: Locator;
  readonly planNodes: Locator;
  #values = 0;

  constructor(readonly page: Page) {
    this.root = page.getByRole('region', { name: 'Sandbox', exact: true });
    this.state = this.root.getByRole('status', { name: 'Sandbox state' });
    this.migration = this.root.getByRole('status', { name: 'Migration' });
    this.result = this.root.getByRole('region', { name: 'Result' });
    this.planNodes = this.result.locator('.plan-node > summary');
  }

  async open(): Promise<void> {
    await new EditorPage(this.page).panel('Sandbox');
  }

  async tab(name: 'Query' | 'Test data' | 'Try a row'): Promise<void> {
    await this.root.getByRole('radio', { name }).click();
  }

  async press(name: string): Promise<void> {
    await this.root.getByRole('button', { name, exact: true }).click();
  }

  async apply(): Promise<void> {
    await this.press('Apply');
    await expect(this.state).toHaveText('Up to date, with no test data', BUILT);
  }

  async fill(): Promise<void> {
    await this.press('Fill');
    await expect(this.state).toHaveText(/^Up to date, with [\d,]+ rows/, BUILT);
  }

  /** Replaces the console's text. */
  async type(sql: string): Promise<void> {
    await this.root.locator('.view-lines').click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await enterText(this.page, sql);
  }

  /** Picks a saved query, or a table and one of its starters. */
  async pick(...path: string[]): Promise<void> {
    await this.press('Queries');
    await new EditorPage(this.page).pick(...path);
  }

  async run(): Promise<void> {
    await this.press('Run');
  }

  /** The one value of a query. Its column gets a new name each time, so that an earlier result is not taken for it. */
  async value(sql: string): Promise<string> {
    const name = `value_${++this.#values}`;
    await this.type(`SELECT (${sql}) AS ${name}`);
    await this.run();
    await expect(this.result.getByRole('columnheader')).toHaveText(name);
    return this.result.getByRole('cell').innerText();
  }

  /** With real times and rows. */
  async explain(): Promise<void> {
    await this.press('Analyze');
    await expect(this.planNodes.first()).toBeVisible();
  }
}
