export interface Case {
  url: string;
  /** What the connection is like, or the words of its refusal. */
  gives: Partial<Reached> | RegExp;
  env?: Record<string, string>;
  /** Files in the home folder, with mode 600: a text, or `<name` for a copy of one of the servers' files. */
  home?: Record<string, string>;
}

export interface Reached {
  server: 'secure' | 'plain';
  user: string;
  database: string;
  line: 'socket' | 'clear' | 'TLSv1.2' | 'TLSv1.3';
  application: string;
  workMem: string;
  zone: string;
}

const as = (user: string, query = '') => `postgres://${user}:sesame@localhost:{secure}/shop?${query}`;
const ann = (query = '') => as('ann', query);
const plain = (query = '') => `postgres://ann:sesame@localhost:{plain}/shop?${query}`;
const hosts = (ports: string[], query = '') =>
  `postgres://ann:sesame@${ports.map((port) => `127.0.0.1:{${port}}`).join()}/shop?${query}`;
const named = (host: string) => ann(`host=${host}&hostaddr=127.0.0.1&sslmode=verify-full&${CA}`);
const NO_PASSWORD = 'postgres://ann@localhost:{secure}/shop';
const CA = 'sslrootcert={files}/ca.crt';
const OTHER_CA = 'sslrootcert={files}/other.crt';
const CERT = 'sslcert={files}/client.crt';
const TLS = { line: 'TLSv1.3' } as const;
const CLEAR = { line: 'clear' } as const;
const UNTRUSTED = /self-signed certificate|unable to verify/;

