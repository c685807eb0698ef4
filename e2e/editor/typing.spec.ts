import type { Page } from '@playwright/test';
import { diagram, entity, enumeration, field, id } from '../../packages/core/src/builder';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const first = () => id('integer', { generation: { kind: 'auto' } });
const TRACKER = diagram(
  'Tracker',
  [entity('Tenant', [first(), field('name', 'text')]), entity('Issue', [first()])],
  {
    enums: [enumeration('Stage', ['new', 'done'])],
    layout: { Tenant: { x: 0, y: 0 }, Stage: { x: 0, y: 160 }, Issue: { x: 320, y: 0 } },
  },
);

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(({ home }) => home.startWith(TRACKER));

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+v');
}

test('lines of three languages are previewed and understood, and a slip is mended with one click', async ({
  page,
  editor,
}) => {
  const { canvas } = editor;
  await canvas.select('Issue');
  await page.keyboard.press('f');
  const input = canvas.root.getByLabel('New field');
  await page.keyboard.type("kind: 'bug' | 'task'");
  await expect(input).toHaveAccessibleDescription('kind IssueKind not null · new enum IssueKind: bug, task');
  await expectAccessible(page);
  await page.keyboard.type('\ntitle varchr(20)');
  await expect(input).toHaveAccessibleDescription(/did you mean varchar\(20\)\?/);
  await page.keyboard.press('Enter');
  await canvas.typeLines([
    'email: string',
    'due?: Date',
    'handle String @unique',
    'qty int check (qty > 0)',
    'tenant_id int references tenant(id) on delete cascade',
    'unique (email, qty)',
    'index (email)',
  ]);
  await expect(canvas.box('IssueKind')).toBeVisible();
  await expect(canvas.link('Issue.tenant: many-to-one to Tenant')).toBeAttached();

  await (
    await editor.panel('Problems')
  )
    .getByRole('button', { name: 'Use varchar(20)', exact: true })
    .click();
  const ddl = await editor.ddl();
  expect(ddl).toContain(
    'kind issue_kind NOT NULL,\n  title varchar(20),\n  email text NOT NULL,\n  due timestamptz,',
  );
  for (const part of [
    'UNIQUE (handle)',
    'CHECK (qty > 0)',
    'UNIQUE (email, qty)',
    'ON issue (email)',
    'ON DELETE CASCADE',
  ])
    expect(ddl).toContain(part);
});

test('pasted lines are one undo step, and those that are refused wait in the input', async ({
  page,
  editor: { canvas },
}) => {
  await canvas.select('Issue');
  await page.keyboard.press('f');
  const input = canvas.root.getByLabel('New field');
  await page.keyboard.type('a');
  await expect(input).toHaveAccessibleDescription('a text null');
  await input.clear();
  await paste(
    page,
    'model Issue {\r\n  id Int @id\r\n  title String // short\r\n  x Int @uniqe\r\n  y Int @no\r\n  stage Stage\r\n}\r\n',
  );
  await expect(canvas.rowNames('Issue')).toHaveText(['id', 'title', 'stage']);
  await expect(canvas.root.getByRole('alert')).toContainText(
    'Line 4: Prisma has no attribute @uniqe. 1 more',
  );
  await expect(input).toHaveValue('x Int @uniqe');
  await input.fill('x Int @unique');
  await page.keyboard.press('Enter');
  await expect(input).toHaveValue('y Int @no');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(canvas.rowNames('Issue')).toHaveText(['id', 'title', 'stage']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(canvas.rowNames('Issue')).toHaveText(['id']);
});

test('lines pasted on a selected entity become its fields, and those in an enum its values', async ({
  page,
  editor: { canvas },
}) => {
  await canvas.select('Tenant');
  await paste(page, '  readonly plan?: string;\n  seats: number = 1;\n');
  await expect(canvas.rowNames('Tenant')).toHaveText(['id', 'name', 'plan', 'seats']);
  await canvas.select('Stage');
  await page.keyboard.press('f');
  await paste(page, 'held\r\nlost\r\n');
  await expect(canvas.rowNames('Stage')).toHaveText(['new', 'done', 'held', 'lost']);
});

test('pasted tables join the diagram as one undo step', async ({ page, editor }) => {
  const { canvas } = editor;
  const before = await editor.diagram();
  await canvas.select('Issue');
  await paste(
    page,
    `-- billing
    CREATE TABLE invoices (id serial PRIMARY KEY, stage stage, tenant_id int NOT NULL REFERENCES tenant ON DELETE CASCADE);
    CREATE TABLE invoice_lines (id serial PRIMARY KEY, invoice_id int REFERENCES invoices (id));
    CREATE TABLE issue_invoices (issue_id int REFERENCES issue, invoice_id int REFERENCES invoices, PRIMARY KEY (issue_id, invoice_id));`,
  );
  await expect(canvas.link('Invoice.tenant: many-to-one to Tenant')).toBeAttached();
  await expect(canvas.link('InvoiceLine.invoice: many-to-one to Invoice')).toBeAttached();
  await expect(canvas.row('Invoice', 'stage')).toContainText('Stage');
  await expect(page.getByRole('dialog')).toBeHidden();
  const after = await editor.diagram();
  expect(after.entities[0]).toEqual(before.entities[0]);
  expect(after.entities[1]?.members.at(-1)).toMatchObject({ name: 'invoices', cardinality: 'manyToMany' });
  expect(after.rawStatements).toEqual([]);
  await canvas.select('Invoice');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await editor.diagram()).toEqual(before);
});

for (const [what, sql] of Object.entries({
  'changes a table': 'CREATE TABLE tenant (id int PRIMARY KEY);',
  'alters a table': 'CREATE TABLE a (id int PRIMARY KEY); ALTER TABLE tenant ADD b int;',
  'does not parse': 'CREATE TABLE a (id int PRIMARY KEY); CREATE TABLE b (,);',
})) {
  test(`pasted SQL that ${what} is previewed first`, async ({ page, editor: { canvas } }) => {
    await canvas.select('Issue');
    await paste(page, sql);
    await expect(page.getByRole('dialog', { name: 'Import into this diagram' })).toBeVisible();
    await expect(page.locator('.box')).toHaveCount(3);
  });
}
