import { setTimeout as sleep } from 'node:timers/promises';
import { compile, ddlStatements, diagramSchema, repeatedId } from '@entiform/core';
import * as build from '@entiform/core/builder';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { edited, step } from '../../../packages/sync/test/random-edits';
import { create, eventually, open, serve, type TestServer } from './harness';

let servers: TestServer[];
beforeAll(async () => {
  const first = await serve();
  servers = [first, await serve({ DATABASE_URL: first.databaseUrl })];
});
afterAll(() => Promise.all(servers.map(({ stop }) => stop())));

const CLIENTS = 4;
const move = fc.record({
  client: fc.nat(CLIENTS - 1),
  kind: fc.constantFrom(
    'edit',
    'edit',
    'edit',
    'edit',
    'edit',
    'edit',
    'undo',
    'drop',
    'leave',
    'return',
    'wait',
  ),
  step,
});

test.each([1, 2, 3])(
  'random edits and lost connections on two servers end in one diagram that compiles: seed %i',
  async (seed) => {
    const start = build.diagram('start', [
      build.entity('Customer', [build.id()]),
      build.entity('Order', [build.id(), build.relation('customer', 'manyToOne', 'Customer')]),
    ]);
    const { owner } = await create(servers[0]!, start);
    const tabs = Array.from({ length: CLIENTS }, (_, at) => open(servers[at % 2]!.url, owner));
    await Promise.all(tabs.map((tab) => tab.reaches('saved')));
    const away = new Set<number>();
    const comeBack = (client: number, server: number) => {
      if (away.delete(client)) tabs[client] = open(servers[server % 2]!.url, owner, tabs[client]!.shared.doc);
    };
    // Each client also counts its own edits, where nothing can overwrite the count.
    const counts: Record<string, number> = {};

    for (const [at, { client, kind, step }] of fc.sample(move, { seed, numRuns: 300 }).entries()) {
      const { shared, connection, dropSocket } = tabs[client]!;
      if (kind === 'edit') {
        shared.write(edited(shared.diagram, step, `e${at}`));
        shared.doc.getMap('comments').set(`c${client}`, (counts[`c${client}`] = at));
      } else if (kind === 'undo') shared.undo();
      else if (kind === 'drop') dropSocket();
      else if (kind === 'return') comeBack(client, step.a);
      else if (kind === 'wait') await sleep(step.a);
      else if (!away.has(client)) {
        away.add(client);
        connection.destroy();
      }
    }
    for (const client of [...away]) comeBack(client, client);
    await Promise.all(tabs.map((tab) => tab.reaches('saved')));

    const { diagram } = await servers[1]!.api('getContent', { key: owner });
    for (const { shared } of tabs) {
      await expect
        .poll(() => [shared.diagram, shared.doc.getMap('comments').toJSON()], eventually)
        .toEqual([diagram, counts]);
    }
    expect(diagram.entities).not.toEqual(start.entities);
    expect([diagramSchema.safeParse(diagram).error, repeatedId(diagram)]).toEqual([undefined, undefined]);
    expect(ddlStatements(compile(diagram).schema).length).toBeGreaterThan(0);
  },
);
