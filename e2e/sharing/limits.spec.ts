import * as build from '../../packages/core/src/builder';
import { expect, test } from '../support/fixtures';
import { ServerProcess } from '../support/server-process';

/** Counts as 1.7 MB when it is open. */
const diagram = build.diagram('Heavy', [
  { ...build.entity('Tag', [build.id()]), description: 'x'.repeat(100 * 1024) },
]);

test('a full server says which limit is reached, and a diagram opens once there is room', async ({
  newUser,
  expectConsoleError,
}) => {
  expectConsoleError(/507|ERR_CONNECTION_REFUSED/);
  const server = await new ServerProcess({ MEMORY_LIMIT: '3', DIAGRAM_LIMIT: '2' }).start();
  try {
    const [ann, bob] = [await newUser({ baseURL: server.url }), await newUser({ baseURL: server.url })];
    await ann.home.startWith(diagram);
    const created = await bob.page.request.post('/api/diagrams', { data: { diagram } });
    const { id, token } = (await created.json()) as { id: string; token: string };
    await bob.page.goto(`/d/${id}#${token}`);
    await expect(bob.page.getByText("The server's memory is full of open diagrams.")).toBeVisible();

    await ann.home.open();
    await ann.page.getByRole('button', { name: 'Shop' }).click();
    await expect(ann.page.getByText('This server has as many diagrams as it takes: 2.')).toBeVisible();
    await bob.editor.expectSaved();
    await expect(bob.editor.canvas.rowNames('Tag')).toContainText(['id']);
  } finally {
    await server.remove();
  }
});
