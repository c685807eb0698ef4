import { collateClause, foreignOptions, functionOption, isOwn, nameOf, relations } from './query-parts';

// Each query gives statements, as `sql`, with the `oid` that orders them.

export const SCHEMAS = `SELECT n.oid, format('CREATE SCHEMA %I', nspname) AS sql FROM pg_namespace n
  WHERE ${isOwn('pg_namespace', 'n.oid')} AND nspname !~ '^pg_' AND nspname NOT IN ('public', 'information_schema')
  UNION ALL SELECT 0, CASE WHEN n.oid IS NULL THEN 'DROP SCHEMA public' ELSE 'COMMENT ON SCHEMA public IS NULL' END
  FROM (SELECT to_regnamespace('public')::oid) n (oid) WHERE obj_description(n.oid, 'pg_namespace') IS NULL`;

export const EXTENSIONS = `SELECT oid, format('CREATE EXTENSION %I SCHEMA %s', extname, extnamespace::regnamespace) AS sql
  FROM pg_extension WHERE extname <> 'plpgsql'`;

const TYPES = `SELECT t.oid, CASE typtype
    WHEN 'e' THEN format('CREATE TYPE %s AS ENUM (%s)', t.oid::regtype,
      (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = t.oid))
    WHEN 'c' THEN format(E'CREATE TYPE %s AS (\\n  %s\\n)', t.oid::regtype,
      (SELECT string_agg(format('%I %s%s', attname, format_type(atttypid, atttypmod), ${collateClause('attcollation', 'atttypid')}),
        E',\\n  ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = typrelid AND NOT attisdropped))
    WHEN 'r' THEN (SELECT concat('CREATE TYPE ', t.oid::regtype, ' AS RANGE (SUBTYPE = ', rngsubtype::regtype,
        ', MULTIRANGE_TYPE_NAME = ', rngmultitypid::regtype, replace(${collateClause('rngcollation', 'rngsubtype')}, ' COLLATE', ', COLLATION ='),
        (SELECT format(', SUBTYPE_OPCLASS = %s.%I', opcnamespace::regnamespace, opcname) FROM pg_opclass WHERE oid = rngsubopc AND NOT opcdefault),
        ${functionOption('SUBTYPE_DIFF', 'rngsubdiff')}, ')') FROM pg_range WHERE rngtypid = t.oid)
    ELSE concat('CREATE DOMAIN ', t.oid::regtype, ' AS ', format_type(typbasetype, typtypmod), ${collateClause('t.typcollation', 't.typbasetype')},
      ' DEFAULT ' || pg_get_expr(typdefaultbin, 0),
      CASE WHEN typnotnull THEN concat((SELECT format(' CONSTRAINT %I', conname) FROM pg_constraint WHERE contypid = t.oid AND contype = 'n'), ' NOT NULL') END)
    END AS sql
  FROM pg_type t WHERE ${isOwn('pg_type', 't.oid')} AND typtype IN ('e', 'c', 'r', 'd')`;

const AGGREGATES = `SELECT p.oid, concat(format('CREATE AGGREGATE %s.%I(%s) (STYPE = %s', pronamespace::regnamespace, proname,
      coalesce(nullif(pg_get_function_arguments(p.oid), ''), '*'), aggtranstype::regtype),
    ${[
      'SFUNC aggtransfn',
      'FINALFUNC aggfinalfn',
      'COMBINEFUNC aggcombinefn',
      'SERIALFUNC aggserialfn',
      'DESERIALFUNC aggdeserialfn',
      'MSFUNC aggmtransfn',
      'MINVFUNC aggminvtransfn',
      'MFINALFUNC aggmfinalfn',
    ]
      .map((pair) => functionOption(...(pair.split(' ') as [string, string])))
      .join(', ')},
    ', MSTYPE = ' || nullif(aggmtranstype, 0)::regtype, ', SSPACE = ' || nullif(aggtransspace, 0), ', MSSPACE = ' || nullif(aggmtransspace, 0),
    ', INITCOND = ' || quote_literal(agginitval), ', MINITCOND = ' || quote_literal(aggminitval),
    CASE WHEN aggfinalextra THEN ', FINALFUNC_EXTRA' END, CASE WHEN aggmfinalextra THEN ', MFINALFUNC_EXTRA' END,
    ', FINALFUNC_MODIFY = ' || CASE WHEN aggfinalmodify = 's' THEN 'SHAREABLE' WHEN aggfinalmodify = 'w' THEN 'READ_WRITE' WHEN aggkind <> 'n' THEN 'READ_ONLY' END,
    (SELECT format(', SORTOP = OPERATOR(%s.%s)', oprnamespace::regnamespace, oprname) FROM pg_operator WHERE oid = aggsortop),
    ', PARALLEL = ' || CASE proparallel WHEN 's' THEN 'SAFE' WHEN 'r' THEN 'RESTRICTED' END, CASE aggkind WHEN 'h' THEN ', HYPOTHETICAL' END, ')') AS sql
  FROM pg_proc p JOIN pg_aggregate ON aggfnoid = p.oid WHERE ${isOwn('pg_proc', 'p.oid')}`;

