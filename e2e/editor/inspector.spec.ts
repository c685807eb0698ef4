import { unzipSync } from 'fflate';
import { diagram, entity, field, id, relation } from '../../packages/core/src/builder';
import { expect, test } from '../support/fixtures';

const CLINIC = diagram(
  'Clinic',
  [
    entity('Doctor', [
      id(),
      field('badge', 'text', { unique: true }),
      field('notes', 'text', { nullable: true }),
    ]),
    entity('Visit', [
      id(),
      relation('doctor', 'manyToOne', 'Doctor'),
      field('during', 'tstzrange'),
      field('fee', 'numeric'),
      field('total', 'numeric'),
    ]),
  ],
  { layout: { Doctor: { x: 0, y: 0 }, Visit: { x: 320, y: 0 } } },
);

test.beforeEach(({ home }) => home.startWith(CLINIC));

test('common options come first, and a value that cannot be taken is explained', async ({
  editor: { canvas, inspector },
}) => {
  await canvas.select('Visit', 'fee');
  await expect(inspector.control('Nullable')).toBeVisible();
  await expect(inspector.control('Column')).toBeHidden();
  await inspector.control('Name').fill('total');
  await expect(inspector.root.getByRole('alert')).toHaveText('Visit already has “total”.');
  await inspector.control('Precision').fill('1x');
  await expect(inspector.root.getByRole('alert')).toHaveText('Enter a whole number, 0 or more.');
  await inspector.fill('Type', 'numeric(');
  await expect(inspector.root.getByRole('alert')).toHaveText('“numeric(” is not a type.');
  await expect(canvas.row('Visit', 'fee')).toHaveText('feenumeric');
  await inspector.control('Name').fill('charge');
  await inspector.control('Name').press('ControlOrMeta+z');
  await expect(inspector.control('Name')).toHaveValue('fee');
  await expect(inspector.page.getByRole('button', { name: 'Redo' })).toBeEnabled();

  await canvas.select('Visit', 'doctor');
  await expect(inspector.control('On delete')).toHaveAccessibleDescription(/What PostgreSQL does/);
  await expect((await inspector.section('In the ORM')).root).toContainText(
    'Unlike On delete, it is no part of the database',
  );
});

