/** An object that a user made: not `initdb`, not an extension, and not PostgreSQL as a part of another object. */
export function isOwn(catalog: string, oid: string): string {
  return `${oid} >= 16384 AND NOT EXISTS (SELECT FROM pg_depend own WHERE own.classid = '${catalog}'::regclass
    AND own.objid = ${oid} AND own.objsubid = 0 AND own.deptype IN ('e', 'i'))`;
}

/** The user's relations of some kinds, as `c`. */
export function relations(kinds: string): string {
  return `(SELECT * FROM pg_class r WHERE relkind = ANY ('{${kinds}}') AND relpersistence <> 't'
    AND relnamespace <> 'pg_toast'::regnamespace AND ${isOwn('pg_class', 'r.oid')}) c`;
}

/** An object's name with its schema, quoted. */
export function nameOf(catalog: string, oid: string): string {
  return `(pg_identify_object('${catalog}'::regclass, ${oid}, 0)).identity`;
}

/** An array of `name=value` as a list in parentheses, or NULL if it is empty. */
export function optionList(array: string, format = '%I=%L'): string {
  return `(SELECT '(' || string_agg(format('${format}', option_name, option_value), ', ') || ')' FROM pg_options_to_table(${array}))`;
}

export function foreignOptions(array: string): string {
  return `' OPTIONS ' || ${optionList(array, '%I %L')}`;
}

/** ` COLLATE name`, where that is not the type's own. */
export function collateClause(collation: string, type: string): string {
  return `(SELECT ' COLLATE ' || ${collation}::regcollation FROM pg_type plain WHERE plain.oid = ${type} AND plain.typcollation <> ${collation})`;
}

/** `, OPTION = name` for a function that is set. */
export function functionOption(option: string, column: string): string {
  return `', ${option} = ' || (SELECT format('%s.%I', f.pronamespace::regnamespace, f.proname) FROM pg_proc f WHERE f.oid = ${column})`;
}