function operatorOption(option: string, column: string): string {
  return `(SELECT format(', ${option} = OPERATOR(%s.%s)', other.oprnamespace::regnamespace, other.oprname) FROM pg_operator other WHERE other.oid = o.${column})`;
}

/** What tables may need, and what may need tables. Their ids tell the order in which they were made. */
export const DEFINITIONS = [
  TYPES,
  AGGREGATES,
  `SELECT n.oid, format('ALTER DOMAIN %s ADD CONSTRAINT %I %s', contypid::regtype, conname, pg_get_constraintdef(n.oid)) AS sql
    FROM pg_constraint n WHERE contype = 'c' AND ${isOwn('pg_type', 'n.contypid')}`,
  `SELECT p.oid, pg_get_functiondef(p.oid) AS sql FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
    WHERE prokind <> 'a' AND nspname !~ '^pg_temp' AND ${isOwn('pg_proc', 'p.oid')}`,
  // The column for the locale has been renamed between versions, so the row is read as JSON.
  `SELECT o.oid, concat('CREATE COLLATION ', o.oid::regcollation, ' (PROVIDER = ',
      CASE collprovider WHEN 'i' THEN 'icu' WHEN 'b' THEN 'builtin' ELSE 'libc' END,
      ', LOCALE = ' || quote_literal(coalesce(j ->> 'colllocale', j ->> 'colliculocale')), ', RULES = ' || quote_literal(j ->> 'collicurules'),
      ', LC_COLLATE = ' || quote_literal(collcollate), ', LC_CTYPE = ' || quote_literal(collctype),
      CASE WHEN NOT collisdeterministic THEN ', DETERMINISTIC = false' END, ')') AS sql
    FROM pg_collation o, to_jsonb(o) j WHERE ${isOwn('pg_collation', 'o.oid')} AND collnamespace <> 'pg_catalog'::regnamespace`,
  `SELECT o.oid, concat('CREATE OPERATOR ', oprnamespace::regnamespace, '.', oprname, ' (RIGHTARG = ', oprright::regtype,
      ', LEFTARG = ' || nullif(oprleft, 0)::regtype, ${functionOption('FUNCTION', 'oprcode')},
      ${functionOption('RESTRICT', 'oprrest')}, ${functionOption('JOIN', 'oprjoin')},
      ${operatorOption('COMMUTATOR', 'oprcom')}, ${operatorOption('NEGATOR', 'oprnegate')},
      CASE WHEN oprcanhash THEN ', HASHES' END, CASE WHEN oprcanmerge THEN ', MERGES' END, ')') AS sql
    FROM pg_operator o WHERE oprcode <> 0 AND ${isOwn('pg_operator', 'o.oid')}`,
  `SELECT o.oid, format('CREATE CAST (%s AS %s) %s%s', castsource::regtype, casttarget::regtype,
      CASE castmethod WHEN 'f' THEN 'WITH FUNCTION ' || castfunc::regprocedure WHEN 'i' THEN 'WITH INOUT' ELSE 'WITHOUT FUNCTION' END,
      CASE castcontext WHEN 'a' THEN ' AS ASSIGNMENT' WHEN 'i' THEN ' AS IMPLICIT' END) AS sql
    FROM pg_cast o WHERE ${isOwn('pg_cast', 'o.oid')}`,
  `SELECT o.oid, format('CREATE TEXT SEARCH DICTIONARY %s (TEMPLATE = %s%s)', o.oid::regdictionary,
      ${nameOf('pg_ts_template', 'dicttemplate')}, ', ' || dictinitoption) AS sql
    FROM pg_ts_dict o WHERE ${isOwn('pg_ts_dict', 'o.oid')}`,
  `SELECT greatest(o.oid, (SELECT max(mapdict) FROM pg_ts_config_map WHERE mapcfg = o.oid)) AS oid,
      concat(format('CREATE TEXT SEARCH CONFIGURATION %s (PARSER = %s)', o.oid::regconfig, ${nameOf('pg_ts_parser', 'cfgparser')}),
      (SELECT string_agg(mapping, '') FROM (SELECT format('; ALTER TEXT SEARCH CONFIGURATION %s ADD MAPPING FOR %I WITH %s',
          o.oid::regconfig, alias, string_agg(mapdict::regdictionary::text, ', ' ORDER BY mapseqno))
        FROM pg_ts_config_map JOIN ts_token_type(cfgparser) ON tokid = maptokentype WHERE mapcfg = o.oid GROUP BY alias ORDER BY alias) m (mapping))) AS sql
    FROM pg_ts_config o WHERE ${isOwn('pg_ts_config', 'o.oid')}`,
  `SELECT o.oid, concat('CREATE FOREIGN DATA WRAPPER ', quote_ident(fdwname), ' HANDLER ' || nullif(fdwhandler, 0)::regproc,
      ' VALIDATOR ' || nullif(fdwvalidator, 0)::regproc, ${foreignOptions('fdwoptions')}) AS sql
    FROM pg_foreign_data_wrapper o WHERE ${isOwn('pg_foreign_data_wrapper', 'o.oid')}`,
  `SELECT o.oid, concat('CREATE SERVER ', quote_ident(srvname), ' TYPE ' || quote_literal(srvtype), ' VERSION ' || quote_literal(srvversion),
      ' FOREIGN DATA WRAPPER ', ${nameOf('pg_foreign_data_wrapper', 'srvfdw')}, ${foreignOptions('srvoptions')}) AS sql
    FROM pg_foreign_server o WHERE ${isOwn('pg_foreign_server', 'o.oid')}`,
];