test('columns, keys and tables take their rarer options', async ({ editor }) => {
  const { canvas, inspector } = editor;
  await canvas.select('Doctor', 'id');
  await inspector.choose('Generated', 'A named sequence');
  await editor.outline.getByRole('button', { name: 'doctor_seq' }).click();
  await inspector.fill('Start', '1000');
  await inspector.fill('Increment', '50');

  await canvas.select('Doctor');
  await (await inspector.section('Primary key')).fill('Key name', 'doctor_key');
  await (await inspector.section('More options')).fill('Schema', 'staff');
  await inspector.add('Add secondary table');
  await canvas.select('Doctor', 'notes');
  await (await inspector.section('More options')).choose('In table', 'doctor_details');
  await inspector.fill('Collation', 'C');
  await (await inspector.section('PostgreSQL details')).choose('Storage', 'External');

  await canvas.select('Visit', 'total');
  await inspector.tick('Computed from other columns');
  await inspector.fill('Computed as', 'fee * 2');
  await canvas.select('Visit', 'fee');
  await inspector.fill('Precision', '8');
  await inspector.fill('Scale', '2');
  await inspector.choose('Default', 'A value');
  await inspector.fill('Value', '25');
  await inspector.fill('Column', 'price');

  await canvas.select('Visit', 'doctor');
  await inspector.choose('On delete', 'Restrict');
  await (await inspector.section('Key options')).choose('Deferrable', 'Yes, checked at commit');
  await inspector.add('Add join column');
  await inspector.fill('Column name', 'seen_by');
  await inspector.choose('Refers to', 'badge');

  const ddl = (await editor.ddl()).replace(/\s+/g, ' ');
  expect(ddl).toMatch(/CREATE SEQUENCE doctor_seq [^;]*START WITH 1000/);
  expect(ddl).toContain('INCREMENT BY 50');
  expect(ddl).toContain('CONSTRAINT doctor_key PRIMARY KEY (id)');
  expect(ddl).toMatch(/CREATE TABLE staff.doctor_details \([^;]*notes text COLLATE "C"/);
  expect(ddl).toContain('STORAGE EXTERNAL');
  expect(ddl).toContain('price numeric(8,2) NOT NULL DEFAULT 25');
  expect(ddl).toContain('GENERATED ALWAYS AS (price * 2) STORED');
  expect(ddl).toContain(
    'FOREIGN KEY (seen_by) REFERENCES staff.doctor (badge) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED',
  );
});

test('indexes, exclusions, collections, views and raw SQL are added', async ({ page, editor }) => {
  const { canvas, inspector } = editor;
  await canvas.select('Visit', 'doctor');
  await canvas.row('Visit', 'during').click({ modifiers: ['Shift'] });
  await inspector.add('Add constraint or index', 'Exclusion');
  await inspector.group('key 2').fill('Operator', '&&');

  await canvas.select('Visit');
  await inspector.add('Add index');
  await inspector.add('Add key');
  await inspector.group('key 1').choose('Column', 'An expression');
  await inspector.fill('Expression', 'lower(during)');
  await inspector.tick('Descending');
  await inspector.add('Add key');
  await inspector.group('key 2').choose('Column', 'doctor');
  await inspector.press('Move key 2 up');
  await inspector.fill('Only rows where', 'fee > 0');
  await (await inspector.section('More options')).choose('Include', 'fee', 'total');
  await inspector.press('Move total earlier');

  await canvas.select('Doctor');
  await inspector.add('Add field', 'Element collection');
  await inspector.fill('Name', 'phones');
  await inspector.fill('Holds', 'varchar(20)');
  await inspector.fill('Order column', 'rank');
  await canvas.connect('Doctor', 'Doctor', 'Many-to-many');
  await (await inspector.section('Join table')).fill('Table', 'mentoring');
  await inspector.press('Turn into an entity');
  await expect(inspector.control('Name')).toHaveValue('Mentoring');

  await editor.command('Add view');
  await canvas.fillNewBox('Busy', []);
  await inspector.fill('Query', 'SELECT id FROM doctor');
  await inspector.tick('Materialized');
  await page.getByRole('button', { name: 'Clear the selection' }).click();
  await inspector.add('Add raw statement');
  await inspector.fill('SQL', 'ANALYZE doctor');

  const ddl = (await editor.ddl()).replace(/\s+/g, ' ');
  expect(ddl).toContain('EXCLUDE USING gist (doctor_id WITH =, during WITH &&)');
  expect(ddl).toMatch(
    /ON visit \(doctor_id, \(?lower\(during\)\)? DESC\) INCLUDE \(total, fee\) WHERE fee > 0/,
  );
  expect(ddl).toMatch(/CREATE TABLE doctor_phones \([^;]*rank integer[^;]*varchar\(20\)/);
  expect(ddl).toContain('CREATE TABLE mentoring');
  expect(ddl).toContain('CREATE MATERIALIZED VIEW busy AS SELECT id FROM doctor');
  expect(ddl).toMatch(/ANALYZE doctor; $/);
});

test('the classes take the forms that a project has', async ({ page, editor }) => {
  const { canvas, inspector } = editor;
  const classes = await inspector.section('Generated classes');
  await classes.choose('TypeORM', '0.3');
  await classes.choose('Modules', 'CommonJS');
  await classes.choose('bigint as', 'number, exact up to 2⁵³');
  await classes.tick('Name files *.entity.ts');

  await canvas.select('Visit', 'fee');
  await inspector.fill('Type', 'jsonb');
  await inspector.control('Type').press('Tab');
  await inspector.fill('TypeScript type', 'Charge[]');
  await inspector.fill('Imported from', '../charge');
  await canvas.select('Visit', 'total');
  await inspector.fill('Type', 'timestamptz');
  await inspector.control('Type').press('Tab');
  await (await inspector.section('More options')).choose('Kept by ORM', 'Time of soft delete');
  await expect(inspector.control('Nullable')).toBeChecked();
  await canvas.select('Visit', 'doctor');
  await inspector.press('Add a field for its id');
  await expect(inspector.control('Optional')).toBeHidden();

  await editor.expectSaved();
  await page.reload();
  const visit = Buffer.from(
    unzipSync((await editor.export('TypeORM')).bytes)['visit.entity.ts'] ?? [],
  ).toString();
  for (const part of [
    "import type { Charge } from '../charge';",
    "from './doctor.entity';",
    'doctorId!: number;',
    'fee!: Charge[];',
    '@DeleteDateColumn',
  ])
    expect(visit).toContain(part);
});