/** psql does the same with each of these. */
export const CASES: Case[] = [
  { url: ann(), gives: TLS },
  { url: ann('sslmode=disable'), gives: CLEAR },
  { url: ann('sslmode=allow'), gives: CLEAR },
  { url: ann('sslmode=prefer'), gives: TLS },
  { url: ann('sslmode=require'), gives: TLS },
  { url: as('tls_only', 'sslmode=allow'), gives: TLS },
  { url: as('tls_only', 'sslmode=disable'), gives: /pg_hba.conf rejects/ },
  { url: as('plain_only'), gives: CLEAR },
  { url: as('plain_only', 'sslmode=require'), gives: /pg_hba.conf rejects/ },
  { url: plain(), gives: CLEAR },
  { url: plain('sslmode=require'), gives: /does not support SSL/ },
  { url: plain('ssl=true'), gives: /does not support SSL/ },
  { url: plain('requiressl=1'), gives: /does not support SSL/ },
  { url: plain('password=wrong'), gives: /^password authentication failed for user "ann"$/ },
  { url: ann('password=wrong'), gives: /^password authentication failed for user "ann"$/ },
  { url: ann('dbname=none'), gives: /^database "none" does not exist$/ },
  { url: ann('sslmode=yes'), gives: /the parameter sslmode can only be disable, allow, .* or verify-full/ },
  { url: ann('sslmode=require&sslnegotiation=direct'), gives: TLS },
  { url: ann('sslnegotiation=direct'), gives: /direct needs sslmode=require/ },
  { url: ann('ssl_max_protocol_version=tlsv1.2'), gives: { line: 'TLSv1.2' } },

  { url: ann('sslmode=verify-ca'), gives: /root\.crt, which does not exist/ },
  { url: ann('sslmode=verify-full'), gives: /sslrootcert=system/ },
  { url: ann(`sslmode=verify-full&${CA}`), gives: TLS },
  { url: ann(`sslmode=verify-full&${CA}&sslsni=0`), gives: TLS },
  { url: ann(`sslmode=verify-full&${OTHER_CA}`), gives: UNTRUSTED },
  { url: ann(`sslmode=verify-ca&${OTHER_CA}`), gives: UNTRUSTED },
  { url: ann(`sslmode=require&${OTHER_CA}`), gives: UNTRUSTED },
  { url: ann(OTHER_CA), gives: CLEAR },
  { url: ann('sslmode=require&sslrootcert={files}/none'), gives: TLS },
  { url: ann('sslmode=require&sslrootcert={files}/hba'), gives: /holds no PEM certificate/ },
  { url: hosts(['secure'], `sslmode=verify-ca&${CA}`), gives: TLS },
  { url: hosts(['secure'], `sslmode=verify-full&${CA}`), gives: /not for the host 127.0.0.1/ },
  { url: named('a.db.test'), gives: TLS },
  { url: named('a.b.db.test'), gives: /not for the host a.b.db.test/ },
  { url: named('server'), gives: /not for the host server/ },
  { url: named(''), gives: /needs a host beside hostaddr/ },
  { url: ann('sslmode=verify-full'), home: { '.postgresql/root.crt': '<ca.crt' }, gives: TLS },
  { url: ann('sslmode=require'), home: { '.postgresql/root.crt': '<other.crt' }, gives: UNTRUSTED },
  { url: ann('sslrootcert=system'), gives: UNTRUSTED },
  { url: ann('sslrootcert=system'), env: { SSL_CERT_FILE: '{files}/ca.crt' }, gives: TLS },
  { url: ann('sslrootcert=system'), env: { SSL_CERT_DIR: '{files}/hashed' }, gives: TLS },
  {
    url: hosts(['secure'], 'sslrootcert=system'),
    env: { SSL_CERT_FILE: '{files}/ca.crt' },
    gives: /not for the host/,
  },
  { url: ann('sslrootcert=system&sslmode=require'), gives: /system needs sslmode=verify-full/ },
  { url: ann(`sslmode=verify-ca&${CA}&sslcrl={files}/empty.crl`), gives: TLS },
  { url: ann(`sslmode=verify-ca&${CA}&sslcrl={files}/revoked.crl`), gives: /revoked/ },
  { url: ann(`sslmode=verify-ca&${CA}&sslcrldir={files}/hashed`), gives: /revoked/ },
  { url: ann(`sslmode=verify-ca&${CA}`), home: { '.postgresql/root.crl': '<revoked.crl' }, gives: /revoked/ },

  { url: as('certified'), gives: /requires a valid client certificate/ },
  { url: as('certified', `${CERT}&sslkey={files}/client.key`), gives: TLS },
  { url: as('certified', `${CERT}&sslkey={files}/client.der`), gives: TLS },
  { url: as('certified', `${CERT}&sslkey={files}/locked.key&sslpassword=open`), gives: TLS },
  {
    url: as('certified', `${CERT}&sslkey={files}/locked.key&sslpassword=shut`),
    gives: /sslpassword does not open/,
  },
  {
    url: as('certified', `${CERT}&sslkey={files}/exposed.key`),
    gives: /exposed.key is not used while others/,
  },
  { url: as('certified', CERT), gives: /postgresql\.key, which does not exist/ },
  {
    url: as('certified', `${CERT}&sslkey={files}/client.key&sslcertmode=disable`),
    gives: /valid client certificate/,
  },
  {
    url: as('certified'),
    home: { '.postgresql/postgresql.crt': '<client.crt', '.postgresql/postgresql.key': '<client.key' },
    gives: TLS,
  },

  { url: ann('sslmode=require&channel_binding=require'), gives: TLS },
  { url: ann('channel_binding=disable'), gives: TLS },
  { url: plain('channel_binding=require'), gives: /channel_binding=require needs/ },
  { url: as('trusted', 'channel_binding=require'), gives: /channel_binding=require .* no password/ },
  { url: as('cleartext', 'channel_binding=require'), gives: /channel_binding=require .* login by password/ },
  { url: as('cleartext'), gives: TLS },
  { url: ann('require_auth=md5,scram-sha-256'), gives: TLS },
  { url: ann('require_auth=!scram-sha-256'), gives: /rules out/ },
  { url: ann('require_auth=!md5,none'), gives: /require_auth can only be/ },
  { url: as('cleartext', 'require_auth=scram-sha-256'), gives: /login by password, which require_auth/ },
  { url: as('trusted', 'require_auth=scram-sha-256'), gives: /no password, which require_auth/ },
  { url: as('trusted', 'require_auth=!password'), gives: TLS },

  { url: 'postgres://ann:sesame@/shop?host={files}&port={secure}', gives: { line: 'socket' } },
  { url: 'postgres://ann:sesame@:{secure}/shop?host={files}&sslmode=verify-full', gives: { line: 'socket' } },
  { url: 'postgresql://ann:sesame@{encodedFiles}:{secure}', gives: { line: 'socket', database: 'ann' } },
  {
    url: 'postgres://ann:sesame@[127.0.0.1]:{secure}/a%26b+c%2Fd%20%C3%A9',
    gives: { database: 'a&b+c/d é' },
  },
  { url: ann('dbname=a%26b+c/d%20é'), gives: { database: 'a&b+c/d é' } },
  { url: 'postgres://a%40b%20c:p:w\\#?+%2F&é@localhost:{secure}/shop', gives: { user: 'a@b c' } },
  { url: ann('user=cleartext&application_name=a+b#c&'), gives: { user: 'cleartext', application: 'a+b#c' } },
  { url: ann('options=-c%20work_mem%3D7MB'), gives: { workMem: '7MB' } },
  { url: ann('options=-cwork_mem=7MB'), gives: /not of the form name=value/ },
  { url: ann('application_name=a b'), gives: /its application_name has a space/ },
  { url: ann('application_name=100%'), gives: /a % that encodes no character/ },
  { url: ann('application_name=%00'), gives: /has %00/ },
  { url: ann('schema=public'), gives: /the parameter schema is not one of PostgreSQL's/ },
  { url: ann('port=70000'), gives: /port must be a number/ },

  { url: NO_PASSWORD, gives: /^the server asks for a password$/ },
  { url: NO_PASSWORD, env: { PGPASSWORD: 'sesame' }, home: { '.pgpass': '*:*:*:*:wrong' }, gives: TLS },
  {
    url: NO_PASSWORD,
    home: {
      '.pgpass': '#*:*:*:*:no\n*:1:*:*:no\n*:*:ann:*:no\nlocalhost:{secure}:shop:ann:sesame\r\n*:*:*:*:no',
    },
    gives: TLS,
  },
  {
    url: NO_PASSWORD,
    home: { '.pgpass': '127.0.0.1:*:*:*:sesame' },
    gives: /has none for localhost:\d+:shop:ann/,
  },
  {
    url: 'postgres://localhost:{secure}/shop?user=a@b%20c',
    home: { '.pgpass': '*:*:*:a@b c:p\\:w\\\\#?+/&é' },
    gives: { user: 'a@b c' },
  },
  { url: `${NO_PASSWORD}?passfile={home}/secret`, home: { secret: '*:*:*:*:sesame' }, gives: TLS },
  { url: NO_PASSWORD, env: { PGPASSFILE: '{files}/exposed.key' }, gives: /chmod 600/ },

  {
    url: 'postgres://',
    env: { PGHOST: 'localhost', PGPORT: '{secure}', PGUSER: 'ann', PGPASSWORD: 'sesame', PGDATABASE: 'shop' },
    gives: { server: 'secure', user: 'ann', database: 'shop' },
  },
  { url: ann(), env: { PGSSLMODE: 'disable', PGPORT: '{plain}' }, gives: { server: 'secure', ...CLEAR } },
  { url: ann('sslmode=require'), env: { PGSSLMODE: 'disable' }, gives: TLS },
  { url: ann(), env: { PGSSLMODE: 'verify-full', PGSSLROOTCERT: '{files}/other.crt' }, gives: UNTRUSTED },
  { url: ann(), env: { PGSSLMODE: 'on' }, gives: /PGSSLMODE can only be/ },
  { url: plain(), env: { PGREQUIRESSL: '1' }, gives: /does not support SSL/ },
  { url: plain(), env: { PGCHANNELBINDING: 'require' }, gives: /channel_binding=require needs/ },
  {
    url: ann(),
    env: { PGOPTIONS: '-c work_mem=7MB', PGAPPNAME: 'mine', PGTZ: 'Asia/Tokyo' },
    gives: { workMem: '7MB', application: 'mine', zone: 'Asia/Tokyo' },
  },
  { url: ann('options='), env: { PGOPTIONS: '-c work_mem=7MB' }, gives: { workMem: '4MB' } },
  {
    url: 'postgres:///ann?service=b',
    env: { PGPORT: '{plain}', PGPASSWORD: 'sesame' },
    home: {
      '.pg_service.conf':
        '[a]\nuser=x\n[b]\n# ours\nhost=localhost\nport={secure}\nuser=ann\ndbname=shop\n[c]\nsslmode=disable',
    },
    gives: { server: 'secure', database: 'ann', ...TLS },
  },
  { url: ann(), env: { PGSERVICE: 'b' }, gives: /the service b is not in .*\.pg_service\.conf/ },

  { url: hosts(['closed', 'plain', 'secure']), gives: { server: 'plain' } },
  { url: hosts(['mute', 'secure'], 'connect_timeout=2'), gives: { server: 'secure' } },
  { url: hosts(['closed', 'secure'], 'load_balance_hosts=random'), gives: { server: 'secure' } },
  { url: hosts(['plain', 'secure'], 'target_session_attrs=read-write'), gives: { server: 'secure' } },
  { url: hosts(['secure', 'plain'], 'target_session_attrs=read-only'), gives: { server: 'plain' } },
  { url: hosts(['plain', 'secure'], 'target_session_attrs=primary'), gives: { server: 'plain' } },
  { url: hosts(['plain', 'secure'], 'target_session_attrs=prefer-standby'), gives: { server: 'plain' } },
  {
    url: hosts(['closed', 'plain'], 'target_session_attrs=standby'),
    gives: /ECONNREFUSED.*; 127.0.0.1:\d+: the server is not standby/,
  },
  { url: hosts(['plain', 'secure'], 'sslmode=require'), gives: /does not support SSL/ },
  { url: hosts(['secure', 'plain'], 'user=certified'), gives: /valid client certificate/ },
  { url: ann('host=localhost,localhost&port=1,2,3'), gives: /port lists 3, but host 2/ },
];

/** Here we part from psql: what cannot be honoured is refused by name, and node-postgres's spellings still work. */
export const OWN_CASES: Case[] = [
  { url: ann('sslmode=no-verify'), gives: TLS },
  { url: ann('uselibpqcompat=true&sslmode=require'), gives: TLS },
  { url: ann('gssencmode=require'), gives: /the parameter gssencmode can only be disable or prefer/ },
  { url: hosts(['kerberos'], 'sslmode=disable'), gives: /a login that is not supported, such as gss/ },
  { url: ann('sslcertmode=require'), gives: /the parameter sslcertmode can only be disable or allow/ },
  { url: ann('replication=database'), gives: /the parameter replication can only be/ },
  { url: ann('tcp_user_timeout=5000'), gives: /the parameter tcp_user_timeout can only be 0/ },
  { url: ann('oauth_client_id=me'), gives: /the parameter oauth_client_id is not supported/ },
  { url: ann('host=@name'), gives: /abstract socket is not supported/ },
  { url: ann(), env: { PGREQUIREPEER: 'postgres' }, gives: /PGREQUIREPEER is not supported/ },
  { url: ann(), env: { PGCLIENTENCODING: 'LATIN1' }, gives: /PGCLIENTENCODING can only be UTF8/ },
  { url: ann(), env: { PGDATESTYLE: 'German' }, gives: /PGDATESTYLE can only be ISO/ },
];
