import {
  camelCase,
  extensionType,
  quoteIdentifier,
  quoteQualified,
  typeFamily,
  type Table,
} from '@entiform/core';

export interface Starter {
  name: string;
  sql: string;
}

const parameter = (column: string): string => `:${camelCase(column).replace(/^(?![a-z])|\W/gi, '_')}`;

function equalTo(columns: readonly string[], alias = ''): string {
  return columns.map((column) => `${alias}${quoteIdentifier(column)} = ${parameter(column)}`).join(' AND ');
}

/** An index serves only the distance that its operator class is for. */
const DISTANCES: [RegExp, string][] = [
  [/_cosine_ops/, '<=>'],
  [/_ip_ops/, '<#>'],
  [/_l1_ops/, '<+>'],
];

function nearestQueries(table: Table): Starter[] {
  const from = quoteQualified(table);
  return table.columns.flatMap(({ name, type }) => {
    if (type.array || !extensionType(type)) return [];
    const classes = table.indexes.flatMap(({ parts: [part] }) =>
      part?.column === name ? (part.opclass ?? []) : [],
    );
    const operator = DISTANCES.find(([pattern]) => pattern.test(classes[0] ?? ''))?.[1] ?? '<->';
    const column = quoteIdentifier(name);
    const one = `(SELECT ${column} FROM ${from} WHERE ${column} IS NOT NULL LIMIT 1)`;
    return {
      name: `Nearest ${table.name} by ${name}`,
      sql: `SELECT *\nFROM ${from}\nORDER BY ${column} ${operator} ${one}\nLIMIT 10`,
    };
  });
}

/** The queries that a table's keys and relations suggest. */
export function starterQueries(table: Table): Starter[] {
  const from = quoteQualified(table);
  const keys = [...(table.primaryKey ? [table.primaryKey] : []), ...table.uniques];
  const newest = table.columns.find(({ type }) => typeFamily(type) === 'timestamp')?.name;
  const order = newest === undefined ? '' : `\nORDER BY t.${quoteIdentifier(newest)} DESC`;
  const searched = table.columns
    .filter(({ type }) => type.kind === 'enum' || typeFamily(type) === 'text')
    .slice(0, 2);
  const optional = searched.map(({ name }) => `(${parameter(name)} IS NULL OR ${equalTo([name])})`);
  return [
    { name: `First rows of ${table.name}`, sql: `SELECT *\nFROM ${from}\nLIMIT 100` },
    ...keys.map(({ columns }) => ({
      name: `${table.name} by ${columns.join(', ')}`,
      sql: `SELECT *\nFROM ${from}\nWHERE ${equalTo(columns)}`,
    })),
    ...(optional.length > 0
      ? [
          {
            name: `Search ${table.name}`,
            sql: `SELECT *\nFROM ${from}\nWHERE ${optional.join('\n  AND ')}\nLIMIT 100`,
          },
        ]
      : []),
    ...nearestQueries(table),
    ...table.foreignKeys.flatMap(({ columns, target, references }) => {
      const on = columns
        .map((column, at) => `t.${quoteIdentifier(column)} = p.${quoteIdentifier(references[at] ?? '')}`)
        .join(' AND ');
      const joined = `FROM ${from} t\nJOIN ${quoteQualified(target)} p ON ${on}`;
      const parentKey = references.map((column) => `p.${quoteIdentifier(column)}`).join(', ');
      const by = columns.join(', ');
      return [
        {
          name: `${table.name} with its ${target.name}, by ${by}`,
          sql: `SELECT t.*, p.*\n${joined}\nWHERE ${equalTo(columns, 't.')}${order}`,
        },
        {
          name: `Count ${table.name} for each ${by}`,
          sql: `SELECT ${parentKey}, count(*)\n${joined}\nGROUP BY ${parentKey}\nORDER BY count(*) DESC\nLIMIT 20`,
        },
      ];
    }),
  ];
}
