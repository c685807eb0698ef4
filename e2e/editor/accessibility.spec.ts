import { expectAccessible } from '../support/accessibility';
import { rectOf } from '../support/canvas';
import { expect, test } from '../support/fixtures';

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme, at 1280×720`, () => {
    test.use({ colorScheme, viewport: { width: 1280, height: 720 } });

    test('axe finds nothing serious, and nothing overflows', async ({ page, home, editor }) => {
      const { canvas, inspector } = editor;
      const check = async (): Promise<void> => {
        await expectAccessible(page);
        const overflowing = await page
          .locator('html, .top-bar, .inspector-body, .dock-bar')
          .evaluateAll((parts) =>
            parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className),
          );
        expect(overflowing).toEqual([]);
      };
      await home.startExample('Shop');
      await expect(page.locator('body')).toHaveCSS('color-scheme', colorScheme);
      await canvas.select('OrderItem', 'order');
      for (const title of ['Inverse in the ORM', 'Key options', 'In the ORM', 'More options'])
        await inspector.section(title);
      await editor.panel('Code');
      await expect(editor.code).toContainText('@ManyToOne');
      await check();

      await editor.command('Tag.id');
      await page.keyboard.press('Delete');
      await expect(await editor.panel('Problems')).toContainText('has no id');
      await canvas.select('Tag');
      await page.keyboard.type('fslug te');
      await expect(canvas.root.getByRole('listbox')).toBeVisible();
      await check();

      await page.keyboard.press('Escape');
      await canvas.header('Tag').click({ button: 'right' });
      await expect(page.getByRole('menu')).toBeVisible();
      await check();
      await page.keyboard.press('Escape');
      await page.keyboard.press('ControlOrMeta+k');
      await expect(page.getByRole('dialog')).toBeVisible();
      await check();
      await page.keyboard.type('shortcuts\n');
      await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
      await check();

      await home.open();
      await expect(home.diagram('Shop')).toBeVisible();
      await check();
    });
  });
}

test('a view link is readable on a phone', async ({ home, editor, newUser }) => {
  await home.startExample('Shop');
  const phone = await newUser({ viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true });
  const { canvas, inspector } = phone.editor;
  await phone.page.goto(await editor.shareLink('View'));
  await expect(canvas.boxes).toHaveCount(7);
  expect(await canvas.layoutFaults()).toEqual([]);
  expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await canvas.box('Order').tap();
  await expect(canvas.row('Order', 'status')).toBeInViewport();
  expect((await rectOf(canvas.row('Order', 'status'))).height).toBeGreaterThan(15);
  await canvas.row('Order', 'status').tap();
  await expect(inspector.control('Value')).toHaveValue('new');
  await expect(inspector.control('Value')).not.toBeEditable();
  await expectAccessible(phone.page);
});
