const LABEL = String.raw`'(?:[^']|'')*'::character varying`;
const LIST = String.raw`\(ARRAY\[(${LABEL}(?:, ${LABEL})+)\]\)::text\[\]`;
const COLUMN = String.raw`(?:\w+|"(?:[^"]|"")+")`;
const IN_LIST = new RegExp(
  String.raw`(?<![\w"])\((${COLUMN}(?:\.${COLUMN})?)\)::text (= ANY|<> ALL) \(${LIST}\)`,
  'g',
);
const OTHER_LIST = new RegExp(LIST, 'g');

/**
 * PostgreSQL prints `status IN ('a', 'b')` on a `varchar` in a form that it reads back as another expression.
 * This gives one that it reads back as the same.
 */
export function asWritten(sql: string): string {
  if (!sql.includes('])::text[]')) return sql;
  return sql
    .replace(IN_LIST, (_, column: string, test: string, list: string) => {
      const labels = list
        .match(new RegExp(LABEL, 'g'))
        ?.map((label) => label.slice(0, label.lastIndexOf('::')));
      return `${column} ${test === '= ANY' ? 'IN' : 'NOT IN'} (${labels?.join(', ')})`;
    })
    .replace(OTHER_LIST, (_, list: string) => `(ARRAY[${list}]::varchar[])::text[]`);
}
