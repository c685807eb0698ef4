import { randomUUID } from 'node:crypto';
import { diagram, entity, id } from '@entiform/core/builder';
import { createTestAdministrator } from '@entiform/postgres/testing';
import { expect, test } from 'vitest';
import { Sandboxes, type Limits, type Sandbox } from '../src';
import { sandboxName } from '../src/catalog';

const design = diagram('d', [entity('Item', [id()])]);
const exist = (...sandboxes: Sandbox[]) =>
  Promise.all(sandboxes.map(async (sandbox) => Boolean(await sandbox.applied())));
const everyone = (owners: string[]) => Promise.resolve(owners);

/** Under an administrator who is no superuser. */
async function cluster() {
  const url = await createTestAdministrator();
  return (limits: Partial<Limits> = {}) => new Sandboxes(() => Promise.resolve(url), limits);
}

test('the sandbox unused for longest makes room, even if another has tied its role down', async () => {
  const sandboxes = (await cluster())({ sandboxes: 2 });
  const owners = [randomUUID(), randomUUID(), randomUUID()] as const;
  const [a, b, c] = [sandboxes.get(owners[0]), sandboxes.get(owners[1]), sandboxes.get(owners[2])];
  await a.apply(design);
  await b.apply(design);
  expect(await a.query({ sql: `GRANT SELECT ON item TO ${sandboxName(owners[1])}` })).toMatchObject({
    command: 'GRANT',
  });
  await c.apply(design);
  expect(await exist(a, b, c)).toEqual([true, false, true]);
});

test("a diagram's visitors push out each other, and nobody else", async () => {
  const sandboxes = (await cluster())({ sandboxes: 4, visitorsPerDiagram: 2 });
  const popular = randomUUID();
  const all = [
    sandboxes.get(randomUUID()),
    sandboxes.get(popular),
    ...['x', 'y', 'z'].map((visitor) => sandboxes.get(popular, visitor)),
  ];
  for (const sandbox of all) await sandbox.apply(design);
  expect(await exist(...all)).toEqual([true, true, false, true, true]);
});

test('a sweep removes orphans, the oldest past the disk limit, and idle ones', async () => {
  const within = await cluster();
  const owners = [randomUUID(), randomUUID(), randomUUID()];
  const all = owners.map((owner) => within().get(owner));
  for (const sandbox of all) await sandbox.apply(design);
  await within().sweep((asked) => Promise.resolve(asked.filter((owner) => owner !== owners[1])));
  expect(await exist(...all)).toEqual([true, false, true]);
  await within({ clusterBytes: 12 * 1024 * 1024 }).sweep(everyone);
  expect(await exist(...all)).toEqual([false, false, true]);
  await within({ idleMs: 0 }).sweep(everyone);
  expect(await exist(...all)).toEqual([false, false, false]);
});
