import { MY_TOKEN, ROUTES, SIGN_IN_PATH, type DiagramSummary, type Route, type Version } from '@entiform/api';
import { emptyDiagram } from '@entiform/core';
import { withClient } from '@entiform/postgres';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../src';
import { admit } from '../src/sign-in/admission';
import { SignIns } from '../src/store/sign-ins';
import { Store } from '../src/store/store';
import { create, eventually, open, serve, type TestServer } from './harness';

// The way through a provider is tested in the browser. Here a sign-in is put into the store.

const SETTINGS = {
  OIDC_CLIENT_ID: 'id',
  OIDC_CLIENT_SECRET: 'secret',
  OIDC_ALLOWED_GROUPS: 'design',
  PUBLIC_URL: 'http://127.0.0.1',
};

let plain: TestServer, first: TestServer, second: TestServer;
beforeAll(async () => {
  plain = await serve();
  // That server is no provider.
  const environment = { ...SETTINGS, OIDC_ISSUER: plain.url, DATABASE_URL: plain.databaseUrl };
  [first, second] = [await serve(environment), await serve(environment)];
});
afterAll(async () => void (await Promise.all([plain, first, second].map(({ stop }) => stop()))));

async function person(id: string) {
  const store = new Store(async () => plain.databaseUrl);
  onTestFinished(() => store.close());
  const cookie = `entiform=${await new SignIns(store).start({ id, name: `The ${id}` }, 600)}`;
  const call = async (name: keyof typeof ROUTES, key = { id: '', token: '' }, body?: object) => {
    const { method, path } = ROUTES[name];
    const response = await fetch(first.url + path.replace(':id', key.id), {
      method,
      body: body && JSON.stringify(body),
      headers: {
        cookie,
        authorization: `Bearer ${key.token}`,
        ...(body && { 'content-type': 'application/json' }),
      },
    });
    return { status: response.status, ...JSON.parse(await response.text()) };
  };
  return {
    cookie,
    call,
    roles: async () => (await call('listMyDiagrams')).diagrams.map(({ role }: DiagramSummary) => role),
  };
}

test('making a diagram or using a sandbox needs a sign-in, and an older link still opens', async () => {
  const { owner } = await create(plain);
  const guarded = Object.values<Route>(ROUTES).filter(
    ({ method, path }) => method === 'POST' && /sandbox|duplicate|diagrams$/.test(path),
  );
  expect(guarded.length).toBeGreaterThan(8);
  for (const { method, path } of guarded) {
    const headers = { authorization: `Bearer ${owner.token}`, cookie: 'entiform=made-up' };
    expect([
      path,
      (await fetch(first.url + path.replace(':id', owner.id), { method, headers })).status,
    ]).toEqual([path, 401]);
  }
  expect(await first.api('getDiagram', { key: owner })).toMatchObject({ role: 'owner', signedInOnly: false });
});

test('a link that was used is held in any browser, until it is renewed', async () => {
  const [owner, reader] = [await person('owner'), await person('reader')];
  const keys = await create(plain);
  const mine = { id: keys.id, token: MY_TOKEN };
  expect((await owner.call('getDiagram', mine)).status).toBe(404);
  for (const key of [keys.view, keys.owner, keys.edit]) await owner.call('getDiagram', key);
  await reader.call('lookUpDiagrams', undefined, { keys: [keys.view] });
  expect([await owner.roles(), await reader.roles()]).toEqual([['owner'], ['view']]);
  expect((await reader.call('deleteDiagram', mine)).status).toBe(403);
  await expect(plain.api('getDiagram', { key: mine })).rejects.toMatchObject({ status: 404 });

  await owner.call('renewLink', mine, { role: 'view' });
  await owner.call('getDiagram', await owner.call('renewOwnerLink', mine));
  expect([await owner.roles(), await reader.roles()]).toEqual([['owner'], []]);
  await owner.call('forgetDiagram', mine);
  expect(await owner.roles()).toEqual([]);
});

test('another server puts out guests when the owner says so, and people whose sign-in ends', async () => {
  const [owner, editor] = [await person('maker'), await person('editor')];
  const key = await owner.call('createDiagram', undefined, { diagram: emptyDiagram('start') });
  const edit = { id: key.id, token: (await owner.call('getLinks', key)).edit };
  await expect(second.api('getContent', { key: edit })).rejects.toMatchObject({ status: 401 });
  expect(await second.api('lookUpDiagrams', { body: { keys: [edit] } })).toEqual({ diagrams: [] });

  await owner.call('setAudience', key, { signedInOnly: false });
  const [guest, known] = [open(second.url, edit), open(second.url, edit, undefined, editor.cookie)];
  guest.show({ id: 'g', name: 'The maker' });
  known.show({ id: 'maker', name: 'The maker' });
  await Promise.all([
    guest.seesOthers({ id: 'editor', name: 'The editor' }),
    known.seesOthers({ id: 'g', name: '' }),
  ]);
  known.rename('Edited');
  await known.reaches('saved');

  await owner.call('setAudience', key, { signedInOnly: true });
  await guest.reaches('denied');
  expect(known.connection.status).toBe('saved');
  await withClient(plain.databaseUrl, (client) =>
    client.query("UPDATE entiform.sign_in SET expires_at = now() WHERE person = 'editor'"),
  );
  await known.reaches('denied');
  await expect
    .poll(
      async () => (await owner.call('listVersions', key)).versions.map(({ authors }: Version) => authors),
      eventually,
    )
    .toEqual([['The editor'], ['The maker']]);
});

test('a provider that cannot be used, and an answer that no browser asked for, sign nobody in', async () => {
  for (const [path, outcome] of [
    ['', 'unreachable'],
    ['/callback?code=a&state=b', 'failed'],
  ]) {
    const { headers } = await fetch(first.url + SIGN_IN_PATH + path, { redirect: 'manual' });
    expect([headers.get('location'), headers.get('set-cookie')]).toEqual([`/?sign-in=${outcome}`, null]);
  }
});

test.each([
  [{ email: 'a@Example.com', email_verified: true }, true],
  [{ email: 'a@example.com', email_verified: false }, false],
  [{ email: 'a@example.com' }, false],
  [{ email: 'a@notexample.com', email_verified: true }, false],
  [{ email: '"a@example.com"@example.org', email_verified: true }, false],
  [{ roles: ['sales', 'design'] }, true],
  [{ roles: 'design' }, true],
  [{ roles: 'designers', groups: ['design'] }, false],
])('%j is let in: %s', (claims, isIn) => {
  const allowed = { domains: ['example.com'], groups: ['design'], groupsClaim: 'roles' };
  expect(admit({ iss: 'i', sub: 's', ...claims }, allowed) !== undefined).toBe(isIn);
});

test.each([
  [{ OIDC_ISSUER: '' }, 'needs OIDC_ISSUER too'],
  [{ OIDC_ISSUER: 'http://localhost.example.com' }, 'OIDC_ISSUER must be an https address'],
  [{ PUBLIC_URL: '' }, 'needs PUBLIC_URL too'],
  [{ OIDC_ALLOWED_GROUPS: ' ,' }, 'needs OIDC_ALLOWED_DOMAINS or OIDC_ALLOWED_GROUPS too'],
])('half a set-up stops the start: %j', (change, message) => {
  expect(() => readConfig({ ...SETTINGS, OIDC_ISSUER: 'https://id.example.com', ...change })).toThrow(
    message,
  );
});
