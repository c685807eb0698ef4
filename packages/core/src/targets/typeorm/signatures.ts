// PostgreSQL prints the casts that it adds to arguments, so printing a default means knowing what each function takes.

export interface Signature {
  /** Names from the type catalogue. `any` takes a value as it is. */
  parameters: string[];
  returns: string;
}

/** `name parameter,parameter result`. Where an argument fits several, PostgreSQL's preferred type comes first. */
const BUILT_IN = `
  now|clock_timestamp|statement_timestamp|transaction_timestamp  timestamptz
  timezone text,timestamptz timestamp; timezone text,timestamp timestamptz
  date_trunc text,timestamptz timestamptz; date_trunc text,timestamp timestamp; date_trunc text,timestamptz,text timestamptz
  date_part text,timestamptz float8; date_part text,timestamp float8; date_part text,date float8
  "extract" text,timestamptz numeric; "extract" text,timestamp numeric; "extract" text,date numeric
  to_char timestamptz,text text; to_char timestamp,text text; to_char integer,text text; to_char bigint,text text
  to_timestamp float8 timestamptz; to_timestamp text,text timestamptz; to_date text,text date
  date timestamptz date; date timestamp date; make_date integer,integer,integer date
  make_interval integer,integer,integer,integer,integer,integer,float8 interval
  tstzrange timestamptz,timestamptz,text tstzrange; tsrange timestamp,timestamp,text tsrange; daterange date,date,text daterange
  gen_random_uuid|uuidv4|uuidv7|uuid_generate_v1|uuid_generate_v1mc|uuid_generate_v4|uuid_nil|auth.uid  uuid
  random|pi  float8; txid_current|lastval  bigint; pg_backend_pid  integer; nextval|currval regclass bigint
  floor|ceil|ceiling|round|trunc float8 float8; floor|ceil|ceiling|round|trunc numeric numeric; round|trunc numeric,integer numeric
  md5|lower|upper|initcap|reverse|quote_ident text text; md5 bytea text; length text integer; to_hex integer text; to_hex bigint text
  btrim|ltrim|rtrim text,text text; replace|translate text,text,text text; lpad|rpad text,integer,text text
  substr|"substring" text,integer,integer text; "left"|"right"|repeat text,integer text; split_part text,text,integer text
  concat any,any,any,any,any,any,any,any text; current_setting text,boolean text; string_to_array text,text text[]
  "current_user"|"session_user"|"current_schema"|current_database  name; inet_client_addr  inet
  encode bytea,text text; decode text,text bytea; gen_random_bytes integer bytea; sha256|sha512 bytea bytea
  digest text,text bytea; crypt text,text text; gen_salt text,integer text; to_tsvector regconfig,text tsvector
  jsonb_build_object|jsonb_build_array any,any,any,any,any,any,any,any jsonb; to_jsonb any jsonb; auth.jwt  jsonb
  json_build_object|json_build_array any,any,any,any,any,any,any,any json; point float8,float8 point
  || text,text text; || text,any text; || any,text text; ->> jsonb,text text; -> jsonb,text jsonb; ->> json,text text
  +|- timestamptz,interval timestamptz; +|- timestamp,interval timestamp; +|- date,integer date; +|- date,interval timestamp
  +|- interval,interval interval; * float8,interval interval; *|/ interval,float8 interval
  +|-|*|/|%|<<|>> integer,integer integer; +|-|*|/|% bigint,bigint bigint; +|-|*|/|<<|>> bigint,integer bigint
  +|-|*|/ integer,bigint bigint; +|-|*|/|% numeric,numeric numeric; +|-|*|/ float8,float8 float8`;

export const BUILT_IN_SIGNATURES = new Map<string, Signature[]>();
for (const line of BUILT_IN.trim().split(/\n +|; /)) {
  const [names = '', parameters = '', returns = ''] = line
    .split(' ')
    .map((each) => each.replaceAll('float8', 'double precision'));
  for (const name of names === '||' ? [names] : names.split('|')) {
    const signature = { parameters: parameters.split(',').filter(Boolean), returns };
    BUILT_IN_SIGNATURES.set(name, [...(BUILT_IN_SIGNATURES.get(name) ?? []), signature]);
  }
}

/** Each type goes into those after it with no cast written. */
const WIDENINGS = [
  ['smallint', 'integer', 'bigint', 'numeric', 'real', 'double precision'],
  ['date', 'timestamp', 'timestamptz'],
  ['name', 'bpchar', 'varchar', 'text', 'varchar'],
  ['text', 'regclass'],
];

function fits(type: string, parameter: string): boolean {
  if (type === parameter || type === 'unknown' || parameter === 'any') return true;
  return WIDENINGS.some(
    (types) => types.includes(type) && types.indexOf(type) < types.lastIndexOf(parameter),
  );
}

/**
 * The signature that PostgreSQL picks: of those that fit, the one with the most exact types. Trailing parameters
 * may be left out, and a constant with no type yet is `unknown`.
 */
export function resolve(signatures: readonly Signature[], types: readonly string[]): Signature | undefined {
  const exact = ({ parameters }: Signature): number =>
    types.filter((type, at) => type === parameters[at]).length;
  return signatures
    .filter(
      ({ parameters }) =>
        types.length <= parameters.length && types.every((type, at) => fits(type, parameters[at] ?? '')),
    )
    .sort((a, b) => exact(b) - exact(a))[0];
}
