import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { importFiles } from '../../packages/import/src';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const HOSTILE = '</script><img src=x onerror=alert(1)>#&amp;';
const SQL = `
CREATE TYPE state AS ENUM ('draft', '${HOSTILE}');
CREATE TABLE customer (id int PRIMARY KEY, "${HOSTILE}" text);
CREATE TABLE "${HOSTILE}" (customer_id int REFERENCES customer);
CREATE TABLE invoice (
  id int PRIMARY KEY, customer_id int NOT NULL REFERENCES customer, state state,
  due_on date DEFAULT now() CHECK (due_on > '2000-01-01')
);
CREATE INDEX by_day ON invoice (due_on) WHERE state = 'draft';
COMMENT ON COLUMN invoice.due_on IS 'When the reminder goes out ${HOSTILE}'`;

test('the exported page is read with no server: areas, focus, Back and search', async ({
  page,
  home,
  editor,
}, info) => {
  const { diagram } = await importFiles([{ path: 'a.sql', bytes: Buffer.from(SQL) }]);
  const area = (name: string, isIn: (entity: string) => boolean) => ({
    id: `area${name.length}`,
    name,
    layout: Object.fromEntries(diagram.entities.filter((each) => isIn(each.name)).map(({ id }) => [id, {}])),
  });
  const areas = [area('Billing', (name) => name === 'Invoice'), area(HOSTILE, (name) => name !== 'Invoice')];
  await home.startWith({ ...diagram, name: HOSTILE, areas });
  await writeFile(info.outputPath('page.html'), (await editor.export('HTML')).bytes);

  const url = pathToFileURL(info.outputPath('page.html')).href;
  await page.goto(url);
  const main = page.getByRole('main');
  const heading = main.getByRole('heading', { level: 2 });
  await expect(page).toHaveTitle(HOSTILE);
  await expect(page.locator('[src], link, [href]:not([href^="#"])')).toHaveCount(0);
  await expectAccessible(page);
  await main.getByRole('link', { name: 'Billing 1 table invoice' }).click();
  await expectAccessible(page);
  await main.locator('svg').getByRole('link', { name: 'customer', exact: true }).click();
  await expect(heading).toHaveText('customer');
  await main.getByRole('link', { name: `${HOSTILE} customer_id → id` }).click();
  await expect(heading).toHaveText(HOSTILE);
  await page.goBack();
  await expect(heading).toHaveText('customer');

  await page.keyboard.press('/');
  await page.keyboard.type('dueOn');
  await expect(page.getByRole('navigation').getByRole('listitem')).toHaveText(['invoice.due_on']);
  await page.getByRole('searchbox').fill('reminder');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${url}#table-invoice`);
  for (const name of [
    `due_on date now() When the reminder goes out ${HOSTILE}`,
    'FK customer_id integer yes',
    "invoice_due_on_check CHECK (due_on > '2000-01-01')",
    "by_day (due_on) WHERE state = 'draft'",
  ])
    await expect(main.getByRole('row', { name, exact: true })).toBeVisible();
  await expectAccessible(page);
  await main.getByRole('link', { name: 'state', exact: true }).click();
  await expect(main.getByRole('cell')).toHaveText(['draft', HOSTILE]);
});
