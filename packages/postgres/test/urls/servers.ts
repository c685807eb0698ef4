import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startCluster, withClient } from '../../src';
import { unprivilegedAccount } from '../../src/account';
import { embeddedAddresses } from '../../src/connect/settings';

export const PASSWORD = 'sesame';

const RULES = `
  local all all scram-sha-256
  hostssl all tls_only 127.0.0.1/32 scram-sha-256
  host all tls_only 127.0.0.1/32 reject
  hostssl all plain_only 127.0.0.1/32 reject
  hostssl all certified 127.0.0.1/32 cert
  host all certified 127.0.0.1/32 reject
  host all trusted 127.0.0.1/32 trust
  host all cleartext 127.0.0.1/32 password
  host all all 127.0.0.1/32 scram-sha-256`;

const AUTHENTICATION_GSS = Buffer.from('R\0\0\0\x08\0\0\0\x07');

const ROLES = ['ann', 'tls_only', 'plain_only', 'certified', 'trusted', 'cleartext'];

/**
 * Two servers on loopback. `secure` has a certificate for `localhost` from `ca.crt`, and a socket in `files`. `plain` has
 * no TLS and is read-only. `mute` never answers, `kerberos` only asks for that login,
 * and `closed` has no listener.
 */
export async function startServers() {
  const files = mkdtempSync(join(tmpdir(), 'entiform-urls-'));
  makeCertificates(files);
  const at = (name: string) => join(files, name);
  writeFileSync(at('hba'), RULES);
  writeFileSync(at('plain-hba'), 'host all all 127.0.0.1/32 scram-sha-256');
  const account = unprivilegedAccount();
  if (account) for (const name of ['.', 'server.key']) chownSync(at(name), account.uid, account.gid);
  const tls = { ssl_cert_file: at('server.crt'), ssl_key_file: at('server.key'), ssl_ca_file: at('ca.crt') };
  const clusters = await Promise.all(
    [
      { ...tls, ssl: 'on', cluster_name: 'secure', hba_file: at('hba'), unix_socket_directories: files },
      { cluster_name: 'plain', hba_file: at('plain-hba') },
    ].map((settings) => startCluster({ kind: 'disposable', settings: settings as Record<string, string> })),
  );
  for (const [index, { url }] of clusters.entries()) {
    await withClient(url, async (client) => {
      for (const role of ROLES) await client.query(`CREATE ROLE ${role} LOGIN PASSWORD '${PASSWORD}'`);
      await client.query(`CREATE ROLE "a@b c" LOGIN PASSWORD 'p:w\\#?+/&é'`);
      await client.query(`CREATE ROLE keeper LOGIN CREATEDB CREATEROLE PASSWORD '${PASSWORD}'`);
      for (const name of ['shop', 'ann', 'a&b+c/d é'])
        await client.query(`CREATE DATABASE "${name}" OWNER keeper`);
      if (index > 0) await client.query('ALTER ROLE ann SET default_transaction_read_only = on');
    });
  }
  const [mute, closed] = [
    createServer((socket) => socket.resume().on('error', () => undefined)),
    createServer(),
  ];
  const kerberos = createServer((socket) =>
    socket.on('error', () => undefined).once('data', () => socket.end(AUTHENTICATION_GSS)),
  );
  const [secure, plain] = clusters.map(({ url }) => new URL(url).port);
  const places = {
    files,
    encodedFiles: encodeURIComponent(files),
    secure,
    plain,
    mute: await listen(mute),
    kerberos: await listen(kerberos),
    closed: await listen(closed),
  };
  closed.close();
  // To the cases, these are the user's own servers.
  embeddedAddresses.clear();
  return {
    files,
    /** Replaces `{secure}`, `{files}` and so on. */
    fill: (text: string) => text.replace(/{(\w+)}/g, (_, name: keyof typeof places) => places[name]!),
    async stop() {
      mute.close();
      kerberos.close();
      await Promise.all(clusters.map((cluster) => cluster.stop()));
      rmSync(files, { recursive: true });
    },
  };
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return String((server.address() as AddressInfo).port);
}

function makeCertificates(folder: string): void {
  const openssl = (command: string) =>
    execFileSync('openssl', command.split(' '), { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
  const copy = (from: string, to: string) => copyFileSync(join(folder, from), join(folder, to));
  const request = (name: string, subject: string) =>
    `req -x509 -days 2 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=${subject} -keyout ${name}.key -out ${name}.crt`;
  const signed = '-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:false';
  openssl(request('ca', 'ca'));
  openssl(request('other', 'other'));
  openssl(`${request('server', 'server')} ${signed} -addext subjectAltName=DNS:localhost,DNS:*.db.test`);
  openssl(`${request('client', 'certified')} ${signed}`);
  openssl('pkey -in client.key -aes256 -passout pass:open -out locked.key');
  openssl('pkey -in client.key -outform DER -out client.der');
  copy('client.key', 'exposed.key');
  chmodSync(join(folder, 'exposed.key'), 0o644);

  writeFileSync(join(folder, 'index'), '');
  writeFileSync(join(folder, 'ca.conf'), '[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=sha256\n');
  const authority = 'ca -config ca.conf -cert ca.crt -keyfile ca.key';
  openssl(`${authority} -gencrl -crldays 2 -out empty.crl`);
  openssl(`${authority} -revoke server.crt`);
  openssl(`${authority} -gencrl -crldays 2 -out revoked.crl`);
  mkdirSync(join(folder, 'hashed'));
  const hash = openssl('x509 -in ca.crt -noout -hash');
  copy('ca.crt', `hashed/${hash}.0`);
  copy('revoked.crl', `hashed/${hash}.r0`);
}
