import { createPrivateKey, X509Certificate } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isIP } from 'node:net';
import { delimiter, join } from 'node:path';
import { rootCertificates, type ConnectionOptions, type SecureVersion } from 'node:tls';
import type { Settings } from './settings';
import { isExposed, userFile } from './user-files';

const SYSTEM_BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/cert.pem',
];

const tlsFile = (name: string): string => userFile(join('.postgresql', name), name);

/** Reads the files each time, so that a renewed certificate needs no restart. */
export function tlsOptions(settings: Settings, host: string): ConnectionOptions {
  const version = (text: string | undefined): SecureVersion | undefined =>
    text?.replace(/^tlsv/i, 'TLSv') as SecureVersion | undefined;
  return {
    ...trust(settings),
    ...identity(settings),
    servername: settings.sslsni === '0' || isIP(host) ? undefined : host,
    minVersion: version(settings.ssl_min_protocol_version),
    maxVersion: version(settings.ssl_max_protocol_version),
    checkServerIdentity: (_, { raw }) =>
      settings.sslmode !== 'verify-full' || isFor(new X509Certificate(raw), host)
        ? undefined
        : new Error(`the server's certificate is not for the host ${host}`),
  };
}

/** In every mode, the certificate is checked if there is a root to check it with. */
function trust({
  sslmode,
  sslrootcert = tlsFile('root.crt'),
  sslcrl,
  sslcrldir,
}: Settings): ConnectionOptions {
  if (sslrootcert === 'system') return { rejectUnauthorized: true, ca: systemRoots() };
  if (!existsSync(sslrootcert)) {
    if (!sslmode.startsWith('verify-')) return { rejectUnauthorized: false };
    throw new Error(
      `sslmode=${sslmode} needs the root certificate ${sslrootcert}, which does not exist. Name one with sslrootcert, or trust the system's with sslrootcert=system`,
    );
  }
  const ca = blocksIn([sslrootcert], 'CERTIFICATE');
  if (ca.length === 0) throw new Error(`the root certificate file ${sslrootcert} holds no PEM certificate`);
  const lists = [sslcrl ?? (sslcrldir ? [] : tlsFile('root.crl')), hashedFiles(sslcrldir, /\.r\d+$/)].flat();
  const crl = blocksIn(lists, 'X509 CRL');
  if (sslcrldir && crl.length === 0)
    throw new Error(`sslcrldir ${sslcrldir} holds no hashed revocation list`);
  return { rejectUnauthorized: true, ca, crl };
}

/** OpenSSL's, and Node's own where the system keeps none in a file. */
function systemRoots(): string[] {
  const { SSL_CERT_FILE, SSL_CERT_DIR = '', NODE_EXTRA_CA_CERTS = [] } = process.env;
  const bundle = SSL_CERT_FILE ?? SYSTEM_BUNDLES.find((file) => existsSync(file));
  const hashed = SSL_CERT_DIR.split(delimiter).flatMap((folder) => hashedFiles(folder, /\.\d+$/));
  const roots = blocksIn([bundle ?? [], hashed, NODE_EXTRA_CA_CERTS].flat(), 'CERTIFICATE');
  return bundle ? roots : [...rootCertificates, ...roots];
}

function identity(settings: Settings): ConnectionOptions {
  const {
    sslcert = tlsFile('postgresql.crt'),
    sslkey = tlsFile('postgresql.key'),
    sslpassword = '',
  } = settings;
  if (settings.sslcertmode === 'disable' || !existsSync(sslcert)) return {};
  if (!existsSync(sslkey))
    throw new Error(`the certificate ${sslcert} needs the key ${sslkey}, which does not exist`);
  // The group may read a key of root's.
  if (isExposed(sslkey, statSync(sslkey).uid === 0 ? 0o037 : 0o077))
    throw new Error(`the key ${sslkey} is not used while others have access to it (chmod 600)`);
  const bytes = readFileSync(sslkey);
  const format = bytes.includes('-----BEGIN') ? 'pem' : 'der';
  for (const type of ['pkcs8', 'pkcs1', 'sec1'] as const) {
    try {
      const key = createPrivateKey({ key: bytes, format, type, passphrase: sslpassword });
      return { cert: readFileSync(sslcert), key: key.export({ format: 'pem', type: 'pkcs8' }) };
    } catch {
      continue;
    }
  }
  throw new Error(`${sslkey} is not a private key, or sslpassword does not open it`);
}

/** Unlike Node, libpq also looks for an address among the names, and in the common name. */
function isFor(certificate: X509Certificate, host: string): boolean {
  if (!isIP(host)) return certificate.checkHost(host, { partialWildcards: false }) !== undefined;
  const subject = certificate.subjectAltName?.includes('IP Address:') ? 'never' : 'always';
  return (certificate.checkIP(host) ?? certificate.checkHost(host, { subject })) !== undefined;
}

function hashedFiles(folder: string | undefined, ending: RegExp): string[] {
  if (!folder || !existsSync(folder)) return [];
  return readdirSync(folder).flatMap((name) => (ending.test(name) ? join(folder, name) : []));
}

function blocksIn(files: string[], label: string): string[] {
  const block = new RegExp(`-----BEGIN (?:TRUSTED )?${label}-----[^-]+-----END [^-]+-----`, 'g');
  return files.flatMap((file) => (existsSync(file) ? (readFileSync(file, 'utf8').match(block) ?? []) : []));
}
