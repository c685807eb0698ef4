import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { ImportDialog } from '../import/import-dialog';
import { SandboxPage } from '../sandbox/sandbox-page';
import { expect, test } from '../support/fixtures';

for (const path of JSON.parse(process.env.ENTIFORM_SCHEMAS ?? '[]') as string[]) {
  test(`${path} goes from import to a filled sandbox and an analysed plan`, async ({ page, home }) => {
    await home.startImport();
    const dialog = new ImportDialog(page);
    if ((await stat(path)).isDirectory()) await dialog.chooseFolder(path);
    else await dialog.choose({ [basename(path)]: await readFile(path) });
    await dialog.confirm();

    const sandbox = new SandboxPage(page);
    await sandbox.open();
    await sandbox.fill();
    await sandbox.tab('Query');
    await sandbox.press('Queries');
    await page.getByRole('menuitem').and(page.locator('[aria-haspopup]')).first().click();
    await page.getByRole('menuitem', { name: /^First rows of/ }).click();
    await sandbox.explain();
    await expect(sandbox.result.getByRole('status')).toContainText('Ran in');
    // Which node is marked the costliest depends on the clock.
    await expect(sandbox.planNodes.first()).toContainText(/Limit\D*[1-9]\d* rows?\b/);
  });
}
