import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { inRoot } from '../../scripts/build/root';
import { SandboxPage } from '../sandbox/sandbox-page';
import { expect, test } from '../support/fixtures';

const WALK = readFileSync(inRoot('docs/getting-started.md'), 'utf8');
const blocks = (language: string) =>
  Array.from(WALK.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\n\`\`\``, 'g')), ([, text]) =>
    text.split('\n'),
  );

test.use({ viewport: { width: 1280, height: 800 } });

// `ENTIFORM_PICTURES=1 pnpm e2e getting-started` takes the page's pictures again.
test('the walk in docs/getting-started.md works as it is written', async ({
  page,
  home,
  editor,
  newUser,
}) => {
  const { canvas } = editor;
  const sandbox = new SandboxPage(page);
  const pictures: string[] = [];
  const picture = async (name: string) => {
    pictures.push(`pictures/${name}.png`);
    if (!process.env.ENTIFORM_PICTURES) return;
    const mask = page.getByRole('textbox', { name: /link$/ });
    await page.screenshot({
      path: inRoot('docs', 'pictures', `${name}.png`),
      animations: 'disabled',
      mask: [mask],
      maskColor: '#e4e4e7',
    });
  };

  await home.startBlank();
  await page.getByLabel('Diagram name').fill('Shop');
  for (const [at, [name, ...fields]] of blocks('text').entries())
    await canvas.addEntity(name, { x: 40 + 280 * at, y: 90 }, fields);
  await expect(canvas.link('Purchase.customer: many-to-one to Customer')).toBeAttached();
  await editor.command('Fit the diagram');
  await expect(canvas.rowNames('PurchaseStatus')).toHaveText(['open', 'paid']);
  await canvas.select('Purchase', 'total');
  await editor.expectSaved();
  await picture('draw');

  await canvas.select('Purchase');
  await editor.panel('Code');
  await expect(editor.code).toContainText('export class Purchase');
  await editor.command('Fit the diagram');
  await editor.expectSaved();
  await picture('code');
  const { bytes } = await editor.export('Export TypeORM entities (zip)');
  expect(Object.keys(unzipSync(bytes))).toEqual(
    expect.arrayContaining(['customer.ts', 'purchase.ts', 'index.ts', 'schema.sql']),
  );

  await sandbox.open();
  await sandbox.apply();
  await sandbox.fill();
  await sandbox.type(blocks('sql').flat().join('\n'));
  await sandbox.explain();
  await expect(sandbox.planNodes).toContainText(['Seq Scan']);
  await picture('plan');

  await (await editor.panel('Problems')).getByRole('button', { name: 'Add an index' }).click();
  await sandbox.open();
  await sandbox.press('Apply');
  await expect(sandbox.migration).toBeVisible();
  await expect(sandbox.state).toContainText('Up to date');
  await sandbox.explain();
  await expect(sandbox.result).toContainText('purchase_customer_id_idx');

  const colleague = await newUser();
  await colleague.page.goto(await editor.shareLink('View'));
  await canvas.addFields('Customer', ['phone text']);
  await expect(colleague.editor.canvas.row('Customer', 'phone')).toBeVisible();
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await expect(page.getByRole('textbox', { name: 'Edit link' })).toHaveValue(/#/);
  await picture('share');

  expect(WALK.match(/pictures\/[\w.]+/g)).toEqual(pictures);
});
