// Each query gives a row for every object of one kind, with all that pg_dump would print of it but owners and grants.
// They share nothing with `pull`, so that a fault there cannot hide itself.

/** Made by a user: neither by `initdb` nor by an extension. */
function own(catalog: string, oid: string): string {
  return `${oid} >= 16384 AND NOT EXISTS (
    SELECT FROM pg_depend e WHERE e.classid = '${catalog}'::regclass AND e.objid = ${oid} AND e.deptype = 'e')`;
}

function identity(catalog: string, oid: string): string {
  return `(pg_identify_object('${catalog}'::regclass, ${oid}, 0)).identity`;
}

/** The whole row, but for the columns that hold ids. `more` spells out those that matter. */
function rows(catalog: string, ids: string, more = 'NULL', where = 'true'): string {
  return `SELECT ${identity(catalog, 'o.oid')} AS name, to_jsonb(o) - '{oid,${ids}}'::text[] AS row, ROW(${more})::text AS more
    FROM ${catalog} o WHERE ${own(catalog, 'o.oid')} AND ${where}`;
}

const OWN_RELATION = `${own('pg_class', 'c.oid')} AND c.relpersistence <> 't' AND c.relnamespace <> 'pg_toast'::regnamespace`;

export const CATALOG_QUERIES: Record<string, string> = {
  schema: `SELECT nspname AS name FROM pg_namespace n
    WHERE nspname = 'public' OR ${own('pg_namespace', 'n.oid')} AND nspname !~ '^pg_'`,
  extension: 'SELECT extname AS name, extnamespace::regnamespace::text, extversion FROM pg_extension',
  relation: `SELECT c.oid::regclass::text AS name, relkind, relpersistence, relrowsecurity, relforcerowsecurity, relreplident,
      reloptions, relispopulated, reloftype::regtype::text, (SELECT amname FROM pg_am WHERE oid = relam),
      (SELECT spcname FROM pg_tablespace WHERE oid = reltablespace),
      (SELECT t.reloptions FROM pg_class t WHERE t.oid = c.reltoastrelid) AS toast,
      pg_get_partkeydef(c.oid) AS key, pg_get_expr(relpartbound, c.oid) AS bound,
      ARRAY(SELECT inhparent::regclass::text FROM pg_inherits WHERE inhrelid = c.oid ORDER BY inhseqno) AS parents,
      ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped
        AND (attislocal OR relispartition) AND relkind NOT IN ('i', 'I') ORDER BY attnum) AS columns,
      CASE WHEN relkind IN ('v', 'm') THEN pg_get_viewdef(c.oid) END AS query,
      (SELECT ROW((SELECT srvname FROM pg_foreign_server WHERE oid = ftserver), ftoptions)::text
        FROM pg_foreign_table WHERE ftrelid = c.oid) AS foreign
    FROM pg_class c WHERE ${OWN_RELATION}`,
  // Recent servers stamp each column with `pg_attver`, the position in their log at which it was made.
  column: `SELECT c.oid::regclass || '.' || attname AS name, format_type(atttypid, atttypmod) AS type, attnotnull,
      attidentity, attgenerated, attstorage, attcompression, attstattarget, attfdwoptions, attislocal,
      ARRAY(SELECT o FROM unnest(attoptions) o WHERE o !~ '^pg_attver=') AS options,
      nullif(attcollation, 0)::regcollation::text AS collation, pg_get_expr(adbin, adrelid) AS default
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE ${OWN_RELATION} AND attnum > 0 AND NOT attisdropped AND relkind NOT IN ('i', 'I', 'S')`,
  // A foreign key's parts on partitions are PostgreSQL's own business, and so is a name that a child only inherits.
  constraint: `SELECT ${identity('pg_constraint', 'o.oid')} AS name, pg_get_constraintdef(o.oid) AS definition, convalidated
    FROM pg_constraint o LEFT JOIN pg_class c ON c.oid = conrelid
    WHERE ${own('pg_constraint', 'o.oid')} AND (c.oid IS NULL OR ${OWN_RELATION})
      AND NOT (contype = 'f' AND conparentid <> 0) AND (conislocal OR relispartition)`,
  index: `SELECT c.oid::regclass::text AS name, pg_get_indexdef(c.oid) AS definition, indisclustered, indisreplident, indisvalid,
      ARRAY(SELECT attstattarget FROM pg_attribute WHERE attrelid = c.oid ORDER BY attnum) AS statistics
    FROM pg_class c JOIN pg_index ON indexrelid = c.oid WHERE ${OWN_RELATION}`,
  sequence: `SELECT c.oid::regclass::text AS name, (to_jsonb(s) - 'seqrelid')::text AS settings,
      (SELECT deptype::text || (pg_identify_object(refclassid, refobjid, refobjsubid)).identity FROM pg_depend
        WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype IN ('a', 'i')) AS owner
    FROM pg_class c JOIN pg_sequence s ON seqrelid = c.oid WHERE ${OWN_RELATION}`,
  type: `SELECT t.oid::regtype::text AS name, typtype, format_type(nullif(typbasetype, 0), typtypmod) AS base, typnotnull,
      pg_get_expr(typdefaultbin, 0) AS default, nullif(typcollation, 0)::regcollation::text AS collation,
      typinput::text, typoutput::text, typlen, typstorage,
      ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) AS labels,
      (SELECT ROW(rngsubtype::regtype, rngmultitypid::regtype, rngcanonical, rngsubdiff, rngcollation::regcollation)::text
        FROM pg_range WHERE rngtypid = t.oid) AS range
    FROM pg_type t WHERE ${own('pg_type', 't.oid')} AND typrelid = 0 AND typcategory <> 'A' OR typtype = 'd' AND ${own('pg_type', 't.oid')}`,
  function: `SELECT p.oid::regprocedure::text AS name, pg_get_functiondef(p.oid) AS definition
    FROM pg_proc p WHERE ${own('pg_proc', 'p.oid')} AND prokind <> 'a'`,
  aggregate: `SELECT aggfnoid::regprocedure::text AS name, proparallel, pg_get_function_arguments(p.oid) AS arguments,
      to_jsonb(a) - '{aggsortop,aggtranstype,aggmtranstype}'::text[] AS row,
      ROW(aggsortop::regoperator, aggtranstype::regtype, aggmtranstype::regtype)::text AS more
    FROM pg_proc p JOIN pg_aggregate a ON aggfnoid = p.oid WHERE ${own('pg_proc', 'p.oid')}`,
  trigger: `SELECT tgname || ' on ' || tgrelid::regclass AS name, pg_get_triggerdef(oid) AS definition, tgenabled
    FROM pg_trigger WHERE NOT tgisinternal`,
  rule: `SELECT rulename || ' on ' || ev_class::regclass AS name, pg_get_ruledef(oid) AS definition, ev_enabled
    FROM pg_rewrite WHERE oid >= 16384 AND rulename <> '_RETURN'`,
  policy: `SELECT policyname || ' on ' || schemaname || '.' || tablename AS name, permissive, roles::text, cmd, qual, with_check
    FROM pg_policies`,
  statistics: `SELECT ${identity('pg_statistic_ext', 'oid')} AS name, pg_get_statisticsobjdef(oid) AS definition, stxstattarget
    FROM pg_statistic_ext`,
  comment: `SELECT o.type || ' ' || o.identity AS name, description
    FROM pg_description, pg_identify_object(classoid, objoid, objsubid) o
    WHERE (objoid >= 16384 AND NOT EXISTS (SELECT FROM pg_depend WHERE (classid, objid, deptype) = (classoid, objoid, 'e'))
      OR classoid = 'pg_namespace'::regclass)`,
  collation: rows('pg_collation', 'collnamespace,collowner'),
  cast: rows('pg_cast', 'castsource,casttarget,castfunc', 'castfunc::regprocedure'),
  operator: rows(
    'pg_operator',
    'oprnamespace,oprowner,oprleft,oprright,oprresult,oprcom,oprnegate',
    'oprcom::regoperator, oprnegate::regoperator',
  ),
  'operator class': rows(
    'pg_opclass',
    'opcmethod,opcnamespace,opcowner,opcfamily,opcintype,opckeytype',
    'opcintype::regtype, opckeytype::regtype',
  ),
  'operator family': rows(
    'pg_opfamily',
    'opfmethod,opfnamespace,opfowner',
    `ARRAY(SELECT amopstrategy || ' ' || amopopr::regoperator FROM pg_amop WHERE amopfamily = o.oid ORDER BY 1),
     ARRAY(SELECT amprocnum || ' ' || amproc::regprocedure FROM pg_amproc WHERE amprocfamily = o.oid ORDER BY 1)`,
  ),
  conversion: rows('pg_conversion', 'connamespace,conowner'),
  language: rows('pg_language', 'lanowner,lanplcallfoid,laninline,lanvalidator,lanacl'),
  'access method': rows('pg_am', 'oid'),
  transform: rows('pg_transform', 'trftype,trflang'),
  'search parser': rows('pg_ts_parser', 'prsnamespace'),
  'search template': rows('pg_ts_template', 'tmplnamespace'),
  'search dictionary': rows(
    'pg_ts_dict',
    'dictnamespace,dictowner,dicttemplate',
    identity('pg_ts_template', 'dicttemplate'),
  ),
  'search configuration': rows(
    'pg_ts_config',
    'cfgnamespace,cfgowner,cfgparser',
    `ARRAY(SELECT maptokentype || ' ' || mapdict::regdictionary FROM pg_ts_config_map WHERE mapcfg = o.oid ORDER BY maptokentype, mapseqno)`,
  ),
  'event trigger': rows('pg_event_trigger', 'evtowner,evtfoid', 'evtfoid::regprocedure'),
  'data wrapper': rows(
    'pg_foreign_data_wrapper',
    'fdwowner,fdwhandler,fdwvalidator,fdwacl',
    'fdwhandler::regproc, fdwvalidator::regproc',
  ),
  server: rows('pg_foreign_server', 'srvowner,srvfdw,srvacl', identity('pg_foreign_data_wrapper', 'srvfdw')),
  publication: rows(
    'pg_publication',
    'pubowner',
    `ARRAY(SELECT ROW(schemaname, tablename, attnames, rowfilter)::text FROM pg_publication_tables t WHERE t.pubname = o.pubname ORDER BY 1)`,
  ),
};
