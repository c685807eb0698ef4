import type { Locator, Page } from '@playwright/test';
import { replaceText } from './gestures';

/** The inspector, or one group of its controls. */
export class Inspector {
  constructor(
    readonly page: Page,
    readonly root: Locator = page.getByRole('complementary', { name: 'Inspector' }),
  ) {}

  control(label: string): Locator {
    return this.root.getByLabel(label, { exact: true }).and(this.page.locator('input, select, textarea'));
  }

  group(label: string): Inspector {
    return new Inspector(this.page, this.root.getByRole('group', { name: label, exact: true }).first());
  }

  /** Unfolds a section, if it is folded. */
  async section(title: string): Promise<Inspector> {
    const toggle = this.root.getByRole('button', { name: title, exact: true }).first();
    if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
    return this.group(title);
  }

  async fill(label: string, text: string): Promise<void> {
    await replaceText(this.control(label), text);
    await this.control(label).blur();
  }

  async choose(label: string, ...options: string[]): Promise<void> {
    for (const option of options) await this.control(label).selectOption({ label: option });
  }

  async tick(label: string, checked = true): Promise<void> {
    await this.control(label).setChecked(checked);
  }

  async press(name: string): Promise<void> {
    await this.root.getByRole('button', { name, exact: true }).click();
  }

  /** Presses an Add button, and picks from its menu if it has one. */
  async add(button: string, choice?: string): Promise<void> {
    await this.press(button);
    if (choice) await this.page.getByRole('menuitem', { name: choice, exact: true }).click();
  }
}