function firing(state: string): string {
  return `CASE ${state} WHEN 'D' THEN 'DISABLE' WHEN 'A' THEN 'ENABLE ALWAYS' WHEN 'R' THEN 'ENABLE REPLICA' END`;
}

/** What nothing else needs. */
export const ATTACHMENTS = [
  `SELECT t.oid, concat(pg_get_triggerdef(t.oid), '; ALTER TABLE ' || c.oid::regclass || ' ' || ${firing('tgenabled')} || format(' TRIGGER %I', tgname)) AS sql
    FROM ${relations('r,p,f,v')} JOIN pg_trigger t ON tgrelid = c.oid WHERE NOT tgisinternal AND tgparentid = 0`,
  `SELECT t.oid, format('ALTER TABLE %s %s TRIGGER %I', c.oid::regclass, coalesce(${firing('t.tgenabled')}, 'ENABLE'), t.tgname) AS sql
    FROM ${relations('r,p')} JOIN pg_trigger t ON t.tgrelid = c.oid JOIN pg_trigger parent ON parent.oid = t.tgparentid
    WHERE NOT t.tgisinternal AND t.tgenabled <> parent.tgenabled`,
  `SELECT r.oid, concat(pg_get_ruledef(r.oid), ' ALTER TABLE ' || c.oid::regclass || ' ' || ${firing('ev_enabled')} || format(' RULE %I', rulename)) AS sql
    FROM ${relations('r,p,v')} JOIN pg_rewrite r ON ev_class = c.oid WHERE rulename <> '_RETURN'`,
  `SELECT p.oid, concat(format('CREATE POLICY %I ON %s', polname, c.oid::regclass), CASE WHEN NOT polpermissive THEN ' AS RESTRICTIVE' END,
      ' FOR ' || CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' END,
      (SELECT ' TO ' || string_agg(role::regrole::text, ', ') FROM unnest(polroles) role WHERE role <> 0),
      ' USING (' || pg_get_expr(polqual, c.oid) || ')', ' WITH CHECK (' || pg_get_expr(polwithcheck, c.oid) || ')') AS sql
    FROM ${relations('r,p')} JOIN pg_policy p ON polrelid = c.oid`,
  `SELECT o.oid, concat(format('CREATE EVENT TRIGGER %I ON %I', evtname, evtevent),
      (SELECT ' WHEN TAG IN (' || string_agg(quote_literal(tag), ', ') || ')' FROM unnest(evttags) tag),
      ' EXECUTE FUNCTION ', evtfoid::regprocedure, format('; ALTER EVENT TRIGGER %I ', evtname) || ${firing('evtenabled')}) AS sql
    FROM pg_event_trigger o WHERE ${isOwn('pg_event_trigger', 'o.oid')}`,
  `SELECT o.oid, concat(format('CREATE PUBLICATION %I%s WITH (publish = %L, publish_via_partition_root = %s%s)', pubname,
        CASE WHEN puballtables THEN ' FOR ALL TABLES' END, concat_ws(', ', CASE WHEN pubinsert THEN 'insert' END,
        CASE WHEN pubupdate THEN 'update' END, CASE WHEN pubdelete THEN 'delete' END, CASE WHEN pubtruncate THEN 'truncate' END), pubviaroot::text,
        CASE WHEN to_jsonb(o) ->> 'pubgencols' = 's' THEN ', publish_generated_columns = stored' END),
      (SELECT string_agg(concat(format('; ALTER PUBLICATION %I ADD TABLE ONLY %s', pubname, prrelid::regclass),
        (SELECT ' (' || string_agg(quote_ident(attname), ', ' ORDER BY attnum) || ')' FROM pg_attribute WHERE attrelid = prrelid AND attnum = ANY (prattrs)),
        ' WHERE (' || pg_get_expr(prqual, prrelid) || ')'), '' ORDER BY oid) FROM pg_publication_rel WHERE prpubid = o.oid),
      (SELECT string_agg(format('; ALTER PUBLICATION %I ADD TABLES IN SCHEMA %s', pubname, pnnspid::regnamespace), '' ORDER BY oid)
        FROM pg_publication_namespace WHERE pnpubid = o.oid)) AS sql
    FROM pg_publication o`,
  `SELECT objoid AS oid, format('COMMENT ON %s %s IS %L',
      CASE WHEN o.type ~ ' column$' THEN 'COLUMN' WHEN o.type ~ ' constraint$' THEN 'CONSTRAINT' WHEN o.type = 'statistics object' THEN 'STATISTICS'
        ELSE upper(replace(o.type, '-', ' ')) END,
      CASE o.type WHEN 'domain constraint' THEN (SELECT format('%I ON DOMAIN %s', conname, contypid::regtype) FROM pg_constraint WHERE oid = objoid)
        WHEN 'aggregate' THEN replace(o.identity, '()', '(*)') ELSE o.identity END, description) AS sql
    FROM pg_description, pg_identify_object(classoid, objoid, objsubid) o
    WHERE (objoid >= 16384 OR o.identity = 'public') AND coalesce(o.schema, '') !~ '^pg_'
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = classoid AND objid = objoid AND deptype = 'e')
      AND NOT (o.type = 'extension' AND description IN (SELECT comment FROM pg_available_extensions WHERE comment IS NOT NULL))`,
];

/** The kinds of object that no query above reads, as `type` and `identity`, so that each is reported. */
export const UNREAD = [
  'pg_opclass',
  'pg_opfamily',
  'pg_conversion',
  'pg_ts_parser',
  'pg_ts_template',
  'pg_am',
  'pg_transform',
  'pg_language',
  'pg_type',
]
  .map(
    (
      catalog,
    ) => `SELECT i.type, i.identity FROM ${catalog} o, pg_identify_object('${catalog}'::regclass, o.oid, 0) i
      WHERE ${isOwn(catalog, 'o.oid')}${catalog === 'pg_type' ? " AND typtype = 'b'" : ''}`,
  )
  .join(' UNION ALL ');
