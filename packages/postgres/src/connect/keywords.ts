interface Rule {
  /** Gives the value where the URL does not. */
  variable?: string;
  /** The values that can be honoured, where not all can, and the words for them. With none, the keyword is refused. */
  takes?: { pattern: RegExp; words: string } | null;
}

const oneOf = (...values: string[]): Rule['takes'] => ({
  pattern: new RegExp(`^(?:${values.join('|').replaceAll('.', '\\.')})$`),
  words: values.join(', ').replace(/, (?!.*,)/, ' or '),
});
const INTEGER = { pattern: /^\s*[-+]?\d{1,9}\s*$/, words: 'a whole number' };
const TLS_VERSION = { pattern: /^TLSv1(?:\.[123])?$/i, words: 'TLSv1, TLSv1.1, TLSv1.2 or TLSv1.3' };
const METHOD = '(?:password|md5|gss|sspi|scram-sha-256|oauth|none)';

/** Every keyword of libpq 18. */
const RULES = {
  host: { variable: 'PGHOST' },
  hostaddr: { variable: 'PGHOSTADDR' },
  port: { variable: 'PGPORT' },
  dbname: { variable: 'PGDATABASE' },
  user: { variable: 'PGUSER' },
  password: { variable: 'PGPASSWORD' },
  passfile: { variable: 'PGPASSFILE' },
  service: { variable: 'PGSERVICE' },
  options: { variable: 'PGOPTIONS' },
  application_name: { variable: 'PGAPPNAME' },
  fallback_application_name: {},
  client_encoding: {
    variable: 'PGCLIENTENCODING',
    takes: { pattern: /^(?:utf-?8|unicode|auto)$/i, words: 'UTF8' },
  },
  connect_timeout: { variable: 'PGCONNECT_TIMEOUT', takes: INTEGER },
  target_session_attrs: {
    variable: 'PGTARGETSESSIONATTRS',
    takes: oneOf('any', 'read-write', 'read-only', 'primary', 'standby', 'prefer-standby'),
  },
  load_balance_hosts: { variable: 'PGLOADBALANCEHOSTS', takes: oneOf('disable', 'random') },
  keepalives: { takes: INTEGER },
  keepalives_idle: { takes: INTEGER },
  keepalives_interval: { takes: oneOf('0') },
  keepalives_count: { takes: oneOf('0') },
  tcp_user_timeout: { takes: oneOf('0') },

  channel_binding: { variable: 'PGCHANNELBINDING', takes: oneOf('disable', 'prefer', 'require') },
  require_auth: {
    variable: 'PGREQUIREAUTH',
    takes: {
      pattern: new RegExp(`^(!?)${METHOD}(?:,\\1${METHOD})*$`),
      words: 'a list of password, md5, scram-sha-256 and none, with a ! before all or none of them',
    },
  },
  sslmode: {
    variable: 'PGSSLMODE',
    takes: oneOf('disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'),
  },
  sslnegotiation: { variable: 'PGSSLNEGOTIATION', takes: oneOf('postgres', 'direct') },
  sslrootcert: { variable: 'PGSSLROOTCERT' },
  sslcrl: { variable: 'PGSSLCRL' },
  sslcrldir: { variable: 'PGSSLCRLDIR' },
  sslcert: { variable: 'PGSSLCERT' },
  sslkey: { variable: 'PGSSLKEY' },
  sslpassword: {},
  sslcertmode: { variable: 'PGSSLCERTMODE', takes: oneOf('disable', 'allow') },
  sslsni: { variable: 'PGSSLSNI', takes: oneOf('0', '1') },
  // No server since PostgreSQL 14 compresses, whatever it is asked.
  sslcompression: { variable: 'PGSSLCOMPRESSION', takes: oneOf('0', '1') },
  ssl_min_protocol_version: { variable: 'PGSSLMINPROTOCOLVERSION', takes: TLS_VERSION },
  ssl_max_protocol_version: { variable: 'PGSSLMAXPROTOCOLVERSION', takes: TLS_VERSION },
  min_protocol_version: { variable: 'PGMINPROTOCOLVERSION', takes: oneOf('3.0') },
  max_protocol_version: { variable: 'PGMAXPROTOCOLVERSION', takes: oneOf('3.0', '3.2', 'latest') },

  gssencmode: { variable: 'PGGSSENCMODE', takes: oneOf('disable', 'prefer') },
  gssdelegation: { variable: 'PGGSSDELEGATION', takes: oneOf('0') },
  replication: { takes: oneOf('0', 'false', 'off', 'no') },
  krbsrvname: { variable: 'PGKRBSRVNAME', takes: null },
  gsslib: { variable: 'PGGSSLIB', takes: null },
  requirepeer: { variable: 'PGREQUIREPEER', takes: null },
  sslkeylogfile: { takes: null },
  scram_client_key: { takes: null },
  scram_server_key: { takes: null },
  oauth_issuer: { takes: null },
  oauth_client_id: { takes: null },
  oauth_client_secret: { takes: null },
  oauth_scope: { takes: null },
} satisfies Record<string, Rule>;

export type Keyword = keyof typeof RULES;

export const KEYWORDS: ReadonlyMap<string, Rule> = new Map(Object.entries(RULES));
