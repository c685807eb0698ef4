import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { freePort, ServerProcess } from '../support/server-process';
import { startProvider } from './identity-provider';

async function signIn(page: Page, address: string) {
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByLabel('Address').fill(address);
  await page.keyboard.press('Enter');
}

test('people sign in, find their diagrams in any browser, and are known by name', async ({ newUser }) => {
  const baseURL = `http://127.0.0.1:${await freePort()}`;
  const provider = await startProvider(baseURL);
  const server = new ServerProcess({
    ...provider.environment,
    OIDC_ALLOWED_DOMAINS: 'example.com',
    PUBLIC_URL: baseURL,
  });
  server.url = baseURL;
  try {
    await server.start();
    const [owner, guest, laptop] = [
      await newUser({ baseURL }),
      await newUser({ baseURL }),
      await newUser({ baseURL }),
    ];
    await guest.page.goto('/');
    await expect(guest.page.getByRole('button', { name: 'Blank diagram' })).toBeDisabled();
    await signIn(guest.page, 'outsider@example.org');
    await expect(guest.page.getByRole('alert')).toContainText('not in a domain or group');
    await expectAccessible(guest.page);
    await guest.page.context().clearCookies();

    await owner.page.goto('/');
    await signIn(owner.page, 'architect@example.com');
    await expect(owner.page.getByRole('banner')).toContainText('The architect');
    await owner.home.startExample('Shop');
    const link = await owner.editor.shareLink('Edit');
    await guest.page.goto(link);
    await expect(guest.page.getByRole('heading', { name: 'Sign in to open this diagram' })).toBeVisible();

    await owner.page.getByRole('button', { name: 'Share', exact: true }).click();
    const audience = owner.page.getByRole('checkbox', { name: 'Only for people who are signed in' });
    await expect(audience).toBeChecked();
    await audience.click();
    await expect(audience).not.toBeChecked();
    await owner.page.keyboard.press('Escape');
    await guest.page.reload();
    await expect(await guest.editor.panel('Sandbox')).toContainText('Sign in to use a sandbox');
    await signIn(guest.page, 'reviewer@example.com');
    await guest.editor.canvas.select('Tag');
    await guest.page.keyboard.press('Shift+C');
    await guest.page.getByRole('textbox', { name: 'Comment' }).fill('Is it used?');
    await guest.page.keyboard.press('Enter');
    await expect(await owner.editor.panel('Comments')).toContainText('The reviewer');
    await expect(owner.page.getByRole('button', { name: '1 other here' })).toHaveAttribute(
      'title',
      'The reviewer',
    );
    await expect(await owner.editor.panel('History')).toContainText('The architect');

    await laptop.page.goto('/');
    await signIn(laptop.page, 'architect@example.com');
    await laptop.page.getByRole('link', { name: /^Shop/ }).click();
    await laptop.editor.expectSaved();
    const other = await laptop.page.context().newPage();
    await other.goto('/');
    await other.getByRole('button', { name: 'Sign out' }).click();
    await expect(laptop.page.getByRole('heading', { name: 'Sign in to open this diagram' })).toBeVisible();
    await expect(other.getByText('Diagrams that you make or open')).toBeVisible();
    for (const { page } of [owner, guest]) await page.close();
  } finally {
    provider.stop();
    await server.remove();
  }
});
